/**
 * The algorithms that choose the pixels of lines, curves, areas and characters. Start with {@link SpanSink}, which
 * receives the pixels and decides their paint, then read {@link Lines}, {@link Circles} and {@link AreaFill}. The
 * algorithms reuse their storage from call to call, so each instance belongs to one thread.
 */
package flyback.machine.drawing.scanconversion;
