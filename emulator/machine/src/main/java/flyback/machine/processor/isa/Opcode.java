package flyback.machine.processor.isa;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The instruction set: the one table behind the processor, the assembler, the disassembler and the manual. The numbers
 * are stored in display files and never change. An instruction takes a cycle for each of its words, then the cycles
 * given here, which are this design's own, and then one for each word of video memory that it touches.
 */
public enum Opcode {
    HALT(0x01, "halt", "", 0, "Stops the processor. The picture stays on the screen"),
    JUMP(0x02, "jump", "L ADDRESS", 1, "Jumps to L"),
    LOOP(0x03, "loop", "Rn REGISTER, L ADDRESS", 1, "Subtracts 1 from Rn, and jumps to L unless the result is 0"),
    CALL(0x04, "call", "L ADDRESS", 2, "Calls the subroutine at L"),
    RETURN(0x05, "return", "", 2, "Returns from a subroutine to the instruction after its `call`"),
    JEQ(0x06, "jeq", "A B VALUE, L ADDRESS", 1, "Jumps to L if A = B"),
    JNE(0x07, "jne", "A B VALUE, L ADDRESS", 1, "Jumps to L unless A = B"),
    JLT(0x08, "jlt", "A B VALUE, L ADDRESS", 1, "Jumps to L if A < B"),
    JLE(0x09, "jle", "A B VALUE, L ADDRESS", 1, "Jumps to L if A <= B"),
    JGT(0x0A, "jgt", "A B VALUE, L ADDRESS", 1, "Jumps to L if A > B"),
    JGE(0x0B, "jge", "A B VALUE, L ADDRESS", 1, "Jumps to L if A >= B"),
    LOAD(0x0C, "load", "Rn REGISTER, L ADDRESS", 1, "Reads the word at address L into Rn"),
    LOAD_INDEXED(0x0D, "load", "Rn REGISTER, L ADDRESS, I VALUE", 1, "Reads the word at address L + I into Rn"),
    STORE(0x0E, "store", "V VALUE, L ADDRESS", 1, "Writes V to address L"),
    STORE_INDEXED(0x0F, "store", "V VALUE, L ADDRESS, I VALUE", 1, "Writes V to address L + I"),
    PUSH(0x10, "push", "V VALUE", 1, "Pushes V onto the data stack"),
    POP(0x11, "pop", "Rn REGISTER", 1, "Pops the top of the data stack into Rn"),

    SET(0x20, "set", "Rn REGISTER, V VALUE", 0, "Rn = V"),
    ADD(0x21, "add", "Rn REGISTER, V VALUE", 0, "Rn = Rn + V. Arithmetic wraps around at 32 bits"),
    SUB(0x22, "sub", "Rn REGISTER, V VALUE", 0, "Rn = Rn - V"),
    MUL(0x23, "mul", "Rn REGISTER, V VALUE", 2, "Rn = Rn * V"),
    DIV(0x24, "div", "Rn REGISTER, V VALUE", 16, "Rn = Rn / V, rounded towards 0"),
    MOD(0x25, "mod", "Rn REGISTER, V VALUE", 16, "Rn = Rn modulo V, with the sign of V: -1 mod 360 is 359"),
    AND(0x26, "and", "Rn REGISTER, V VALUE", 0, "Rn = the bitwise AND of Rn and V"),
    OR(0x27, "or", "Rn REGISTER, V VALUE", 0, "Rn = the bitwise OR of Rn and V"),
    XOR(0x28, "xor", "Rn REGISTER, V VALUE", 0, "Rn = the bitwise exclusive OR of Rn and V"),
    SHL(0x29, "shl", "Rn REGISTER, V VALUE", 0, "Shifts Rn left by V bits. All shifts use only the low 5 bits of V"),
    SHR(0x2A, "shr", "Rn REGISTER, V VALUE", 0, "Shifts Rn right by V bits, filling with zeros"),
    SAR(0x2B, "sar", "Rn REGISTER, V VALUE", 0, "Shifts Rn right by V bits, keeping the sign"),
    MIN(0x2C, "min", "Rn REGISTER, V VALUE", 0, "Rn = the lesser of Rn and V"),
    MAX(0x2D, "max", "Rn REGISTER, V VALUE", 0, "Rn = the greater of Rn and V"),
    NEG(0x2E, "neg", "Rn REGISTER", 0, "Rn = -Rn"),
    NOT(0x2F, "not", "Rn REGISTER", 0, "Inverts every bit of Rn"),
    ABS(0x30, "abs", "Rn REGISTER", 0, "Rn = the absolute value of Rn"),
    SIN(0x31, "sin", "Rn REGISTER, DEGREES R VALUE", 4, "Rn = R * sin(DEGREES), rounded to the nearest integer"),
    COS(0x32, "cos", "Rn REGISTER, DEGREES R VALUE", 4, "Rn = R * cos(DEGREES), rounded to the nearest integer"),
    RANDOM(0x33, "random", "Rn REGISTER, N VALUE", 4, "Rn = a random number from 0 to N - 1, the same in every run"),
    SEED(0x34, "seed", "V VALUE", 0, "Seeds the random numbers with V. The seed at reset is 0"),
    RGB(0x35, "rgb", "Rn REGISTER, R G B VALUE", 1, "Packs three levels into a colour in Rn, clamping each to 0-255"),

