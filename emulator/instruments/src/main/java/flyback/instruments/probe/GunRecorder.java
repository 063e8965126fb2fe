package flyback.instruments.probe;

import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterSink;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Stroke;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a monitor's guns were driven with during its last field, or two with interlace: the picture area, before
 * gamma. Unlike a {@link FrameGrabber} it does not wait for a frame that is complete, which one that rolls never is.
 */
public final class GunRecorder implements RasterSink {
    private @Nullable Raster raster;

    /** The latest drives of each row, and the number of the field in which it got them. */
    private Picture latest = new Picture(0, 0);

    private long[] sweptIn = {};
    private Picture finished = new Picture(0, 0);

    /** How many fields have ended on the present raster. */
    private long fields;

    private boolean hasFrame;

    /** Empty until a frame has ended. The picture is overwritten as each field ends. */
    public Optional<Picture> lastFrame() {
        return hasFrame ? Optional.of(finished) : Optional.empty();
    }

    @Override
    public void lock(long timePicos, Raster locked) {
        raster = locked;
        latest = new Picture(locked.pictureDots(), locked.pictureLines());
        sweptIn = new long[locked.pictureLines()];
        fields = 0;
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        Raster locked = Objects.requireNonNull(raster);
        int row = locked.lines() - 1 - locked.borderLines() - line;
        if (row < 0 || row >= latest.height()) {
            return;
        }
        int left = firstDot - locked.borderDots();
        for (int x = Math.max(0, left); x < Math.min(latest.width(), left + count); x++) {
            latest.pixels()[row * latest.width() + x] = drives[offset + x - left] & Rgb.WHITE;
        }
        sweptIn[row] = fields;
    }

    @Override
    public boolean wantsMoves() {
        return false;
    }

    @Override
    public void move(Stroke move) {
        // The guns are off during a retrace.
    }

    @Override
    public void refresh(long timePicos) {
        long oldestShown = ++fields - Objects.requireNonNull(raster).fields();
        if (oldestShown < 0) {
            return;
        }
        if (finished.width() != latest.width() || finished.height() != latest.height()) {
            finished = new Picture(latest.width(), latest.height());
        }
        finished.paste(latest, 0, 0);
        for (int row = 0; row < sweptIn.length; row++) {
            if (sweptIn[row] < oldestShown) {
                finished.fillRow(0, finished.height() - 1 - row, finished.width(), 0);
            }
        }
        hasFrame = true;
    }
}
