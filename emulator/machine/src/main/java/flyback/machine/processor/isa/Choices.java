package flyback.machine.processor.isa;

import flyback.hardware.Antialias;
import flyback.hardware.Cap;
import flyback.hardware.CircleMethod;
import flyback.hardware.Encoding;
import flyback.hardware.FillRule;
import flyback.hardware.Flip;
import flyback.hardware.Font;
import flyback.hardware.Hatch;
import flyback.hardware.Interior;
import flyback.hardware.Join;
import flyback.hardware.Key;
import flyback.hardware.LineMethod;
import flyback.hardware.LineType;
import flyback.hardware.Marker;
import flyback.hardware.Nib;
import flyback.hardware.Precision;
import flyback.hardware.RasterOp;
import flyback.hardware.Shading;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import flyback.hardware.TextPath;
import flyback.hardware.VideoRegister;
import flyback.signal.cable.Lenses;
import java.util.List;

/** The constants that keyword operands stand for, by their number. */
public final class Choices {
    public static final List<RasterOp> RASTER_OPS = List.of(RasterOp.values());
    public static final List<FillRule> FILL_RULES = List.of(FillRule.values());
    public static final List<Encoding> ENCODINGS = List.of(Encoding.values());
    public static final List<Flip> FLIPS = List.of(Flip.values());
    public static final List<Key> KEYS = List.of(Key.values());
    public static final List<VideoRegister> VIDEO_REGISTERS = List.of(VideoRegister.values());
    public static final List<StatusField> STATUS_FIELDS = List.of(StatusField.values());
    public static final List<LineType> LINE_TYPES = List.of(LineType.values());
    public static final List<Font> FONTS = List.of(Font.values());

    public static final List<LineMethod> LINE_METHODS = List.of(LineMethod.values());
    public static final List<CircleMethod> CIRCLE_METHODS = List.of(CircleMethod.values());
    public static final List<Cap> CAPS = List.of(Cap.values());
    public static final List<Join> JOINS = List.of(Join.values());
    public static final List<Nib> NIBS = List.of(Nib.values());
    public static final List<Interior> INTERIORS = List.of(Interior.values());
    public static final List<Hatch> HATCHES = List.of(Hatch.values());
    public static final List<Antialias> ANTIALIASES = List.of(Antialias.values());
    public static final List<Marker> MARKERS = List.of(Marker.values());
    public static final List<TextPath> TEXT_PATHS = List.of(TextPath.values());
    public static final List<TextAnchor> TEXT_ANCHORS = List.of(TextAnchor.values());
    public static final List<TextLevel> TEXT_LEVELS = List.of(TextLevel.values());
    public static final List<Precision> PRECISIONS = List.of(Precision.values());
    public static final List<Shading> SHADINGS = List.of(Shading.values());

    /** What the stereo socket carries for each {@link StereoEye}. */
    public static final List<Lenses> LENSES = List.of(Lenses.BOTH, Lenses.LEFT, Lenses.RIGHT);

    private Choices() {}
}
