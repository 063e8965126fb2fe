package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/** A GIF that looks for the place at which it comes back to its beginning, and ends there or says where that is. */
public final class LoopingGif implements Film {
    private final LoopFinder loop = new LoopFinder();
    private final Film film;
    private final BooleanSupplier mayCut;

    /** A GIF that keeps all its frames, and writes each as it comes. */
    public LoopingGif(OutputStream out, double framesPerSecond) {
        mayCut = () -> false;
        film = new GifFilm(out, framesPerSecond);
    }

    /** A GIF that is cut where it loops, if {@code mayCut} allows that when it is finished. */
    public LoopingGif(OutputStream out, double framesPerSecond, BooleanSupplier mayCut) throws IOException {
        this.mayCut = mayCut;
        film = new CutGifFilm(out, framesPerSecond, this::cut);
    }

    @Override
    public void add(Picture frame) throws IOException {
        film.add(frame);
        loop.add(frame);
    }

    @Override
    public void finish() throws IOException {
        film.finish();
    }

    @Override
    public void close() throws IOException {
        film.close();
    }

    /** Tells the user where the finished film was cut, if it was. Each frame stands for so much emulated time. */
    public Optional<String> cutNote(double framePicos) {
        return timeOf(cut(), framePicos)
                .map(time -> "the program does not end, so the GIF stops at " + time
                        + ", where it comes back to its first picture; --time sets another length");
    }

    /** Tells the user of a shorter length at which the finished film would loop, if there is one. */
    public Optional<String> lengthHint(double framePicos) {
        return timeOf(loop.cut(), framePicos)
                .map(time -> "the first picture comes back, so --time " + time + " would loop with no jump");
    }

    private OptionalInt cut() {
        return mayCut.getAsBoolean() ? loop.cut() : OptionalInt.empty();
    }

    /** A value for {@code --time} that gives so many frames. */
    private static Optional<String> timeOf(OptionalInt frames, double framePicos) {
        if (frames.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal seconds = BigDecimal.valueOf(Math.round(frames.getAsInt() * framePicos))
                .divide(BigDecimal.valueOf(Time.SECOND))
                .round(new MathContext(4, RoundingMode.DOWN));
        return Optional.of(seconds.stripTrailingZeros().toPlainString() + "s");
    }
}
