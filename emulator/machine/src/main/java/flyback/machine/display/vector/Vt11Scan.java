package flyback.machine.display.vector;

import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Wiring;
import flyback.machine.display.vector.vt11.Vt11Decoder;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.LiangBarsky;
import flyback.machine.drawing.geometry.LineSink;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.processor.FileProcessor;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.jspecify.annotations.Nullable;

/** A refresh display run by a DEC VT11 in place of Flyback's own processor, with the VT11's timing. */
public final class Vt11Scan extends RandomScan implements FileProcessor {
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
    private static final long WORD_FETCH = 900_000;

    /** Our stroke characters stand in for the 6 by 8 dots: 10 units wide, and leaning by 5 units in italics. */
    public static final double CHARACTER_SCALE = 1.75;

    public static final double ITALIC_SLANT = 5.0 / 14;

    /** No source gives the eight levels; the current of 0.3 and 0.1 more for each is another emulator's guess. */
    private static final List<Ink> INKS = IntStream.range(0, 8)
            .mapToObj(level -> new Ink(0.3f + 0.1f * level, Rgb.WHITE, false, false))
            .toList();

    private static final Oscillator MAINS = new Oscillator(60, 0);

    private final Vt11Decoder decoder;
    private final StrokeFont font;
    private final Notices notices;
    private final StrokeQueue queue = newQueue();
    private final Box screen = new Box(0, 0, 1023, 1023);
    private final LiangBarsky clipper = new LiangBarsky();
    private final Figure figure = new Figure();
    private long time;
    private boolean running;
    private long firstPassEnd = Time.NEVER;
    private @Nullable Fault fault;

    public Vt11Scan(StrokeSpec spec, Vt11Memory memory, int start, Wiring wiring) {
        super(spec, memory.loadedBytes() / Integer.BYTES, wiring);
        notices = wiring.notices();
        font = spec.font();
        decoder = new Vt11Decoder(memory, start, new Deflection());
    }

    @Override
    public Optional<FileProcessor> ownProcessor() {
        return Optional.of(this);
    }

    @Override
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public boolean beginNextPass(long moment) {
        return false;
    }

    @Override
    public long endOfFilePicos() {
        return firstPassEnd;
    }

    @Override
    public void catchUp(long limit) {
        if (!running) {
            running = true;
            run(limit);
            running = false;
        }
        super.catchUp(limit);
    }

    private void run(long limit) {
        for (time = queue.drain(time, limit); time < limit && fault == null; time = queue.drain(time, limit)) {
            super.catchUp(time);
            try {
                finish(decoder.step());
            } catch (Refusal stopped) {
                fault = new Fault(time, SourcePosition.UNKNOWN, stopped.getMessage());
            }
        }
    }

    private void finish(Vt11Decoder.Outcome outcome) {
        switch (outcome) {
            case CONTINUE -> queue.dark(queue.isEmpty() ? 1 : 0);
            case SYNC -> {
                time = queue.drain(time, Time.NEVER);
                queue.dark(MAINS.timeOf(MAINS.ticksBefore(time)) - time);
            }
            case END_OF_PASS, RAN_OUT -> {
                if (outcome == Vt11Decoder.Outcome.RAN_OUT) {
                    notices.note("the VT11 ran past the last word that was loaded, so the picture starts again there");
                    queue.dark(WORD_FETCH);
                }
                time = queue.drain(time, Time.NEVER);
                firstPassEnd = Math.min(firstPassEnd, time);
                time = clock().endPass(time);
            }
        }
    }

    private final class Deflection implements Vt11Decoder.Beam, DashPattern.Dash, LineSink {
        private final Stroke whole = new Stroke();
        private final Matrix3x2d place = new Matrix3x2d();

        /** The longer side of the current vector; and the time that the current character has left. */
        private int longer;

        private long left;

        @Override
        public void controlWord() {
            queue.dark(CONTROL_WORD);
        }

        @Override
        public void vector(int x, int y, int dx, int dy, boolean lit) {
            longer = Math.max(Math.abs(dx), Math.abs(dy));
            long sweep = VECTOR_UNIT * 2 * Integer.highestOneBit(longer);
            queue.dark(32 * Time.MILLISECOND / VECTORS_IN_32_MS[Integer.SIZE - Integer.numberOfLeadingZeros(longer)]
                    - sweep);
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
            queue.dark((absolute ? POINT : NEAR_POINT) - (seen ? DOT : 0));
            if (seen) {
                queue.stroke(x, y, x, y, DOT);
            }
        }

        @Override
        public void character(int codePoint, int x, int y, boolean lit) {
            double lean = decoder.italic() ? ITALIC_SLANT * CHARACTER_SCALE : 0;
            font.add(codePoint, place.set(CHARACTER_SCALE, 0, lean, CHARACTER_SCALE, x, y), figure.clear());
            left = CHARACTER;
            if (shining(lit)) {
                figure.forEachLine(this);
            }
            queue.dark(left);
        }

        @Override
        public void line(double x0, double y0, double x1, double y1) {
            long picos = Math.min(left, Math.max(DOT / 4, (long) (StrictMath.hypot(x1 - x0, y1 - y0) * VECTOR_UNIT)));
            queue.stroke(x0, y0, x1, y1, picos);
            left -= picos;
        }

        private boolean shining(boolean lit) {
            queue.load(INKS.get(decoder.intensity()));
            return lit && !(decoder.blink() && time / StrokeConverter.BLINK % 2 == 1);
        }
    }
}
