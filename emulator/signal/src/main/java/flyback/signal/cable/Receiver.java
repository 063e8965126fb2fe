package flyback.signal.cable;

import flyback.signal.composite.CompositeSink;
import flyback.signal.video.VideoSink;
import flyback.signal.xy.XySink;

/** Something that can be plugged into any {@link Output}, such as a monitor. */
public interface Receiver {
    VideoSink videoInput();

    CompositeSink compositeInput();

    XySink xyInput();
}
