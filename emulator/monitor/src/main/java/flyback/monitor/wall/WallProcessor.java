package flyback.monitor.wall;

import flyback.monitor.input.InputSpec;
import flyback.monitor.input.MonitorInputs;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.cable.Output;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.VideoSink;
import org.jspecify.annotations.Nullable;

/**
 * The box between a source and the monitors of a wall. It locks to a raster as a monitor does, and keeps it in a frame
 * store. From there it scans every monitor's part at the same time, each as a 640 x 480 signal, on a clock of its own.
 * Pixels are repeated or dropped to fit. Strokes need no store, and go through a {@link TileDeflection}.
 *
 * <p>It listens to the source only while a monitor is plugged in. Use it on the thread that runs the source.
 */
public final class WallProcessor {
    /** A monitor that is plugged in. */
    private record Outlet(Tile tile, VideoSink sink) {}

    private final SignalSource source;
    private final WallStore store = new WallStore(this::scanUntil);
    private final MonitorInputs inputs;
    private final Listeners<Outlet> outlets = new Listeners<>();
    private final int[] drives = new int[Wall.MONITOR.width()];
    private WallStore.Frame frame = store.take();

    /** Null while no monitor takes a raster. */
    private @Nullable Connection cable;

    /** The next dot that goes out. */
    private long dot;

    /** The dot at which the frame that first shows the picture in hand has gone out. */
    private long pictureEnd;

    /** Takes the cable that leads to it, and how its decoder and sync circuits are set. */
    public WallProcessor(SignalSource source, InputSpec spec) {
        this.source = source;
        inputs = MonitorInputs.forRaster(store, spec);
    }

    /** The sockets that the source feeds. */
    public MonitorInputs inputs() {
        return inputs;
    }

    /** The socket for one monitor. */
    public Output output(Tile tile) {
        return receiver -> source.xyOutput()
                .map(strokes -> strokes.connect(new TileDeflection(tile, receiver.xyInput())))
                .orElseGet(() -> connect(tile, receiver.videoInput()));
    }

    /** Whether it has a raster to scan. If not, it need not be kept up. */
    public boolean scanning() {
        return cable != null;
    }

    /** Scans up to the source's time, less any delay of the decoder. Call it whenever the source has run. */
    public void keepUp() {
        scanUntil(source.nowPicos() - inputs.delayPicos());
    }

    /** At the end of a run, scans on by itself until the monitors have shown all of the last frame that it took in. */
    public void finish() {
        if (store.hasNewFrame()) {
            long latched = (long) WallTiming.FORMAT.firstVisible(0) * WallTiming.FORMAT.lineDots();
            scanTo(Time.ceilDiv(dot - latched, WallTiming.FORMAT.frameDots()) * WallTiming.FORMAT.frameDots()
                    + latched
                    + 1);
        }
        scanTo(pictureEnd);
    }

    private Connection connect(Tile tile, VideoSink sink) {
        if (cable == null) {
            dot = WallTiming.CLOCK.ticksBefore(source.nowPicos());
            cable = source.output().connect(inputs);
        }
        WallTiming.start(sink, dot);
        Connection outlet = outlets.add(new Outlet(tile, sink));
        return () -> {
            outlet.disconnect();
            if (outlets.isEmpty() && cable != null) {
                cable.disconnect();
                cable = null;
            }
        };
    }

    private void scanUntil(long timePicos) {
        scanTo(WallTiming.CLOCK.ticksBefore(Math.max(0, timePicos)));
    }

    /** A new frame is taken from the store as the first line of the picture begins. */
    private void scanTo(long end) {
        FrameFormat format = WallTiming.FORMAT;
        while (dot < end) {
            int line = WallTiming.lineOf(dot);
            int from = (int) (dot % format.lineDots());
            int to = (int) Math.min(format.lineDots(), from + end - dot);
            if (from == 0 && line == format.firstVisible(0) && store.hasNewFrame()) {
                frame = store.take();
                pictureEnd = (dot / format.frameDots() + 1) * format.frameDots();
            }
            for (int i = 0; i < outlets.size(); i++) {
                Outlet outlet = outlets.get(i);
                if (format.visible(line) && to > format.blankingDots()) {
                    fetch(outlet.tile(), format.pictureLines() - 1 - format.scanOf(line));
                }
                WallTiming.send(outlet.sink(), line, from, to, drives);
            }
            dot += to - from;
        }
    }

    /** Reads one row of a monitor. Each of its pixels is the stored one that lies under its centre. */
    private void fetch(Tile tile, int y) {
        Wall wall = tile.wall();
        int[] stored = frame.lines()
                .get((2 * (tile.row() * Wall.MONITOR.height() + y) + 1) * frame.height() / (2 * wall.height()));
        int left = tile.column() * drives.length;
        if (stored.length == wall.width()) {
            System.arraycopy(stored, left, drives, 0, drives.length);
            return;
        }
        int divisor = 2 * wall.width();
        int column = (2 * left + 1) * stored.length / divisor;
        int remainder = (2 * left + 1) * stored.length % divisor;
        for (int x = 0; x < drives.length; x++) {
            drives[x] = stored[column];
            for (remainder += 2 * stored.length; remainder >= divisor; remainder -= divisor) {
                column++;
            }
        }
    }
}