    KEY(0x40, "key", "Rn REGISTER, KEY KEY", 1, "Reads 1 if the key or button is down, and otherwise 0"),
    POINTER(0x41, "pointer", "Rx Ry REGISTER", 1, "Reads the pointer's position"),
    PEN(
            0x42,
            "pen",
            "Rs Rx Ry REGISTER",
            1,
            "Reads the segment and position of the light pen's last hit. Rs is -1 if there is no hit"),
    DIAL(0x43, "dial", "Rn REGISTER, N DIAL", 1, "Reads how many clicks dial N (0 to 3) has turned"),
    JOYSTICK(0x44, "joystick", "Rx Ry REGISTER", 1, "Reads the joystick's position, from -100 to 100 on each axis"),
    TYPED(0x45, "typed", "Rn REGISTER", 1, "Reads the next typed character, or -1 if there is none"),
    TABLET(
            0x46,
            "tablet",
            "Rx Ry Rp REGISTER",
            1,
            "Reads the stylus's position in 1/16 pixels, and its pressure (0 to 255, or -1 if out of range)"),
    TOUCH(0x47, "touch", "Rx Ry REGISTER", 1, "Reads the finger's position on the touch panel, or -1, -1 if none"),
    TRACKBALL(0x48, "trackball", "Rx Ry REGISTER", 1, "Reads the counts that the trackball has rolled, right and up"),
    SPACEBALL(
            0x49,
            "spaceball",
            "Rx Ry Rz Rpitch Ryaw Rroll REGISTER",
            1,
            "Reads the three forces and three twists on the spaceball, each from -100 to 100"),
    BUTTON_BOX(
            0x4A,
            "buttonbox",
            "Rn REGISTER",
            1,
            "Reads the lowest pressed button of the button box (1 to 16), or 0 if none is pressed"),

    WAIT_VBLANK(0x50, "wait vblank", "", 0, "Waits until the next vertical blanking begins"),
    WAIT_ROW(0x51, "wait y", "Y ROW", 0, "Waits until the horizontal blanking before row Y next begins"),
    SWAP(0x52, "swap", "", 0, "Waits for vertical blanking, then displays the drawing page and draws on the next page"),
    SWAP_NOW(0x53, "swap now", "", 0, "Displays the drawing page at once, and draws on the next page"),
    LUT(0x54, "lut", "I TABLE_INDEX, COLOUR COLOUR", 1, "Sets entry I of the lookup table"),
    READ_LUT(0x55, "readlut", "Rn REGISTER, I TABLE_INDEX", 1, "Reads entry I of the lookup table"),
    VIDEO(0x56, "video", "REGISTER VIDEO_REGISTER, V SETTING", 1, "Writes a register of the video controller"),
    STATUS(0x57, "status", "Rn REGISTER, WHAT STATUS_FIELD", 1, "Reads one item of the video controller's status"),
    MODE(0x58, "mode", "MODE MODE", 0, "Waits for the end of the frame, then changes video mode and clears memory"),
    DEPTH(0x59, "depth", "BITS DEPTH", 0, "Waits for the end of the frame, then sets bits per pixel and clears memory"),
    FORMAT(0x5A, "format", "ENCODING ENCODING", 1, "Tells the video controller how the displayed page is encoded"),
    LIST_BEGIN(0x5B, "list begin", "", 1, "Starts a new raster list"),
    LIST_WAIT(0x5C, "list wait", "Y ROW", 1, "Adds to the raster list a wait for the blanking before row Y"),
    LIST_WAIT_DOT(0x5D, "list wait", "Y ROW, X COLUMN", 1, "Adds to the raster list a wait for pixel X of row Y"),
    LIST_LUT(0x5E, "list lut", "I TABLE_INDEX, COLOUR COLOUR", 1, "Adds a lookup-table write to the raster list"),
    LIST_VIDEO(0x5F, "list video", "REGISTER VIDEO_REGISTER, V SETTING", 1, "Adds a register write to the raster list"),
    LIST_END(0x60, "list end", "", 1, "Hands the raster list to the controller, which runs it in every later field"),

