package flyback.window.lesson;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Step;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a step of a lesson runs, and where its clock starts. A change to any of it needs a new machine.
 *
 * @param name a file beside the lesson, or else a bundled program
 * @param settings the text of each setting, by its name; they override the program's own
 * @param exposurePicos a camera's shutter; if it is empty, the observer is an eye
 * @param pen where the light pen is at power-on; if it is given, the mouse goes to the program
 * @param startPicos the clock is run to this time as fast as the host can, before the step is shown
 * @param take a step of the debugger that is then taken, which leaves the clock paused
 */
public record StepProgram(
        String name,
        Map<String, String> settings,
        OptionalLong exposurePicos,
        Optional<Breakpoints.Position> pen,
        long startPicos,
        boolean paused,
        Optional<Step> take) {}
