package flyback.window.lesson;

import java.util.List;
import java.util.Optional;

/**
 * One step of a lesson. Its control is either several choices or a button, or it has none.
 *
 * @param text what to watch
 * @param choices never empty; the step opens with the first, which has no label if it is alone
 */
public record LessonStep(String title, String text, List<Choice> choices, Optional<ClockButton> button) {
    /**
     * One way to set the step up.
     *
     * @param place the file and the line at which it is written, for messages
     * @param speed emulated seconds for each real second
     */
    public record Choice(String label, String place, StepProgram program, double speed, StepView view) {}
}