    HEAD(0x61, "head", "N HEAD", 1, "Sends later drawing, table writes, register writes and swaps to head 0 or 1"),
    POINTER_HEAD(0x62, "pointerhead", "Rn REGISTER", 1, "Reads which head the pointer and the light pen are on"),
    EYE(0x65, "eye", "EYE EYE", 1, "Tells shutter glasses which eye the picture is for, from now on"),
    WAIT_TIME(0x66, "wait time", "US MICROSECONDS", 0, "Random scan: waits until US microseconds into the pass"),

    COLOR(0x70, "color", "I PIXEL_VALUE", 0, "Sets the pixel value to draw with"),
    COLOR_RGB(
            0x71,
            "color rgb",
            "COLOUR COLOUR",
            0,
            "Draws with the pixel value nearest to COLOUR. Takes an extra cycle for each lookup-table entry"),
    OP(0x72, "op", "OP RASTER_OP", 0, "Sets the raster operation, which combines drawn pixels with those in memory"),
    RULE(0x73, "rule", "RULE FILL_RULE", 0, "Sets the fill rule, which decides what is inside a polygon"),
    PLANES(0x74, "planes", "MASK VALUE", 0, "Sets which bits of a pixel drawing may change"),
    PAGE(0x75, "page", "PAGE PAGE", 0, "Sets the drawing page"),
    TRANSPARENT(
            0x76, "transparent", "I PIXEL_VALUE", 0, "Makes copies, cell arrays and patterns skip pixels of value I"),
    OPAQUE(0x77, "opaque", "", 0, "Cancels `transparent`, so that every pixel value is drawn"),
    TEXT_HEIGHT(
            0x78,
            "textheight",
            "H TEXT_HEIGHT",
            0,
            "Sets the height of capital letters, rounded to the nearest size that the font has"),
    FONT(0x79, "font", "FONT FONT", 0, "Chooses the font for text"),
    LINE_TYPE(0x7A, "linetype", "TYPE LINE_TYPE", 0, "Sets the dash pattern of lines and curves"),
    LINE_MASK(
            0x7B,
            "linemask",
            "MASK VALUE, BITS MASK_BITS, SCALE SCALE",
            0,
            "Sets the dash pattern to the low BITS bits of MASK, highest first, each SCALE pixels long"),
    SUBPIXEL(0x7C, "subpixel", "BITS FRACTION_BITS", 0, "Sets the fractional bits in shapes' coordinates and sizes"),
    SAVE(0x7D, "save", "", 4, "Pushes all the attributes onto a stack, which is 16 deep"),
    RESTORE(0x7E, "restore", "", 4, "Pops the attributes that the last `save` pushed"),
    DEFAULTS(0x7F, "defaults", "", 4, "Sets all the attributes to their values at reset"),
    SEGMENT(0x80, "segment", "N SEGMENT", 0, "Sets the segment number that the light pen reports for later drawing"),
    INTENSITY(0x81, "intensity", "LEVEL INTENSITY", 0, "Stroke displays: sets the beam current, from 0 to 7"),
    WRITE_SPEED(0x82, "writespeed", "PERCENT PERCENT", 0, "Stroke displays: sets the beam speed. Slower is brighter"),
    BLINK(0x83, "blink", "SWITCH SWITCH", 0, "Stroke displays: makes later drawing blink"),
    DEFOCUS(0x84, "defocus", "SWITCH SWITCH", 0, "Stroke displays: widens the spot"),
    WRITE_THROUGH(0x85, "writethrough", "SWITCH SWITCH", 0, "Storage tube: draws without storing"),
    LINE_METHOD(0x86, "linemethod", "METHOD LINE_METHOD", 0, "Chooses the algorithm for lines"),
    CIRCLE_METHOD(0x87, "circlemethod", "ALGORITHM CIRCLE_METHOD", 0, "Chooses the algorithm for circles"),
    PROCESSORS(0x88, "processors", "N PROCESSORS", 0, "Sets how many processors the parallel algorithms use"),
    GEOMETRIC(
            0x89,
            "geometric",
            "SWITCH SWITCH",
            0,
            "Draws lines and curves at their exact lengths and diameters, instead of one pixel larger"),
    LINE_WIDTH(0x8A, "linewidth", "W WIDTH", 0, "Sets the width of lines and curves"),
    CAP(0x8B, "cap", "CAP CAP", 0, "Sets the shape of the ends of wide lines"),
    JOIN(0x8C, "join", "JOIN JOIN", 0, "Sets the shape of the corners of wide lines"),
    MITER_LIMIT(0x8D, "miterlimit", "N WIDTH", 0, "Bevels any mitred corner that is longer than N line widths"),
    NIB(0x8E, "nib", "NIB NIB", 0, "Chooses the method by which wide lines are drawn"),
    BRUSH(0x8F, "brush", "N PATTERN", 0, "Draws lines with the non-zero cells of pattern N as a brush, or 0 for none"),
    EQUAL_DASHES(0x90, "equaldashes", "SWITCH SWITCH", 0, "Measures dashes along the line instead of counting pixels"),
    TILT(0x91, "tilt", "DEGREES VALUE", 0, "Rotates later ellipses, arcs, parabolas and hyperbolas anticlockwise"),
    INTERIOR(0x92, "interior", "STYLE INTERIOR", 0, "Sets how areas are filled"),
    HATCH(0x93, "hatch", "HATCH HATCH", 0, "Sets the direction of the lines in a hatched area"),
    DEFINE_PATTERN(
            0x94,
            "pattern define",
            "N PATTERN, COLUMNS SCALE, VALUES VALUES",
            2,
            "Defines pattern N from pixel values, listed row by row from the top"),
    PATTERN(0x95, "pattern", "N PATTERN", 0, "Chooses the pattern that fills areas under `interior pattern`"),
    PATTERN_SIZE(
            0x96,
            "patternsize",
            "W H SIZE",
            0,
            "Sets the size at which a pattern or a hatch repeats. 0 means its natural size"),
    PATTERN_ORIGIN(
            0x97, "patternorigin", "X Y COORDINATE", 0, "Sets the point from which a pattern or a hatch repeats"),
    BACKGROUND(0x98, "background", "I VALUE_OR_NONE", 0, "Sets the pixel value between hatch lines, or -1 for none"),
    EDGE(
            0x99,
            "edge",
            "I VALUE_OR_NONE, W WIDTH, TYPE LINE_TYPE",
            0,
            "Outlines areas with pixel value I, width W and a line type. I = -1 turns the outline off"),
    CONNECT(0x9A, "connect", "N NEIGHBOURS", 0, "Sets whether seed fills spread to 4 or 8 neighbouring pixels"),
    CLIP(0x9B, "clip", "X Y COORDINATE, W H SIZE", 0, "Sets the rectangle outside which nothing is drawn"),
    NO_CLIP(0x9C, "noclip", "", 0, "Cancels `clip`, so that drawing is clipped only at the edges of the page"),
    ANTIALIAS(0x9D, "antialias", "FILTER ANTIALIAS", 0, "Chooses how edges are smoothed"),
    RAMP(
            0x9E,
            "ramp",
            "FIRST PIXEL_VALUE, COUNT SIZE",
            0,
            "Names the COUNT table entries, from background to foreground, that antialiasing uses"),
    MARKER(0x9F, "marker", "SHAPE MARKER, SIZE WIDTH", 0, "Sets the shape and size of markers"),
    EXPANSION(0xA0, "expansion", "PERCENT PERCENT", 0, "Sets the width of characters, as a percentage of normal"),
    SPACING(0xA1, "spacing", "PERCENT COORDINATE", 0, "Sets the gap between characters, as a percentage of height"),
    TEXT_UP(0xA2, "textup", "DX DY COORDINATE", 0, "Rotates text so that its up direction is DX, DY"),
    TEXT_PATH(0xA3, "textpath", "PATH TEXT_PATH", 0, "Sets the direction in which characters follow one another"),
    TEXT_ALIGN(0xA4, "textalign", "ANCHOR TEXT_ANCHOR, LEVEL TEXT_LEVEL", 0, "Sets how text is aligned to its X, Y"),
    PRECISION(0xA5, "precision", "PRECISION PRECISION", 0, "Sets how many of the text attributes are obeyed"),
    BOLD(0xA6, "bold", "SWITCH SWITCH", 0, "Makes text bold"),
    ITALIC(0xA7, "italic", "SWITCH SWITCH", 0, "Makes text italic"),
    UNDERLINE(0xA8, "underline", "SWITCH SWITCH", 0, "Underlines text"),

