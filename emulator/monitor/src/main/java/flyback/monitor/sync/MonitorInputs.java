package flyback.monitor.sync;

import flyback.signal.cable.Receiver;
import flyback.signal.video.VideoSink;
import flyback.signal.xy.XySink;

/** The two sockets on the back of a monitor, wired to a screen that can show either kind of signal. */
public record MonitorInputs(VideoSink videoInput, XySink xyInput) implements Receiver {
    public static <S extends RasterSink & XySink> MonitorInputs of(S screen) {
        return new MonitorInputs(new RasterScanner(screen), screen);
    }
}
