package flyback.instruments.check;

import flyback.instruments.probe.FrameGrabber;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Judges the frames of a video signal that has no machine behind it: how often the picture changes, and whether it
 * flashes. Attach it with a {@link FrameGrabber}.
 */
public final class PictureChecks implements FrameGrabber.Listener {
    /** A frame, counted from 0, and the time at which it ended. */
    public record Moment(long frame, long timePicos) {}

    private final int skipped;
    private final FlashDetector flashes = new FlashDetector();
    private final float[] luminances = new float[FlashDetector.CELLS];
    private final float[] rednesses = new float[FlashDetector.CELLS];
    private int[] before = new int[0];
    private long frames;
    private long changes;
    private long firstEndPicos;
    private long lastEndPicos;
    private @Nullable Moment firstFlash;

    /** It leaves out so many frames at the start. */
    public PictureChecks(int skipped) {
        this.skipped = skipped;
    }

    @Override
    public void frameEnded(long timePicos, Picture frame) {
        long number = frames++;
        if (number < skipped) {
            return;
        }
        if (!Arrays.equals(before, frame.pixels())) {
            changes += number > skipped ? 1 : 0;
            before = before.length == frame.pixels().length ? before : new int[frame.pixels().length];
            System.arraycopy(frame.pixels(), 0, before, 0, before.length);
            measureCells(frame);
            if (flashes.sample(timePicos, luminances, rednesses) && firstFlash == null) {
                firstFlash = new Moment(number, timePicos);
            }
        }
        firstEndPicos = number == skipped ? timePicos : firstEndPicos;
        lastEndPicos = timePicos;
    }

    /** Frames a second that differed from the frame before; empty until two have been compared. */
    public OptionalDouble pictureHertz() {
        return lastEndPicos == firstEndPicos
                ? OptionalDouble.empty()
                : OptionalDouble.of(changes / Time.seconds(lastEndPicos - firstEndPicos));
    }

    /** The first frame that made more than three flashes in a second. */
    public Optional<Moment> firstFlash() {
        return Optional.ofNullable(firstFlash);
    }

    private void measureCells(Picture frame) {
        for (int cell = 0; cell < FlashDetector.CELLS; cell++) {
            int column = cell % FlashDetector.COLUMNS;
            int row = cell / FlashDetector.COLUMNS;
            int left = column * frame.width() / FlashDetector.COLUMNS;
            int right = Math.max(left + 1, (column + 1) * frame.width() / FlashDetector.COLUMNS);
            int bottom = row * frame.height() / FlashDetector.ROWS;
            int top = Math.max(bottom + 1, (row + 1) * frame.height() / FlashDetector.ROWS);
            float luminance = 0;
            float redness = 0;
            for (int y = bottom; y < top; y++) {
                for (int x = left; x < right; x++) {
                    luminance += FlashDetector.luminance(frame.at(x, y));
                    redness += FlashDetector.redness(frame.at(x, y));
                }
            }
            luminances[cell] = luminance / ((right - left) * (top - bottom));
            rednesses[cell] = redness / ((right - left) * (top - bottom));
        }
    }
}
