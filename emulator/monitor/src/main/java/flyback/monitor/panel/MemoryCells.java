package flyback.monitor.panel;

import flyback.monitor.light.Exposure;
import flyback.signal.time.Time;

/**
 * The cells of PLATO's panel, whose values come from a {@link CellAddresser}. One alternating voltage, the sustain, is
 * across them all. It is too low to start a discharge, but a lit cell's wall charge makes it fire at every reversal.
 */
final class MemoryCells implements Cells {
    /** Two flashes in each cycle of a 50 kHz sustain. An estimate, as is the length of a flash. */
    private static final long FLASH_PERIOD_PICOS = 10 * Time.MICROSECOND;

    private static final long FLASH_PICOS = Time.MICROSECOND;

    /** By row: its last write, when that began, when its last cell changed, and whether any cell is lit after it. */
    private final int[][] values;

    private final long[] writtenPicos;
    private final long[] steadyFromPicos;
    private final boolean[] lit;

    MemoryCells(PanelType type) {
        values = new int[type.rows()][type.columns()];
        writtenPicos = new long[type.rows()];
        steadyFromPicos = new long[type.rows()];
        lit = new boolean[type.rows()];
    }

    @Override
    public void write(RowLog.Write write, long timePicos, boolean settled) {
        int highest = 0;
        int any = 0;
        for (int value : write.values) {
            highest = Math.max(highest, value);
            any |= value;
        }
        System.arraycopy(write.values, 0, values[write.row], 0, write.values.length);
        writtenPicos[write.row] = timePicos;
        steadyFromPicos[write.row] = timePicos + (highest >> 1) * CellAddresser.CYCLE_PICOS;
        lit[write.row] = (any & 1) != 0;
    }

    @Override
    public void shine(int row, long fromPicos, long toPicos, boolean fused, Exposure exposure) {
        boolean steady = fromPicos >= steadyFromPicos[row];
        if (steady && !lit[row]) {
            return;
        }
        int[] cells = values[row];
        float[] light = exposure.light(0, row);
        float perPicos = 1f / exposure.raster().framePicos();
        float whole = perPicos * energy(fromPicos, toPicos, fused);
        for (int x = 0; x < light.length; x++) {
            light[x] += whole * (cells[x] & 1);
        }
        int cycle = 0;
        float before = 0;
        for (int x = 0; !steady && x < light.length; x++) {
            if (cells[x] > 1) {
                if (cells[x] >> 1 != cycle) {
                    cycle = cells[x] >> 1;
                    long change = writtenPicos[row] + cycle * CellAddresser.CYCLE_PICOS;
                    before = perPicos * energy(fromPicos, Math.max(fromPicos, Math.min(toPicos, change)), fused);
                }
                // Until it changes, the cell is in the other state.
                light[x] += (cells[x] & 1) == 0 ? before : -before;
            }
        }
    }

    @Override
    public String describe(int column, int row) {
        return (values[row][column] & 1) == 0 ? "unlit, with no wall charge" : "lit by the sustain until it is erased";
    }

    /** Of a lit cell, in picoseconds of white. */
    private static float energy(long fromPicos, long toPicos, boolean fused) {
        return (float)
                (fused
                        ? toPicos - fromPicos
                        : PulseTrain.onPicos(fromPicos, toPicos, FLASH_PICOS, FLASH_PERIOD_PICOS)
                                * (FLASH_PERIOD_PICOS / FLASH_PICOS));
    }
}
