package flyback.monitor.panel;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells that are lit in the pulses of a {@link Modulation}, perhaps through phosphors with one time constant each. */
final class PulsedCells implements Cells {
    /** A longer cycle is seen by an eye as it happens. It is that of 50 Hz, with slack for rounding. */
    private static final long LONGEST_FUSED_CYCLE_PICOS = Time.SECOND / 50 + 20 * Time.MICROSECOND;

    /** After so many time constants an afterglow is less than a ten-millionth, and is dropped. */
    private static final int FADING = 17;

    /** Rows that were written during an exposure have two stretches, and the others a third. */
    private static final int TABLES = 4;

    private static final int PLACES = 4;

    private final Modulation modulation;
    private final double[] tauPicos;
    private final long fadingPicos;
    private final byte[][] codeOfLevel = new byte[PLACES][Gamma.LEVELS];

    /** By emitter, row and column. The energy is in picoseconds of white. */
    private final byte[][][] codes;

    private final float[][][] stored;

    /** By row: when one of its cycles began, how long each is, and when it will have no light left. */
    private final long[] originPicos;

    private final long[] cyclePicos;
    private final long[] darkFromPicos;
    private final List<PulseTable> tables;
    private int oldestTable;

    PulsedCells(PanelType type, Phosphor phosphor, Modulation modulation) {
        this.modulation = modulation;
        tauPicos = phosphor.emitters().stream()
                .mapToDouble(emitter -> emitter.decay().terms().get(0).tauSeconds())
                .map(tau -> tau < 2 * Emitters.INSTANT_SECONDS ? 0 : tau * Time.SECOND)
                .toArray();
        fadingPicos = (long) (FADING * Arrays.stream(tauPicos).max().orElseThrow());
        for (int place = 0; place < PLACES; place++) {
            for (int level = 0; level < Gamma.LEVELS; level++) {
                codeOfLevel[place][level] = (byte) modulation.code(level, place);
            }
        }
        codes = new byte[tauPicos.length][type.rows()][type.columns()];
        stored = new float[tauPicos.length][type.rows()][fadingPicos > 0 ? type.columns() : 0];
        originPicos = IntStream.range(0, type.rows())
                .mapToLong(modulation::delayPicos)
                .toArray();
        cyclePicos = new long[type.rows()];
        Arrays.fill(cyclePicos, modulation.cyclePicos());
        darkFromPicos = new long[type.rows()];
        tables = Stream.generate(() -> new PulseTable(modulation, tauPicos))
                .limit(TABLES)
                .toList();
    }

    @Override
    public void write(RowLog.Write write, long timePicos, boolean settled) {
        int row = write.row;
        int[] values = write.values;
        byte[] even = codeOfLevel[2 * (row & 1)];
        byte[] odd = codeOfLevel[2 * (row & 1) + 1];
        int any = 0;
        for (int emitter = 0; emitter < codes.length; emitter++) {
            byte[] out = codes[emitter][row];
            int shift = 8 * (codes.length - 1 - emitter);
            for (int x = 0; x < out.length - 1; x += 2) {
                out[x] = even[(values[x] >> shift) & 0xFF];
                out[x + 1] = odd[(values[x + 1] >> shift) & 0xFF];
                any |= out[x] | out[x + 1];
            }
        }
        darkFromPicos[row] = any != 0 ? Time.NEVER : Math.min(darkFromPicos[row], timePicos + fadingPicos);
        if (write.cyclePicos != 0) {
            originPicos[row] = write.timePicos + modulation.delayPicos(row);
            cyclePicos[row] = write.cyclePicos;
        }
    }

    @Override
    public void shine(int row, long fromPicos, long toPicos, boolean fused, Exposure exposure) {
        if (fromPicos >= darkFromPicos[row]) {
            return;
        }
        long cycle = cyclePicos[row];
        boolean mean = fused && cycle <= LONGEST_FUSED_CYCLE_PICOS;
        PulseTable table =
                table(mean ? 0 : Math.floorMod(fromPicos - originPicos[row], cycle), toPicos - fromPicos, cycle, mean);
        float perPicos = 1f / exposure.raster().framePicos();
        for (int emitter = 0; emitter < codes.length; emitter++) {
            if (tauPicos[emitter] > 0) {
                glow(table, emitter, row, perPicos, exposure.light(emitter, row));
            } else if (!table.dark()) {
                flash(table.given[emitter], codes[emitter][row], perPicos, exposure.light(emitter, row));
            }
        }
    }

    @Override
    public String describe(int column, int row) {
        List<String> parts = new ArrayList<>();
        for (int emitter = 0; emitter < codes.length; emitter++) {
            int code = codes[emitter][row][column] & 0xFF;
            parts.add((codes.length == 1 ? "" : Emitters.COLOURS.get(emitter) + " ")
                    + (modulation.pulsesOf(code) == 0 ? "unlit" : "lit " + modulation.describe(code)));
        }
        return String.join(", ", parts);
    }

    private static void flash(float[] given, byte[] cells, float scale, float[] light) {
        for (int x = 0; x < light.length; x++) {
            light[x] += scale * given[cells[x] & 0xFF];
        }
    }

    private void glow(PulseTable table, int emitter, int row, float scale, float[] light) {
        float[] given = table.given[emitter];
        float[] kept = table.kept[emitter];
        float remaining = table.remaining[emitter];
        float released = 1 - remaining;
        byte[] cells = codes[emitter][row];
        float[] energy = stored[emitter][row];
        for (int x = 0; x < light.length; x++) {
            int code = cells[x] & 0xFF;
            float before = energy[x];
            light[x] += scale * (given[code] + released * before);
            energy[x] = kept[code] + remaining * before;
        }
    }

    private PulseTable table(long phasePicos, long lengthPicos, long cycle, boolean mean) {
        for (int i = 0; i < TABLES; i++) {
            if (tables.get(i).isFor(phasePicos, lengthPicos, cycle, mean)) {
                return tables.get(i);
            }
        }
        PulseTable table = tables.get(oldestTable);
        oldestTable = (oldestTable + 1) % TABLES;
        table.fill(phasePicos, lengthPicos, cycle, mean);
        return table;
    }
}