    EQUAL_INTENSITY(
            0xAC,
            "equalintensity",
            "SWITCH SWITCH",
            0,
            "Dims thin lines by their slope, so that all are as bright as a diagonal"),
    SHADING(0xB0, "shading", "SHADING SHADING", 0, "Chooses the shading algorithm for `facet`"),
    AMBIENT(0xB1, "ambient", "COLOUR COLOUR", 0, "Sets the colour of the ambient light, which comes from all sides"),
    LIGHT1(
            0xB2,
            "light1",
            "DX DY DZ COORDINATE, COLOUR COLOUR",
            32,
            "Sets the direction towards light 1, and its colour. Black turns it off"),
    LIGHT2(
            0xB3,
            "light2",
            "DX DY DZ COORDINATE, COLOUR COLOUR",
            32,
            "Sets the direction towards light 2, and its colour. Black turns it off"),
    LIGHT3(
            0xB4,
            "light3",
            "DX DY DZ COORDINATE, COLOUR COLOUR",
            32,
            "Sets the direction towards light 3, and its colour. Black turns it off"),
    LIGHT4(
            0xB5,
            "light4",
            "DX DY DZ COORDINATE, COLOUR COLOUR",
            32,
            "Sets the direction towards light 4, and its colour. Black turns it off"),
    MATERIAL(
            0xB6,
            "material",
            "AMBIENT DIFFUSE SPECULAR COLOUR, N EXPONENT",
            0,
            "Sets how much of each kind of light facets reflect. A greater N narrows the highlight"),
    DEPTH_BUFFER(0xB7, "depthbuffer", "SWITCH SWITCH", 0, "Makes `facet` and `line3` use the depth buffer"),
    DITHER(0xB8, "dither", "SWITCH SWITCH", 0, "Makes `facet` and `line3` dither between a pixel's possible levels"),
    DEPTH_CUE(
            0xB9,
            "depthcue",
            "FRONT BACK Z, PERCENT SHARE",
            0,
            "Dims `facet` and `line3` from full brightness at Z = FRONT to PERCENT at Z = BACK"),

