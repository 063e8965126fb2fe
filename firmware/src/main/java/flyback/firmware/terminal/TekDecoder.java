package flyback.firmware.terminal;

import java.util.List;

/**
 * Decodes the byte protocol of the Tektronix 4010 and 4014. No stream is an error: bytes that mean nothing are skipped
 * and counted.
 */
public final class TekDecoder {
    private static final int NUL = 0x00;
    private static final int ETX = 0x03;
    private static final int BEL = 0x07;
    private static final int BS = 0x08;
    private static final int HT = 0x09;
    private static final int LF = 0x0A;
    private static final int VT = 0x0B;
    private static final int FF = 0x0C;
    private static final int CR = 0x0D;
    private static final int SYN = 0x16;
    private static final int ETB = 0x17;
    private static final int CAN = 0x18;
    private static final int SUB = 0x1A;
    private static final int ESC = 0x1B;
    private static final int FS = 0x1C;
    private static final int GS = 0x1D;
    private static final int RS = 0x1E;
    private static final int US = 0x1F;
    private static final int DEL = 0x7F;

    /**
     * The brightness of a special point in percent, for the bytes from 0x40. From the 4014's manual, at second hand.
     */
    private static final int[] BRIGHTNESS = {
        0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12, 12, 13, 14, 16, 17,
        19, 20, 22, 23, 25, 28, 31, 34, 38, 41, 44, 47, 50, 56, 62, 69, 75, 81, 88, 94, 100
    };

    private enum Mode {
        ALPHA,
        GRAPH,
        POINT,
        SPECIAL_POINT,
        INCREMENTAL
    }

    /** The escape sequence in progress. The last two are other terminals' ESC [ and ESC ], which are skipped. */
    private enum Sequence {
        NONE,
        ESCAPE,
        CONTROL,
        COMMAND
    }

    private final TekScreen screen;
    private final TekCursor cursor = new TekCursor();
    private final TekAddress address = new TekAddress();
    private Mode mode = Mode.ALPHA;
    private Sequence sequence = Sequence.NONE;
    private TekScreen.Style style = TekScreen.Style.SOLID;
    private int sequenceBytes;
    private boolean penDown;
    private boolean intensityNext;
    private boolean bypass;
    private int brightness = 100;
    private long skipped;

    public TekDecoder(TekScreen screen) {
        this.screen = screen;
    }

    /** Takes the next byte. Its eighth bit is parity, and is ignored. */
    public void take(int data) {
        int code = data & DEL;
        sequenceBytes++;
        switch (sequence) {
            case ESCAPE -> escape(code);
            case CONTROL, COMMAND -> foreign(code);
            case NONE -> {
                if (code < ' ') {
                    control(code);
                } else {
                    printable(code);
                }
            }
        }
    }

    /** The stream has ended. Returns how many of its bytes meant nothing, or were part of something unfinished. */
    public long finish() {
        return skipped + address.abandon() + (sequence == Sequence.NONE ? 0 : sequenceBytes);
    }

    private void control(int code) {
        if (address.begun() && (code == LF || code == CR)) {
            // A host has broken a long line.
            return;
        }
        switch (code) {
            case NUL, SYN, FF, CAN -> {}
            case BEL -> penDown |= mode == Mode.GRAPH;
            case BS -> cursor.back();
            case HT -> cursor.forward();
            case VT -> cursor.lineUp();
            case LF -> {
                if (mode == Mode.ALPHA) {
                    cursor.lineFeed();
                }
            }
            case CR -> {
                cursor.carriageReturn();
                enter(Mode.ALPHA);
            }
            case ESC -> {
                sequence = Sequence.ESCAPE;
                sequenceBytes = 1;
            }
            case FS -> enter(Mode.POINT);
            case GS -> enter(Mode.GRAPH);
            case RS -> enter(Mode.INCREMENTAL);
            case US -> enter(Mode.ALPHA);
            default -> skipped++;
        }
        bypass &= code < BEL || code > CR || code == FF;
    }

