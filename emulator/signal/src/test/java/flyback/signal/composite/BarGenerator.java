package flyback.signal.composite;

import flyback.signal.time.Oscillator;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;
import flyback.signal.video.VideoSink;

/** A sync generator that sends 75% colour bars with the timing of CTA-861, written out dot by dot. */
final class BarGenerator {
    static final int[] BARS = {0xBFBFBF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0};
    static final int BAR_DOTS = 90;

    final int lineDots;
    final int frameLines;

    /** From the leading edge of sync to the picture, in dots. */
    final int leftDots;

    private final int topLines;
    private final int rows;

    private BarGenerator(int lineDots, int frameLines, int leftDots, int topLines, int rows) {
        this.lineDots = lineDots;
        this.frameLines = frameLines;
        this.leftDots = leftDots;
        this.topLines = topLines;
        this.rows = rows;
    }

    static BarGenerator of(TvStandard standard) {
        return standard == TvStandard.NTSC
                ? new BarGenerator(858, 525, 119, 18, 240)
                : new BarGenerator(864, 625, 132, 22, 288);
    }

    /** Sends one frame that begins with both syncs, after a lead-in of two. */
    void play(VideoSink sink, long dotHertz) {
        sink.start(new Oscillator(dotHertz, 0), 0, runs -> send(runs, 2 * frameLines));
        send(sink, frameLines + 2);
    }

    void send(VideoRuns sink, int lines) {
        int fieldDots = lineDots * frameLines / 2;
        int[] drive = new int[1];
        for (int dot = 0; dot < lines * lineDots; dot++) {
            int intoLine = dot % lineDots;
            int row = Math.floorDiv(dot % fieldDots - intoLine, lineDots) - topLines;
            sink.sync(SyncWire.HORIZONTAL, intoLine < 62);
            sink.sync(SyncWire.VERTICAL, dot % fieldDots < 3 * lineDots);
            int bar = Math.floorDiv(intoLine - leftDots, BAR_DOTS);
            if (row >= 0 && row < rows && bar >= 0 && bar < BARS.length) {
                drive[0] = BARS[bar];
                sink.picture(drive, 0, 1);
            } else {
                sink.blank(1);
            }
        }
    }
}
