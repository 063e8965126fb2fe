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
import flyback.hardware.StereoEye;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import flyback.hardware.TextPath;
import flyback.hardware.VideoRegister;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Set;

/** What an operand means, and the values that it can have on any machine. */
public enum Kind {
    /** A register that the instruction writes. */
    REGISTER(0, Words.REGISTERS - 1),
    VALUE(Integer.MIN_VALUE, Integer.MAX_VALUE),
    /** A word of the display file. */
    ADDRESS(Integer.MIN_VALUE, Integer.MAX_VALUE),
    /** A coordinate of a shape, or an offset to one. It may be any distance from the page. */
    POSITION(Integer.MIN_VALUE, Integer.MAX_VALUE),
    /** A side of a rectangle, which may reach any distance from the page. */
    LENGTH(0, Integer.MAX_VALUE),
    /** A coordinate or a signed size that must fit in 16 bits. */
    COORDINATE(Short.MIN_VALUE, Short.MAX_VALUE),
    SIZE(0, 0xFFFF),
    RADIUS(0, Short.MAX_VALUE),
    TEXT_HEIGHT(1, 1024),
    COLOUR(0, Rgb.WHITE),
    PIXEL_VALUE(0, Rgb.WHITE),
    TABLE_INDEX(0, Integer.MAX_VALUE),
    ROW(0, Short.MAX_VALUE),
    COLUMN(0, Short.MAX_VALUE),
    PAGE(0, PageLayout.OFFSCREEN),
    DEPTH(1, 24),
    DIAL(0, 3),
    HEAD(0, 1),
    PROCESSORS(1, 64),
    WIDTH(1, 1024),
    PATTERN(0, 255),
    NEIGHBOURS(4, 8),
    /** A pixel value, or -1. */
    VALUE_OR_NONE(-1, Rgb.WHITE),
    INTENSITY(0, 7),
    /** A percentage of the normal writing speed or character width. */
    PERCENT(1, 10_000),
    MASK_BITS(1, Integer.SIZE),
    SCALE(1, 4096),
    FRACTION_BITS(0, 8),
    SEGMENT(0, Integer.MAX_VALUE),
    /** A time within a pass, of up to a second. */
    MICROSECONDS(0, 1_000_000),
    /** A place on the axis that points out of the screen, so that the greater is the nearer. */
    Z(-Vertices.FURTHEST_Z, Vertices.FURTHEST_Z),
    /** A percentage of a whole. */
    SHARE(0, 100),
    /** The power to which a highlight's cosine is raised. */
    EXPONENT(1, 1000),
    /** A value for the video register that the operand before it names. */
    SETTING(Integer.MIN_VALUE, Integer.MAX_VALUE),
    RASTER_OP(RasterOp.values()),
    FILL_RULE(FillRule.values()),
    ENCODING(Encoding.values()),
    FLIP(Flip.values()),
    KEY(Key.values()),
    SWITCH(Switch.values()),
    LINE_TYPE(LineType.values()),
    FONT(Font.values()),
    LINE_METHOD(LineMethod.values()),
    CIRCLE_METHOD(CircleMethod.values()),
    CAP(Cap.values()),
    JOIN(Join.values()),
    NIB(Nib.values()),
    INTERIOR(Interior.values()),
    HATCH(Hatch.values()),
    ANTIALIAS(Antialias.values()),
    MARKER(Marker.values()),
    TEXT_PATH(TextPath.values()),
    TEXT_ANCHOR(TextAnchor.values()),
    TEXT_LEVEL(TextLevel.values()),
    PRECISION(Precision.values()),
    EYE(StereoEye.values()),
    SHADING(Shading.values()),
    VIDEO_REGISTER(VideoRegister.values()),
    STATUS_FIELD(StatusField.values()),
    /** Any number of x, y pairs. Like those below, it comes last and fills the instruction's tail. */
    POINTS(Integer.MIN_VALUE, Integer.MAX_VALUE),
    /** The {@link Vertices} of a facet. Each of their numbers has a kind of its own. */
    VERTICES(Integer.MIN_VALUE, Integer.MAX_VALUE),
    /** Any number of pixel values. */
    VALUES(0, Rgb.WHITE),
    TEXT(0, Character.MAX_CODE_POINT),
    /** Text that names a video mode or gives its modeline. */
    MODE(0, Character.MAX_CODE_POINT);

    private final int least;
    private final int most;
    private final List<String> choices;

    Kind(int least, int most) {
        this.least = least;
        this.most = most;
        choices = List.of();
    }

    Kind(Enum<?>[] constants) {
        least = 0;
        most = constants.length - 1;
        choices = Names.of(constants).stream()
                .map(name -> name.replace("digit", ""))
                .toList();
    }

    /** The keywords for this kind's values, in order of value; empty if it is written as a number. */
    public List<String> choices() {
        return choices;
    }

    /** Whether an operand of this kind takes any number of words, at the end of its instruction. */
    public boolean tail() {
        return list() || this == TEXT || this == MODE;
    }

    /** Whether it is a tail of numbers, any of which may be a register. */
    public boolean list() {
        return this == POINTS || this == VALUES || this == VERTICES;
    }

    /** The name and the kind of the word at an index in a tail of this kind. */
    public Operand element(int index) {
        return this == VERTICES
                ? Vertices.operand(index)
                : new Operand(this == VALUES ? "V" : index % 2 == 0 ? "X" : "Y", this);
    }

    /** Whether any machine takes just the values from {@link #least} to {@link #most}. */
    boolean plainRange() {
        return !tail()
                && !Set.of(PIXEL_VALUE, VALUE_OR_NONE, TABLE_INDEX, ROW, COLUMN, PAGE, SETTING, NEIGHBOURS, DEPTH)
                        .contains(this);
    }

    int least() {
        return least;
    }

    int most() {
        return most;
    }

    /** Throws a {@link Refusal}, which calls the operand {@code name}, for a value that no machine could take. */
    public void check(String name, int value) {
        if (this == NEIGHBOURS && value != 4 && value != 8) {
            throw new Refusal(name + " is " + value + ", and must be 4 or 8");
        }
        if (this == DEPTH) {
            Depth.of(value);
        }
        OperandRules.range(name, value, least, most);
    }
}
