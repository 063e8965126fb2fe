package flyback.monitor.panel;

import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The controller of PLATO's panel, which needs no refresh. It goes down the rows, and addresses only the cells that
 * differ from the signal's picture: first those to be erased, and then those to be lit. Each value that it posts has
 * the cell's new state in bit 0, and above that the cycle, counted from 1, at whose end it changes; or 0 if it does
 * not.
 */
final class CellAddresser implements Controller {
    /** How long it takes to light or erase a cell, from Jarvis's account of the panel. */
    static final long CYCLE_PICOS = 20 * Time.MICROSECOND;

    /** A cell is only on or off. Levels between these two are dithered. Estimates. */
    private static final int DARKEST = 80;

    private static final int BRIGHTEST = 140;

    /** Bayer's ordered dither. */
    private static final int[][] DITHER = {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};

    private final RowLog log;
    private final int width;

    /** By row and column: the signal's picture, and what the cells have been sent. */
    private final boolean[][] wanted;

    private final boolean[][] sent;

    /** The rows in which those differ. */
    private final BitSet waiting;

    private int lastRow;
    private long freePicos;

    /** It addresses up to {@code width} cells of a row in each cycle. */
    CellAddresser(RowLog log, PanelType type, int width) {
        this.log = log;
        this.width = width;
        wanted = new boolean[type.rows()][type.columns()];
        sent = new boolean[type.rows()][type.columns()];
        waiting = new BitSet(type.rows());
    }

    /** The longest that a whole picture can take. */
    static long longestPicos(PanelType type, int width) {
        return CYCLE_PICOS * type.rows() * (Time.ceilDiv(type.columns(), width) + 1);
    }

    @Override
    public void row(long timePicos, int row, int[] values) {
        advance(timePicos);
        int[] dither = DITHER[row & 3];
        boolean[] cells = wanted[row];
        for (int x = 0; x < cells.length; x++) {
            cells[x] = values[x] > DARKEST + (BRIGHTEST - DARKEST) * dither[x & 3] / 16;
        }
        if (waiting.isEmpty()) {
            lastRow = 0;
            freePicos = Math.max(freePicos, timePicos);
        }
        waiting.set(row, !Arrays.equals(cells, sent[row]));
    }

    @Override
    public void endField(long timePicos) {
        advance(timePicos);
    }

    @Override
    public void advance(long timePicos) {
        while (freePicos < timePicos && !waiting.isEmpty()) {
            int below = waiting.previousSetBit(lastRow - 1);
            lastRow = below >= 0 ? below : waiting.length() - 1;
            waiting.clear(lastRow);
            int[] values = log.post(freePicos, lastRow).values;
            int cycles = address(true, address(false, 0, values), values);
            System.arraycopy(wanted[lastRow], 0, sent[lastRow], 0, values.length);
            freePicos += cycles * CYCLE_PICOS;
        }
    }

    /** Fills in the values of the cells that are to end in one state, and returns the cycles used so far. */
    private int address(boolean lit, int cyclesBefore, int[] values) {
        boolean[] next = wanted[lastRow];
        boolean[] now = sent[lastRow];
        int cycles = cyclesBefore;
        int room = 0;
        for (int x = 0; x < values.length; x++) {
            if (next[x] != lit) {
                continue;
            }
            values[x] = lit ? 1 : 0;
            if (now[x] != lit) {
                if (room == 0) {
                    cycles++;
                    room = width;
                }
                room--;
                values[x] |= cycles << 1;
            }
        }
        return cycles;
    }
}
