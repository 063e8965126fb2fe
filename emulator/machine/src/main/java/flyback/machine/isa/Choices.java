package flyback.machine.isa;

import flyback.hardware.Encoding;
import flyback.hardware.FillRule;
import flyback.hardware.Font;
import flyback.hardware.Key;
import flyback.hardware.LineType;
import flyback.hardware.RasterOp;
import flyback.hardware.VideoRegister;
import java.util.List;

/** The constants that keyword operands stand for, by their number. */
public final class Choices {
    public static final List<RasterOp> RASTER_OPS = List.of(RasterOp.values());
    public static final List<FillRule> FILL_RULES = List.of(FillRule.values());
    public static final List<Encoding> ENCODINGS = List.of(Encoding.values());
    public static final List<Key> KEYS = List.of(Key.values());
    public static final List<VideoRegister> VIDEO_REGISTERS = List.of(VideoRegister.values());
    public static final List<StatusField> STATUS_FIELDS = List.of(StatusField.values());
    public static final List<LineType> LINE_TYPES = List.of(LineType.values());
    public static final List<Font> FONTS = List.of(Font.values());

    private Choices() {}
}
