package flyback.firmware.terminal;

import flyback.hardware.Font;
import flyback.machine.cpu.Cpu;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.xy.Extent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * Sends drawing that is given in another device's coordinates. They are scaled to fit the screen, keeping their shape;
 * a stroke display is built with the device's own coordinates, so there the scale is 1.
 */
final class Plotter {
    private static final int FRACTION_BITS = 2;

    private final Cpu cpu;
    private final boolean raster;
    private final double scale;
    private final double left;
    private final double bottom;
    private final Map<Opcode, int[]> attributes = new EnumMap<>(Opcode.class);
    private boolean penPlaced;
    private int penX;
    private int penY;

    Plotter(Cpu cpu, Extent device) {
        this.cpu = cpu;
        raster = cpu.display().hasPixels();
        DrawingLimits screen = cpu.limits();
        scale = Math.min(screen.width() / (double) device.width(), screen.height() / (double) device.height());
        left = (screen.width() - scale * device.width() + scale - 1) / 2;
        bottom = (screen.height() - scale * device.height() + scale - 1) / 2;
        set(Opcode.FONT, Font.STROKE.ordinal());
        set(Opcode.SUBPIXEL, FRACTION_BITS);
    }

    boolean raster() {
        return raster;
    }

    /** Sends an attribute instruction, unless it would repeat the last one with that opcode. */
    void set(Opcode attribute, int... operands) {
        if (!Arrays.equals(attributes.put(attribute, operands), operands)) {
            cpu.send(attribute, operands);
        }
    }

    void dashes(DashPattern pattern) {
        set(Opcode.LINE_MASK, pattern.mask(), pattern.bits(), Math.max(1, (int) Math.round(pattern.scale() * scale)));
    }

    void clear() {
        cpu.send(Opcode.CLEAR);
    }

    /** Dashes run on from one line to the next if they join. */
    void line(int x0, int y0, int x1, int y1) {
        if (!penPlaced || penX != x0 || penY != y0) {
            cpu.send(Opcode.MOVE, across(x0), up(y0));
        }
        cpu.send(Opcode.DRAW, across(x1), up(y1));
        penPlaced = true;
        penX = x1;
        penY = y1;
    }

    void dot(int x, int y) {
        cpu.send(Opcode.POINT, across(x), up(y));
    }

    /** Draws a character at the size that gives it this advance, in the device's units. */
    void character(int x, int y, int codePoint, double advance) {
        set(Opcode.TEXT_HEIGHT, Math.max(1, (int)
                Math.round(advance * scale * StrokeFont.HEIGHT / StrokeFont.ADVANCE)));
        cpu.send(Opcode.TEXT, new int[] {across(x), up(y)}, new int[] {codePoint});
    }

    private int across(int x) {
        return (int) Math.round((left + x * scale) * (1 << FRACTION_BITS));
    }

    private int up(int y) {
        return (int) Math.round((bottom + y * scale) * (1 << FRACTION_BITS));
    }
}
