package flyback.toolchain.export;

import flyback.machine.controller.DotProbe;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Names;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Writes the video controller's outputs as a Value Change Dump (IEEE 1364), dot by dot while the machine runs. */
public final class Waveform implements DotProbe {
    private enum Wire {
        HSYNC(1, dot -> dot.horizontalSync() ? 1 : 0),
        VSYNC(1, dot -> dot.verticalSync() ? 1 : 0),
        HBLANK(1, dot -> dot.status().horizontalBlanking() ? 1 : 0),
        VBLANK(1, dot -> dot.status().verticalBlanking() ? 1 : 0),
        FIELD(1, dot -> dot.status().field()),
        X(12, dot -> dot.status().x()),
        Y(12, dot -> dot.status().y()),
        PIXEL(24, DotProbe.Dot::value),
        RED(8, dot -> Rgb.red(dot.drive())),
        GREEN(8, dot -> Rgb.green(dot.drive())),
        BLUE(8, dot -> Rgb.blue(dot.drive()));

        final int bits;
        final ToIntFunction<DotProbe.Dot> level;

        Wire(int bits, ToIntFunction<DotProbe.Dot> level) {
            this.bits = bits;
            this.level = level;
        }

        char code() {
            return (char) ('a' + ordinal());
        }
    }

    private static final List<Wire> WIRES = List.of(Wire.values());

    private final Writer out;
    private final StringBuilder changes = new StringBuilder();
    private final int[] levels = new int[WIRES.size()];

    public Waveform(OutputStream stream) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        Arrays.fill(levels, -1);
        out.write("$version Flyback $end\n$timescale 1ps $end\n$scope module video $end\n");
        for (Wire wire : WIRES) {
            String range = wire.bits == 1 ? "" : " [" + (wire.bits - 1) + ":0]";
            out.write("$var wire " + wire.bits + " " + wire.code() + " " + Names.of(wire) + range + " $end\n");
        }
        out.write("$upscope $end\n$enddefinitions $end\n");
    }

    @Override
    public void dot(DotProbe.Dot dot) {
        changes.setLength(0);
        for (Wire wire : WIRES) {
            int level = wire.level.applyAsInt(dot);
            if (level != levels[wire.ordinal()]) {
                levels[wire.ordinal()] = level;
                changes.append(wire.bits == 1 ? "" : "b")
                        .append(Integer.toBinaryString(level))
                        .append(wire.bits == 1 ? "" : " ")
                        .append(wire.code())
                        .append('\n');
            }
        }
        if (!changes.isEmpty()) {
            try {
                out.append('#').append(Long.toString(dot.time())).append('\n').append(changes);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** Writes the time at which the run ends, so that the last levels have a duration, and flushes the stream. */
    public void finish(long timePicos) throws IOException {
        out.write("#" + timePicos + "\n");
        out.flush();
    }
}
