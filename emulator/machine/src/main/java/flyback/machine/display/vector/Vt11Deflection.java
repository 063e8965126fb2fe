package flyback.machine.display.vector;

import flyback.machine.display.vector.vt11.DotFont;
import flyback.machine.display.vector.vt11.Vt11Decoder;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.LiangBarsky;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The VT11's vector and character generators: they turn each item into strokes, with the VT11's times in picoseconds.
 */
final class Vt11Deflection implements Vt11Decoder.Beam, DashPattern.Dash {
    /** How many vectors fit in 32 ms, by the bits in their longer side: figure 8 of DEC's GT44 User's Guide. */
    private static final int[] VECTORS_IN_32_MS = {2530, 2530, 2530, 2530, 2050, 1750, 1310, 856, 510, 286, 154};

    /** The beam moves for this long for each unit of the power of two above that side. The rest is set-up. */
    private static final long VECTOR_UNIT = 200_000;

    /** From DEC's GT40 brochure. */
    private static final long POINT = 20 * Time.MICROSECOND;

    /** Derived from DEC's figure for a set-mode word; for other control words it is an estimate. */
    private static final long CONTROL_WORD = 3 * Time.MICROSECOND;

    /** Estimates. */
    private static final long NEAR_POINT = 4 * Time.MICROSECOND;

    private static final long CHARACTER = 21 * Time.MICROSECOND;
    private static final long DOT = 500_000;

    /** The beam spends this long at each place in a character's matrix, lit or not. Another emulator's figure. */
    private static final long MATRIX_DOT = 400_000;

    /** The top of an italic character leans by 5 units, as in SIMH. */
    private static final double ITALIC_SLANT = 5.0 / 14;

    /** No source gives the eight levels; the current of 0.3 and 0.1 more for each is another emulator's guess. */
    private static final List<Ink> INKS = IntStream.range(0, 8)
            .mapToObj(level -> new Ink(0.3f + 0.1f * level, Rgb.WHITE, false, false))
            .toList();

    private final Vt11Decoder decoder = new Vt11Decoder(this);
    private final StrokeQueue queue;
    private final Box screen = new Box(0, 0, 1023, 1023);
    private final LiangBarsky clipper = new LiangBarsky();
    private final Stroke whole = new Stroke();

    /** The longer side of the current vector. */
    private int longer;

    private long time;
    private long fetching;
    private boolean litItem;
    private boolean absolutePoint;

    Vt11Deflection(StrokeQueue queue) {
        this.queue = queue;
    }

    /** The decoder whose items this draws. */
    Vt11Decoder decoder() {
        return decoder;
    }

    /** The decoder is about to execute an item, of whose time so much has gone already on fetching its words. */
    void begin(long timePicos, long fetchingPicos) {
        time = timePicos;
        fetching = fetchingPicos;
        litItem = false;
        absolutePoint = false;
    }

    /** Whether that item asked for light, even if it is now in the dark half of a blink. */
    boolean litItem() {
        return litItem;
    }

    boolean absolutePoint() {
        return absolutePoint;
    }

    private void setUp(long picos) {
        queue.dark(picos - fetching);
    }

    @Override
    public void controlWord() {
        setUp(CONTROL_WORD);
    }

    @Override
    public void vector(int x, int y, int dx, int dy, boolean lit) {
        longer = Math.max(Math.abs(dx), Math.abs(dy));
        long sweep = VECTOR_UNIT * 2 * Integer.highestOneBit(longer);
        setUp(32 * Time.MILLISECOND / VECTORS_IN_32_MS[Integer.SIZE - Integer.numberOfLeadingZeros(longer)] - sweep);
        if (!shining(lit) || !clipper.clip(x, y, x + dx, y + dy, screen)) {
            queue.move(x, y, x + dx, y + dy, sweep);
            return;
        }
        queue.dark((long) (sweep * clipper.enter()));
        whole.set(0, sweep, x, y, x + dx, y + dy, Ink.FULL);
        decoder.dashes().cut(0, longer * clipper.enter(), longer * clipper.leave(), this);
        queue.dark((long) (sweep * (1 - clipper.leave())));
    }

    @Override
    public void part(double from, double to, boolean on) {
        long picos = (long) (whole.endPicos() * (to - from) / longer);
        double dx = whole.x1() - whole.x0();
        double dy = whole.y1() - whole.y0();
        if (on) {
            queue.stroke(
                    whole.x0() + dx * from / longer,
                    whole.y0() + dy * from / longer,
                    whole.x0() + dx * to / longer,
                    whole.y0() + dy * to / longer,
                    picos);
        } else {
            queue.dark(picos);
        }
    }

    @Override
    public void point(int x, int y, boolean lit, boolean absolute) {
        boolean seen = shining(lit) && clipper.clip(x, y, x, y, screen);
        absolutePoint = absolute;
        setUp((absolute ? POINT : NEAR_POINT) - (seen ? DOT : 0));
        if (seen) {
            queue.stroke(x, y, x, y, DOT);
        }
    }

    @Override
    public void character(int codePoint, int x, int y, boolean lit) {
        int code = decoder.lastCharacter();
        boolean shines = shining(lit);
        double slant = decoder.italic() ? ITALIC_SLANT : 0;
        setUp(CHARACTER - DotFont.COLUMNS * DotFont.ROWS * MATRIX_DOT);
        for (int column = 0; column < DotFont.COLUMNS; column++) {
            for (int row = 0; row < DotFont.ROWS; row++) {
                int up = row * DotFont.PITCH - DotFont.descent(code);
                double dotX = x + column * DotFont.PITCH + slant * up;
                if (shines && DotFont.hasDot(code, column, row) && clipper.clip(dotX, y + up, dotX, y + up, screen)) {
                    queue.stroke(dotX, y + up, dotX, y + up, MATRIX_DOT);
                } else {
                    queue.dark(MATRIX_DOT);
                }
            }
        }
    }

    private boolean shining(boolean lit) {
        queue.load(INKS.get(decoder.intensity()));
        litItem = lit;
        return lit && !(decoder.blink() && time / StrokeConverter.BLINK % 2 == 1);
    }
}
