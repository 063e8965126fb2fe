package flyback.machine.controller;

import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.picture.Rgb;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.VideoSink;

/**
 * The controller's video socket in one mode. It holds back what has been scanned of a line until the line ends or the
 * clock stops, so that listeners get long runs however often the controller is caught up.
 */
final class OutputStage {
    private final Listeners<VideoSink> sinks;
    private final ScanTiming timing;
    private final PixelPipeline pipeline;
    private final SignalEncoder encoder;

    /** The stretch that has been scanned and not yet sent: its line, its dots within that, and its border's drive. */
    private int line;

    private int from;
    private int to;
    private int border;

    /** Starts the listeners that there are already on the first dot of the mode. */
    OutputStage(Listeners<VideoSink> sinks, ScanTiming timing, PixelPipeline pipeline) {
        this.sinks = sinks;
        this.timing = timing;
        this.pipeline = pipeline;
        encoder = new SignalEncoder(timing);
        for (int i = 0; i < sinks.size(); i++) {
            encoder.start(sinks.get(i), 0);
        }
    }

    /** Adds a listener, which hears the dots from one on. */
    Connection connect(VideoSink sink, long dot) {
        flush();
        encoder.start(sink, dot);
        return sinks.add(sink);
    }

    /** The dots of a line from one up to another have been scanned, counted from the start of its blanking. */
    void scanned(int scannedLine, int scannedFrom, int scannedTo, int borderDrive) {
        FrameFormat format = timing.format();
        boolean onlyPictureLeft = scannedFrom >= format.blankingDots() && format.visible(scannedLine);
        if (borderDrive != border && !onlyPictureLeft) {
            flush();
            border = borderDrive;
        }
        from = from == to ? scannedFrom : from;
        line = scannedLine;
        to = scannedTo;
        if (to == format.lineDots()) {
            flush();
        }
    }

    void flush() {
        for (int i = 0; from < to && i < sinks.size(); i++) {
            encoder.send(sinks.get(i), line, from, to, border, pipeline.signal());
        }
        from = to;
    }

    /** Tells a probe of each dot of a stretch that has just been scanned, on the line that begins at a dot. */
    void report(DotProbe probe, long lineDot, int first, int end, int borderDrive) {
        VideoMode mode = timing.mode();
        int onLine = timing.lineOf(lineDot);
        for (int intoLine = first; intoLine < end; intoLine++) {
            long dot = lineDot + intoLine;
            int x = intoLine - mode.across().blanking();
            boolean picture = x >= 0 && timing.format().visible(onLine);
            int outsidePicture = encoder.inBorder(onLine, intoLine) ? borderDrive : 0;
            probe.dot(new DotProbe.Dot(
                    timing.timeOf(dot),
                    timing.horizontalSync(dot) == mode.across().positiveSync(),
                    timing.verticalSync(dot) == mode.down().positiveSync(),
                    timing.status(dot),
                    picture ? pipeline.valueAt(x) : 0,
                    picture ? pipeline.signal()[x] & Rgb.WHITE : outsidePicture));
        }
    }
}