    private void escape(int code) {
        sequence = Sequence.NONE;
        switch (code) {
            case NUL, LF, CR, ESC, DEL -> sequence = Sequence.ESCAPE;
            case BEL, BS, HT, VT, GS, RS, US -> control(code);
            case FS -> enter(Mode.SPECIAL_POINT);
            case FF -> {
                screen.erase();
                cursor.home();
                enter(Mode.ALPHA);
            }
            case CAN, SUB -> bypass = true;
            case ETB -> bypass = false;
            case '8', '9', ':', ';' -> cursor.setSize(code - '8');
            case '?' -> printable(DEL);
            case '[' -> sequence = Sequence.CONTROL;
            case ']' -> sequence = Sequence.COMMAND;
            // The first three leave other terminals' Tektronix modes; the others choose the APL characters.
            case ETX, '1', '2', 0x0E, 0x0F -> {}
            default -> {
                if (code >= '`' && code <= 'w') {
                    List<TekScreen.Style> styles = List.of(TekScreen.Style.values());
                    style = styles.get(code % 8 < styles.size() ? code % 8 : 0);
                    screen.style(TekScreen.Beam.values()[(code - '`') / 8], style);
                } else {
                    skipped += 2;
                }
            }
        }
    }

    private void foreign(int code) {
        if (code < ' ') {
            skipped += sequence == Sequence.CONTROL ? sequenceBytes - 1 : 0;
            sequence = Sequence.NONE;
            if (code != BEL) {
                control(code);
            }
        } else if (sequence == Sequence.CONTROL && code >= '@') {
            sequence = Sequence.NONE;
        }
    }

    private void enter(Mode next) {
        skipped += address.abandon();
        mode = next;
        penDown = false;
        bypass = false;
        intensityNext = next == Mode.SPECIAL_POINT;
    }

    private void printable(int code) {
        if (bypass) {
            skipped++;
        } else if (mode == Mode.ALPHA) {
            if (code != DEL) {
                screen.character(cursor.x(), cursor.y(), code, cursor.cellWidth());
                cursor.forward();
            }
        } else if (mode == Mode.INCREMENTAL) {
            step(code);
        } else if (intensityNext) {
            // Each table repeats its last eight values.
            int index = code & 0x3F;
            brightness = BRIGHTNESS[index < BRIGHTNESS.length ? index : index - 8];
            screen.style(code < '@' ? TekScreen.Beam.DEFOCUSED : TekScreen.Beam.NORMAL, style);
            intensityNext = false;
        } else if (address.take(code)) {
            plot(address.x(), address.y());
        }
    }

    private void plot(int x, int y) {
        if (mode != Mode.GRAPH) {
            dot(x, y);
        } else if (penDown) {
            screen.line(cursor.x(), cursor.y(), x, y);
        }
        cursor.moveTo(x, y);
        penDown = true;
        intensityNext = mode == Mode.SPECIAL_POINT;
    }

    /** The brightness of the last special point also holds in the other modes that draw dots. */
    private void dot(int x, int y) {
        if (mode == Mode.SPECIAL_POINT || brightness < 100) {
            screen.greyDot(x, y, brightness);
        } else {
            screen.dot(x, y, brightness);
        }
    }

    /** A step's low four bits are right, left, up and down. */
    private void step(int code) {
        if (code == ' ' || code == 'P') {
            penDown = code == 'P';
        } else if ("AEDFBJHI".indexOf(code) >= 0) {
            cursor.moveTo(
                    Math.floorMod(cursor.x() + (code & 1) - (code >> 1 & 1), TekCursor.WIDTH),
                    Math.floorMod(cursor.y() + (code >> 2 & 1) - (code >> 3 & 1), TekCursor.WIDTH));
            if (penDown) {
                dot(cursor.x(), cursor.y());
            }
        } else {
            skipped++;
        }
    }
}
