package flyback.monitor.wall;

import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterSink;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Stroke;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/**
 * The wall processor's frame store. It has three buffers: one that the signal is filling, the last that it completed,
 * and the one that is being scanned out. So the two sides may run at any rates, and a change of picture never tears.
 */
final class WallStore implements RasterSink {
    /** The picture area of one signal, as 0xRRGGBB, with its bottom line first. */
    record Frame(int width, int height, List<int[]> lines) {
        static Frame black(int width, int height) {
            return new Frame(
                    width,
                    height,
                    Stream.generate(() -> new int[width]).limit(height).toList());
        }
    }

    private final LongConsumer beforeChange;
    private Raster raster = Raster.grid(1, AspectRatio.STANDARD);
    private Frame filling = Frame.black(1, 1);
    private Frame completed = Frame.black(1, 1);
    private Frame shown = Frame.black(1, 1);

    /** Whether the completed frame is newer than the shown one. */
    private boolean waiting;

    /** How many fields have ended on this raster, counted from 2; and for each line, the last in which it was swept. */
    private long field;

    private long[] sweptIn = {};

    /** The listener is given the time at which a field ends, before that field can be taken. */
    WallStore(LongConsumer beforeChange) {
        this.beforeChange = beforeChange;
    }

    boolean hasNewFrame() {
        return waiting;
    }

    /** The newest whole frame. It stays as it is until the next call. */
    Frame take() {
        if (waiting) {
            Frame free = shown;
            shown = completed;
            completed = free;
            waiting = false;
        }
        return shown;
    }

    @Override
    public void lock(long timePicos, Raster locked) {
        raster = locked;
        field = 2;
        sweptIn = new long[locked.pictureLines()];
        filling = fitted(filling);
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        int y = line - raster.borderLines();
        if (y < 0 || y >= filling.height()) {
            return;
        }
        int[] stored = filling.lines().get(y);
        int left = firstDot - raster.borderDots();
        int from = Math.max(0, left);
        int to = Math.min(stored.length, left + count);
        if (sweptIn[y] != field && to - from < stored.length) {
            Arrays.fill(stored, 0);
        }
        sweptIn[y] = field;
        for (int x = from; x < to; x++) {
            stored[x] = drives[offset - left + x] & Rgb.WHITE;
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

    /** An interlaced field is woven with the one before it. Any other line that was not swept is black. */
    @Override
    public void refresh(long timePicos) {
        beforeChange.accept(timePicos);
        Frame before = waiting ? completed : shown;
        for (int y = 0; y < sweptIn.length; y++) {
            int[] stored = filling.lines().get(y);
            if (raster.fields() == 2 && sweptIn[y] == field - 1) {
                System.arraycopy(before.lines().get(y), 0, stored, 0, stored.length);
            } else if (sweptIn[y] != field) {
                Arrays.fill(stored, 0);
            }
        }
        Frame free = completed;
        completed = filling;
        filling = fitted(free);
        waiting = true;
        field++;
    }

    private Frame fitted(Frame frame) {
        return frame.width() == raster.pictureDots() && frame.height() == raster.pictureLines()
                ? frame
                : Frame.black(raster.pictureDots(), raster.pictureLines());
    }
}
