/**
 * How a monitor finds the raster in a video signal. Start with {@link RasterScanner}, which locks to the sync pulses
 * and gives a {@link RasterSink} each dot with its place.
 */
package flyback.monitor.sync;