    FLIP(0xBA, "flip", "FLIP FLIP", 0, "Mirrors what `copy` and `cells` draw, within the same rectangle"),
    RECIPROCAL_DEPTH(
            0xBB, "reciprocaldepth", "SWITCH SWITCH", 0, "Makes `depthcue` treat Z as the reciprocal of a distance"),

    CLEAR(0xC0, "clear", "", 2, "Fills the drawing page with pixel value 0, ignoring the raster operation"),
    CLEAR_TO(0xC1, "clear", "I PIXEL_VALUE", 2, "Fills the drawing page with value I, ignoring the raster operation"),
    POINT(0xC2, "point", "X Y POSITION", 0, "Draws a pixel"),
    LINE(0xC3, "line", "X0 Y0 X1 Y1 POSITION", 4, "Draws a line, both ends included"),
    MOVE(0xC4, "move", "X Y POSITION", 0, "Sets the current position"),
    DRAW(0xC5, "draw", "X Y POSITION", 4, "Draws a line from the current position, which then moves to X, Y"),
    RMOVE(0xC6, "rmove", "DX DY POSITION", 0, "Moves the current position by DX, DY"),
    RDRAW(0xC7, "rdraw", "DX DY POSITION", 4, "Draws a line from the current position, which then moves by DX, DY"),
    CIRCLE(0xC8, "circle", "XC YC POSITION, R RADIUS", 4, "Draws the outline of a circle"),
    ELLIPSE(0xC9, "ellipse", "XC YC POSITION, RX RY RADIUS", 12, "Draws the outline of an ellipse"),
    RECT(0xCA, "rect", "X Y POSITION, W H LENGTH", 2, "Fills a rectangle"),
    POLYGON(0xCB, "polygon", "POINTS POINTS", 8, "Fills a polygon. Takes an extra cycle for each edge on each row"),
    FLOOD(
            0xCC,
            "flood",
            "X Y POSITION",
            4,
            "Fills the connected region that has the same pixel value as X, Y. Reading pixels takes extra time"),
    TEXT(
            0xCD,
            "text",
            "X Y POSITION, TEXT TEXT",
            2,
            "Draws text, by default with its baseline starting at X, Y. Takes an extra cycle for each glyph row"),
    NUMBER(0xCE, "number", "X Y POSITION, V VALUE", 32, "Draws V as decimal text"),
    READ(0xCF, "read", "Rn REGISTER, X Y POSITION", 1, "Reads a pixel of the drawing page, or 0 outside the page"),
    COPY(
            0xD0,
            "copy",
            "PAGE PAGE, X Y COORDINATE, W H SIZE, TOX TOY POSITION",
            8,
            "Copies a rectangle of PAGE to TOX, TOY on the drawing page. Reading the source takes extra time"),
    ENCODE(
            0xD1,
            "encode",
            "Rn REGISTER, ENCODING ENCODING, PAGE PAGE",
            8,
            "Writes an encoded copy of PAGE into the drawing page, and gives its size in bytes"),
    POLYLINE(0xD2, "polyline", "POINTS POINTS", 4, "Draws lines through the points"),
    POLYMARKER(0xD3, "polymarker", "POINTS POINTS", 4, "Draws a marker at each point"),
    DISC(0xD4, "disc", "XC YC POSITION, R RADIUS", 4, "Fills a circle"),
    OVAL(0xD5, "oval", "XC YC POSITION, RX RY RADIUS", 12, "Fills an ellipse"),
    ARC(
            0xD6,
            "arc",
            "XC YC POSITION, RX RY RADIUS, START SWEEP VALUE",
            16,
            "Draws an arc of an ellipse. The angles are in degrees, anticlockwise"),
    CHORD(0xD7, "chord", "XC YC POSITION, RX RY RADIUS, START SWEEP VALUE", 16, "Fills between an arc and its chord"),
    SECTOR(0xD8, "sector", "XC YC POSITION, RX RY RADIUS, START SWEEP VALUE", 16, "Fills a pie slice of an ellipse"),
    PARABOLA(
            0xD9,
            "parabola",
            "X Y POSITION, W RADIUS, H COORDINATE",
            16,
            "Draws a parabola with its vertex at X, Y. Its ends are W to each side and H higher"),
    HYPERBOLA(
            0xDA,
            "hyperbola",
            "XC YC POSITION, A B H RADIUS",
            16,
            "Draws both branches of x²/A² - y²/B² = 1, as far as H above and below the centre"),
    CONTOUR(0xDB, "contour", "POINTS POINTS", 2, "Adds a closed contour to the next `area`"),
    AREA(0xDC, "area", "", 8, "Fills the contours that `contour` has added, as one polygon"),
    BOUNDARY_FILL(
            0xDD,
            "boundaryfill",
            "X Y POSITION, I PIXEL_VALUE",
            4,
            "Fills outwards from X, Y as far as a boundary of pixel value I"),
    SOFT_FILL(
            0xDE,
            "softfill",
            "X Y POSITION, F B COLOUR",
            16,
            "Recolours the region at X, Y that is a blend of colour F and background B, keeping the blend"),
    SOFT_FILL_TWO(
            0xDF,
            "softfill",
            "X Y POSITION, F B1 B2 COLOUR",
            16,
            "Recolours the region at X, Y that is a blend of colour F and backgrounds B1 and B2"),
    CELLS(
            0xE0,
            "cells",
            "X Y POSITION, W H SIZE, COLUMNS SCALE, VALUES VALUES",
            4,
            "Fills a rectangle with a grid of pixel values, listed row by row from the top"),
    FACET(
            0xE4,
            "facet",
            "VERTICES VERTICES",
            8,
            "Fills a convex polygon, shaded by the lights. The `shading` algorithm takes extra cycles"),
    LINE3(0xE5, "line3", "X0 Y0 POSITION, Z0 Z, X1 Y1 POSITION, Z1 Z", 20, "Draws a thin, solid line in 3D"),
    CLEAR_DEPTH(0xE6, "cleardepth", "", 2, "Clears the depth buffer inside the `clip` area. `clear` clears all of it");

