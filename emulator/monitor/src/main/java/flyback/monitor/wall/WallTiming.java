package flyback.monitor.wall;

import flyback.signal.time.Oscillator;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;
import flyback.signal.video.VideoSink;

/** The signal that each monitor of a wall gets: 640 x 480 at 59.94 Hz, from VESA DMT 0x04. It keeps no state. */
final class WallTiming {
    static final Oscillator CLOCK = new Oscillator(25_175_000, 0);
    static final FrameFormat FORMAT = new FrameFormat(800, 640, 525, 480, 1, 45);

    /** The dots of a line at which horizontal sync begins and ends, counted from the start of its blanking. */
    private static final int SYNC_START = 16;

    private static final int SYNC_END = 112;

    /** The lines in whose horizontal pulses vertical sync begins and ends. */
    private static final int FIELD_SYNC_START = 10;

    private static final int FIELD_SYNC_END = 12;

    /** A monitor passes over the first field that it sees, measures two, and locks as the fourth begins. */
    private static final int LEAD_IN_FRAMES = 4;

    private WallTiming() {}

    /** Starts a monitor at any dot. */
    static void start(VideoSink sink, long dot) {
        int line = lineOf(dot);
        int intoLine = (int) (dot % FORMAT.lineDots());
        sink.start(CLOCK, dot, runs -> {
            int[] black = new int[FORMAT.pictureDots()];
            for (int each = 0; each < LEAD_IN_FRAMES * FORMAT.frameLines() + line; each++) {
                send(runs, each % FORMAT.frameLines(), 0, FORMAT.lineDots(), black);
            }
            send(runs, line, 0, intoLine, black);
        });
        sink.sync(SyncWire.HORIZONTAL, intoLine >= SYNC_START && intoLine < SYNC_END);
        sink.sync(SyncWire.VERTICAL, inFieldSync(intoLine < SYNC_START ? line - 1 : line));
    }

    static int lineOf(long dot) {
        return (int) (dot % FORMAT.frameDots() / FORMAT.lineDots());
    }

    /** Sends the dots of a line from one up to another. The drives are those of the line's whole picture. */
    static void send(VideoRuns sink, int line, int from, int to, int[] drives) {
        int pictureStart = FORMAT.visible(line) ? FORMAT.blankingDots() : FORMAT.lineDots();
        for (int at = from, end; at < to; at = end) {
            if (at == SYNC_START || at == SYNC_END) {
                sink.sync(SyncWire.HORIZONTAL, at == SYNC_START);
            }
            if (at == SYNC_START && inFieldSync(line) != inFieldSync(line - 1)) {
                sink.sync(SyncWire.VERTICAL, inFieldSync(line));
            }
            if (at >= pictureStart) {
                end = to;
                sink.picture(drives, at - pictureStart, end - at);
            } else {
                end = Math.min(to, at < SYNC_START ? SYNC_START : at < SYNC_END ? SYNC_END : pictureStart);
                sink.blank(end - at);
            }
        }
    }

    private static boolean inFieldSync(int line) {
        return line >= FIELD_SYNC_START && line < FIELD_SYNC_END;
    }
}
