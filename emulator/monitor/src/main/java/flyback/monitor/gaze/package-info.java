/** An eye that follows a motion, and shutter glasses, in front of any screen. Start with {@link SlicedView}. */
package flyback.monitor.gaze;
