package flyback.instruments.probe;

import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterScanner;
import flyback.monitor.sync.RasterSink;
import flyback.signal.cable.SignalSource;
import flyback.signal.cable.VideoOutput;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the last whole frame of a video signal: the picture area, before gamma, with the fields woven. It finds the
 * raster as a monitor does, and allocates nothing while that stays the same.
 */
public final class FrameGrabber implements RasterSink {
    /** Is told of each whole frame. */
    public interface Listener {
        /** The picture is overwritten when the next one ends. */
        void frameEnded(long timePicos, Picture frame);
    }

    private final Listener listener;
    private @Nullable Raster raster;
    private Picture filling = new Picture(0, 0);
    private Picture finished = new Picture(0, 0);
    private boolean hasFrame;
    private long dots;
    /** Whether the last line lit was of an interlaced frame's upper field. */
    private boolean inUpperField;

    /** Whether a frame has ended since the lock, so that the next is seen from its start. */
    private boolean inStep;

    private FrameGrabber(Listener listener) {
        this.listener = listener;
    }

    /** Listens to a source from now on. If that sends strokes, there is never a frame. */
    public static FrameGrabber attach(SignalSource source, Listener listener) {
        FrameGrabber grabber = new FrameGrabber(listener);
        if (source.output() instanceof VideoOutput video) {
            video.connect(new RasterScanner(grabber));
        }
        return grabber;
    }

    /** Empty until a whole frame has been scanned on the present raster. */
    public Optional<Picture> lastFrame() {
        return hasFrame ? Optional.of(finished) : Optional.empty();
    }

    @Override
    public void lock(long timePicos, Raster locked) {
        if (locked.pictureDots() != filling.width() || locked.pictureLines() != filling.height()) {
            filling = new Picture(locked.pictureDots(), locked.pictureLines());
            finished = new Picture(locked.pictureDots(), locked.pictureLines());
            hasFrame = false;
        }
        raster = locked;
        dots = 0;
        inStep = false;
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        Raster locked = Objects.requireNonNull(raster);
        int row = locked.lines() - 1 - locked.borderLines() - line;
        int left = firstDot - locked.borderDots();
        if (row < 0 || row >= filling.height()) {
            return;
        }
        inUpperField = locked.fields() == 2 && row % 2 == 0;
        int[] pixels = filling.pixels();
        for (int x = Math.max(0, left); x < Math.min(filling.width(), left + count); x++) {
            pixels[row * filling.width() + x] = drives[offset + x - left] & Rgb.WHITE;
            dots++;
        }
    }

    @Override
    public boolean wantsMoves() {
        return false;
    }

    @Override
    public void move(Stroke move) {
        // A retrace is no part of the picture.
    }

    @Override
    public void refresh(long timePicos) {
        if (inUpperField) {
            return;
        }
        // The first frame is whole enough if the signal began within its first line.
        if (inStep || dots >= filling.pixels().length - filling.width()) {
            Picture whole = filling;
            filling = finished;
            finished = whole;
            hasFrame = true;
            listener.frameEnded(timePicos, whole);
        }
        Arrays.fill(filling.pixels(), 0);
        inStep = true;
    }
}