    /** The part of the machine that carries an instruction out. Each has its own range of numbers. */
    public enum Unit {
        SEQUENCER,
        ARITHMETIC,
        INPUT,
        VIDEO,
        ATTRIBUTE,
        DRAWING
    }

    private static final @Nullable Opcode[] BY_NUMBER = new Opcode[256];

    static {
        for (Opcode opcode : values()) {
            BY_NUMBER[opcode.number] = opcode;
        }
    }

    private final int number;
    private final String mnemonic;
    private final List<Operand> operands;
    private final int cycles;
    private final String summary;
    private final Unit unit;
    private final int fixed;
    private final int targets;
    private final int keywords;

    Opcode(int number, String mnemonic, String operands, int cycles, String summary) {
        this.number = number;
        this.mnemonic = mnemonic;
        this.operands = Operand.parse(operands);
        this.cycles = cycles;
        this.summary = summary;
        unit = Unit.values()[
                (int) IntStream.of(0x20, 0x40, 0x50, 0x70, 0xC0)
                        .filter(first -> number >= first)
                        .count()];
        fixed = Integer.bitCount(places(kind -> !kind.tail()));
        targets = places(kind -> kind == Kind.REGISTER);
        keywords = places(kind -> !kind.choices().isEmpty());
    }

    /** The opcode with a number from 0 to 255, or null if that number is unused. */
    public static @Nullable Opcode numbered(int number) {
        return BY_NUMBER[number];
    }

