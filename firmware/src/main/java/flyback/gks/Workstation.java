package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.graphics.Graphics;
import flyback.hardware.DisplayKind;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.joml.Matrix3x2d;

/**
 * The tables of one kind of display: bundles, colours and patterns, and the part of normalized coordinates that it
 * shows. A program fills in the tables of each kind that it may meet, and those of the one that it is on take effect.
 */
public final class Workstation {
    private record Bundle(Aspect.Family family, int index) {}

    private final DisplayKind kind;
    private final Graphics graphics;
    private final Map<Bundle, Map<Aspect<?>, Object>> bundles = new HashMap<>();
    private final Map<Integer, Integer> colours = new HashMap<>();
    private Rectangle window = new Rectangle(0, 0, 1, 0.75);

    Workstation(DisplayKind kind, Graphics graphics) {
        this.kind = kind;
        this.graphics = graphics;
    }

    /** The kind of display that these tables are for. */
    public DisplayKind kind() {
        return kind;
    }

    /** Whether the program is running on this workstation's kind of display. */
    public boolean isOpen() {
        return graphics.display() == kind;
    }

    /** Sets an aspect's value in the bundle with this index. Each kind of primitive has its own bundles. */
    public <T> Workstation bundle(int index, Aspect<T> aspect, T value) {
        bundles.computeIfAbsent(new Bundle(aspect.family(), index), unused -> new HashMap<>())
                .put(aspect, aspect.checked(value));
        return this;
    }

    /** An aspect's value in the bundle with this index. An undefined bundle reads as bundle 1, as in GKS. */
    public <T> T bundle(int index, Aspect<T> aspect) {
        Map<Aspect<?>, Object> first = bundles.getOrDefault(new Bundle(aspect.family(), 1), Map.of());
        return aspect.in(bundles.getOrDefault(new Bundle(aspect.family(), index), first), depth());
    }

    /** Sets an entry of the colour table, as 0xRRGGBB. */
    public Workstation color(int index, int rgb) {
        DriverServices.of(graphics).atomically(() -> {
            if (isOpen()) {
                graphics.lut(index, rgb);
            }
            colours.put(index, rgb & Rgb.WHITE);
        });
        return this;
    }

    /** An entry of the colour table, if it has been set here. */
    public OptionalInt color(int index) {
        Integer rgb = colours.get(index);
        return rgb == null ? OptionalInt.empty() : OptionalInt.of(rgb);
    }

    /**
     * Defines a pattern, 0 to 255, from pixel values listed row by row from the top, with {@code columns} in each row.
     */
    public Workstation pattern(int index, int columns, int... colors) {
        if (isOpen()) {
            graphics.definePattern(index, columns, colors);
        }
        return this;
    }

    /** Sets the part of normalized coordinates that is shown, as large as fits with its shape kept. */
    public Workstation window(Rectangle shown) {
        window = shown;
        return this;
    }

    /** The part of normalized coordinates that is shown. The default, 0 to 1 by 0 to 0.75, fills the screen. */
    public Rectangle window() {
        return window;
    }

    Depth depth() {
        return Depth.of(graphics.depth());
    }

    /** From normalized coordinates to the screen's grid, whose pixels need not be square. */
    Matrix3x2d toScreen() {
        double fit = Math.min(1 / window.width(), 0.75 / window.height());
        double across = graphics.width() * fit * window.width();
        double up = graphics.height() / 0.75 * fit * window.height();
        return window.onto(new Rectangle(
                (graphics.width() - across) / 2,
                (graphics.height() - up) / 2,
                (graphics.width() + across) / 2,
                (graphics.height() + up) / 2));
    }
}
