package flyback.machine.face;

import flyback.machine.tube.Exposure;
import flyback.machine.tube.Phosphor;

/** An exposure, and all that is needed to draw it. */
public record Scene(Exposure exposure, Phosphor phosphor, Monitor monitor, float gain) {}
