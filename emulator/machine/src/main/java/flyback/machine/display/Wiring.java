package flyback.machine.display;

import flyback.machine.diagnostics.Notices;
import flyback.machine.input.InputDevices;

/** What every display is connected to, besides the processor that drives it. */
public record Wiring(InputDevices input, Notices notices, TestPoints testPoints) {}
