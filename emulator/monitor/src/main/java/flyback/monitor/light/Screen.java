package flyback.monitor.light;

import flyback.monitor.sync.RasterSink;
import flyback.signal.xy.XySink;

/** The part of a monitor that turns placed dots and strokes into light. */
public interface Screen extends RasterSink, XySink, LightSource {}
