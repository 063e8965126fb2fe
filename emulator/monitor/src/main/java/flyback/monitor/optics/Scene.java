package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;

/**
 * An exposure, and all that is needed to draw it.
 *
 * @param gain multiplies the mean light; it is the adaptation of the observer
 */
public record Scene(Exposure exposure, Phosphor phosphor, MonitorModel monitor, float gain) {}
