package flyback.gks;

import flyback.hardware.Font;
import flyback.hardware.Hatch;
import flyback.hardware.Interior;
import flyback.hardware.LineType;
import flyback.hardware.Marker;
import flyback.hardware.Precision;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.util.Map;
import java.util.Objects;

/** One attribute of one kind of primitive. It comes either from its individual setting or from a bundle. */
public final class Aspect<T> {
    /** The kinds of primitive, each of which has its own table of bundles. */
    public enum Family {
        LINE,
        MARKER,
        TEXT,
        FILL,
        EDGE
    }

    /** Where an aspect's value comes from. */
    public enum Source {
        /** The value is the one that was given to {@link Gks#set}. */
        INDIVIDUAL,
        /** The value comes from the workstation's bundle that {@link Gks#bundle(Family, int)} has chosen. */
        BUNDLED
    }

    /** The dash pattern of lines. The default is SOLID. */
    public static final Aspect<LineType> LINE_TYPE =
            new Aspect<>("LINE_TYPE", Family.LINE, LineType.class, LineType.SOLID);

    /** The width of lines, from 1 (the default) to 1024 pixels. */
    public static final Aspect<Integer> LINE_WIDTH = whole("LINE_WIDTH", Family.LINE, 1);

    /** The size of markers, from 1 to 1024 pixels. The default is 7. */
    public static final Aspect<Integer> MARKER_SIZE = whole("MARKER_SIZE", Family.MARKER, 7);

    /** The pixel value of lines: a lookup-table index, or a direct colour. The default is white. */
    public static final Aspect<Integer> LINE_COLOR = whole("LINE_COLOR", Family.LINE, 7);
    /** The shape of markers. The default is ASTERISK. */
    public static final Aspect<Marker> MARKER_TYPE =
            new Aspect<>("MARKER_TYPE", Family.MARKER, Marker.class, Marker.ASTERISK);
    /** The pixel value of markers: a lookup-table index, or a direct colour. The default is white. */
    public static final Aspect<Integer> MARKER_COLOR = whole("MARKER_COLOR", Family.MARKER, 7);
    /** The font of text. The default is STROKE. */
    public static final Aspect<Font> TEXT_FONT = new Aspect<>("TEXT_FONT", Family.TEXT, Font.class, Font.STROKE);
    /** How many of the text attributes are obeyed. The default, STROKE, obeys them all. */
    public static final Aspect<Precision> TEXT_PRECISION =
            new Aspect<>("TEXT_PRECISION", Family.TEXT, Precision.class, Precision.STROKE);

    /** The width of characters, from 1 to 1024 per cent of normal. */
    public static final Aspect<Integer> TEXT_EXPANSION = whole("TEXT_EXPANSION", Family.TEXT, 100);

    /** The extra space between characters, in per cent of their height. The default is 0. */
    public static final Aspect<Integer> TEXT_SPACING = whole("TEXT_SPACING", Family.TEXT, 0);

    /** The pixel value of text: a lookup-table index, or a direct colour. The default is white. */
    public static final Aspect<Integer> TEXT_COLOR = whole("TEXT_COLOR", Family.TEXT, 7);
    /** How areas are filled. The default is SOLID. */
    public static final Aspect<Interior> FILL_INTERIOR =
            new Aspect<>("FILL_INTERIOR", Family.FILL, Interior.class, Interior.SOLID);
    /** The direction of the lines in hatched areas. The default is RISING. */
    public static final Aspect<Hatch> FILL_HATCH = new Aspect<>("FILL_HATCH", Family.FILL, Hatch.class, Hatch.RISING);

    /** The number of the {@linkplain Workstation#pattern pattern} that fills areas whose interior is PATTERN. */
    public static final Aspect<Integer> FILL_PATTERN = whole("FILL_PATTERN", Family.FILL, 0);

    /** The pixel value of filled areas: a lookup-table index, or a direct colour. The default is white. */
    public static final Aspect<Integer> FILL_COLOR = whole("FILL_COLOR", Family.FILL, 7);
    /** Whether filled areas have an outline. The default is false. */
    public static final Aspect<Boolean> EDGE_SHOWN = new Aspect<>("EDGE_SHOWN", Family.EDGE, Boolean.class, false);
    /** The dash pattern of the outlines of areas. The default is SOLID. */
    public static final Aspect<LineType> EDGE_TYPE =
            new Aspect<>("EDGE_TYPE", Family.EDGE, LineType.class, LineType.SOLID);
    /** The width of the outlines of areas, from 1 (the default) to 1024 pixels. */
    public static final Aspect<Integer> EDGE_WIDTH = whole("EDGE_WIDTH", Family.EDGE, 1);
    /** The pixel value of the outlines of areas: a lookup-table index, or a direct colour. The default is white. */
    public static final Aspect<Integer> EDGE_COLOR = whole("EDGE_COLOR", Family.EDGE, 7);

    private final String name;
    private final Family family;
    private final Class<T> type;
    private final T initial;

    private Aspect(String name, Family family, Class<T> type, T initial) {
        this.name = name;
        this.family = family;
        this.type = type;
        this.initial = initial;
    }

    /** The kind of primitive that this aspect applies to. */
    public Family family() {
        return family;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Its value in a table, or its initial one. A colour is white at first: entry 7, or all ones in direct colour. */
    T in(Map<Aspect<?>, Object> values, Depth depth) {
        if (isColour() && depth.direct()) {
            return type.cast(values.getOrDefault(this, depth.maxValue()));
        }
        return type.cast(values.getOrDefault(this, initial));
    }

    T checked(T value) {
        if (value instanceof Integer colour && isColour()) {
            // At a depth of 24 it is a colour, whose alpha byte is ignored.
            return type.cast(colour & Rgb.WHITE);
        }
        if (value instanceof Integer number) {
            boolean size = name.endsWith("WIDTH") || name.endsWith("SIZE") || name.endsWith("EXPANSION");
            Checks.count(
                    name, number, size ? 1 : name.endsWith("SPACING") ? Short.MIN_VALUE : 0, size ? 1024 : Rgb.WHITE);
        }
        return Objects.requireNonNull(value, name);
    }

    private boolean isColour() {
        return name.endsWith("COLOR");
    }

    private static Aspect<Integer> whole(String name, Family family, int initial) {
        return new Aspect<>(name, family, Integer.class, initial);
    }
}
