package flyback.window.lesson;

import flyback.instruments.debug.Step;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A button that a step of a lesson can offer for the clock. */
public enum ClockButton {
    DOT("Next dot", Step.DOT),
    LINE("Next line", Step.LINE),
    FIELD("Next field", Step.FIELD),
    INSTRUCTION("Next instruction", Step.INSTRUCTION),
    VECTOR("Next vector", Step.VECTOR),
    PAUSE("Pause or run", null),
    AGAIN("Again", null);

    private final String label;
    private final @Nullable Step step;

    ClockButton(String label, @Nullable Step step) {
        this.label = label;
        this.step = step;
    }

    public String label() {
        return label;
    }

    /** The step of the debugger that it takes, if it takes one. */
    Optional<Step> step() {
        return Optional.ofNullable(step);
    }
}