    public int number() {
        return number;
    }

    /** The name in assembly, which is one word or two. Opcodes with different numbers of operands may share it. */
    public String mnemonic() {
        return mnemonic;
    }

    public List<Operand> operands() {
        return operands;
    }

    /** The fixed cycles, beyond those for fetching its words and for accessing video memory. */
    public int cycles() {
        return cycles;
    }

    /** The description in the manual's table. */
    public String summary() {
        return summary;
    }

    public Unit unit() {
        return unit;
    }

    /** How many operands come before any tail. */
    public int fixed() {
        return fixed;
    }

    /** The kind of the operand of variable length that comes last; empty if there is none. */
    public Optional<Kind> tail() {
        return fixed < operands.size() ? Optional.of(operands.get(fixed).kind()) : Optional.empty();
    }

    /** The statement as the manual shows it. */
    public String syntax() {
        return (mnemonic + " "
                        + operands.stream()
                                .map(operand -> switch (operand.kind()) {
                                    case POINTS -> "X, Y, X, Y, ...";
                                    case VALUES -> "V, V, ...";
                                    case VERTICES -> "X, Y, Z, NX, NY, NZ, ...";
                                    case TEXT, MODE -> '"' + operand.name() + '"';
                                    default -> operand.name();
                                })
                                .collect(Collectors.joining(", ")))
                .strip();
    }

    /**
     * A mask of the operands that must be registers, because the instruction writes them. Bit 0 is the first operand.
     */
    public int targets() {
        return targets;
    }

    /** A mask of the operands that are keywords, and so cannot be registers. */
    int keywords() {
        return keywords;
    }

    /** A mask of the operands whose kind passes a test. Bit 0 is the first operand. */
    public int places(Predicate<Kind> test) {
        return IntStream.range(0, operands.size())
                .filter(i -> test.test(operands.get(i).kind()))
                .map(i -> 1 << i)
                .sum();
    }
}
