package flyback.window.lesson;

import flyback.window.app.ProgramRunner;
import flyback.window.app.TextOutput;
import flyback.window.inspector.Transport;
import java.util.Optional;
import java.util.function.Consumer;

/** Plays the steps of a course with no window, to find those that do not work. */
public final class Rehearsal implements LessonPlayer.Window {
    private final ProgramRunner runner;
    private final Transport transport;
    private final LessonPlayer player;

    /** The runner may be running anything. */
    public Rehearsal(Course course, ProgramRunner runner, TextOutput output) {
        this.runner = runner;
        transport = new Transport(runner, 1);
        player = new LessonPlayer(course, new LessonPlayer.Position(0, 0), runner, transport, this, output);
    }

    public LessonPlayer player() {
        return player;
    }

    public Transport transport() {
        return transport;
    }

    /**
     * Plays each choice of a step up to its start, and presses its button once.
     *
     * @param runOnPicos how long a choice that is not paused then runs, so that a program which soon fails is found
     * @param onArrival is told of each choice, while the machine stands as the class would first see it
     * @return the place of the first choice that did not work; its cause has been reported
     */
    public Optional<String> play(
            LessonPlayer.Position position, long runOnPicos, Consumer<LessonStep.Choice> onArrival) {
        player.goTo(position);
        for (int i = 0; i < player.step().choices().size(); i++) {
            LessonStep.Choice choice = player.step().choices().get(i);
            if (i > 0) {
                player.choose(i);
            }
            settle();
            onArrival.accept(choice);
            transport.run(runOnPicos, () -> !runner.failed());
            if (player.step()
                    .button()
                    .filter(button -> button != ClockButton.AGAIN)
                    .isPresent()) {
                player.workControl();
                settle();
            }
            if (player.error().isPresent() || runner.error().isPresent()) {
                return Optional.of(choice.place());
            }
        }
        return Optional.empty();
    }

    /** Runs until the step's start has been reached, and any step of the debugger has ended. */
    public void settle() {
        while (player.seeking() && !runner.failed()) {
            player.seek(() -> !runner.failed());
        }
        transport.run(0, () -> !runner.failed());
    }

    @Override
    public void show(StepView view, boolean programHasPointer) {
        transport.prepare(view.page().isPresent());
        transport.focusOn(view.focus());
    }

    @Override
    public void inspect() {
        transport.prepare(true);
    }
}
