package flyback.window.lesson;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Listing;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.input.InputEvent;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramRunner;
import flyback.window.app.TextOutput;
import flyback.window.inspector.Transport;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the place in a course, and sets the machine up for the step there. Each step starts from power-on, so it is the
 * same whatever came before it. Call it from the main thread only.
 */
public final class LessonPlayer {
    /**
     * A place in a course. Both numbers count from 0.
     */
    public record Position(int lesson, int step) {}

    /** The part of a step's set-up that belongs to the window. */
    public interface Window {
        /** Shows a view of the machines that are running now. */
        void show(StepView view, boolean programHasPointer);

        /** Opens the inspector, and attaches its debuggers. */
        void inspect();
    }

    /** A paused step shows the light that one frame of a 60 Hz host would, at the step's speed. */
    private static final long HOST_FRAME_PICOS = Time.SECOND / 60;

    /** On the way to a step's start, light that will not be seen is discarded this often. */
    private static final long DISCARD_PERIOD_PICOS = 20 * Time.MILLISECOND;

    private final Course course;
    private final ProgramRunner runner;
    private final Transport transport;
    private final Window window;
    private final TextOutput output;
    private Position position;
    private int choice;

    /** The listing of the program that the step started, by which a reload is noticed; null if it did not start. */
    private @Nullable Listing started;

    private String startedName = "";

    /** Whether the clock is still on its way to the step's start. */
    private boolean seeking;

    /** What is wrong with the lesson's file or with this step; null if nothing is. */
    private @Nullable String error;

    /** It does nothing until {@link #restart} is called. */
    public LessonPlayer(
            Course course,
            Position first,
            ProgramRunner runner,
            Transport transport,
            Window window,
            TextOutput output) {
        this.course = course;
        this.runner = runner;
        this.transport = transport;
        this.window = window;
        this.output = output;
        position = first;
    }

    public List<Lesson> lessons() {
        return course.lessons();
    }

    public Position position() {
        return position;
    }

    public Lesson lesson() {
        return lessons().get(position.lesson());
    }

    public LessonStep step() {
        return lesson().steps().get(position.step());
    }

    /** The index of the step's choice that is in force. */
    public int choice() {
        return choice;
    }

    /** What is wrong with the lesson. A program's own error is the runner's. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    /** The step after this one, which may be in the next lesson; empty at the end of the course. */
    public Optional<Position> next() {
        if (position.step() + 1 < lesson().steps().size()) {
            return Optional.of(new Position(position.lesson(), position.step() + 1));
        }
        return Optional.of(new Position(position.lesson() + 1, 0))
                .filter(at -> at.lesson() < lessons().size());
    }

    /** The step before this one, which may be the last of the lesson before; empty at the start of the course. */
    public Optional<Position> previous() {
        if (position.step() > 0) {
            return Optional.of(new Position(position.lesson(), position.step() - 1));
        }
        return Optional.of(position.lesson() - 1)
                .filter(index -> index >= 0)
                .map(index -> new Position(index, lessons().get(index).steps().size() - 1));
    }

    /** Goes to a step, with its first choice. It goes there even if the program does not start. */
    public void goTo(Position place) {
        position = place;
        choice = 0;
        restart();
    }

    /** Takes another of the step's choices. The machine runs on if only the view or the speed differs. */
    public void choose(int index) {
        StepProgram before = chosen().program();
        choice = index;
        boolean standing = error == null && runner.listing().equals(started);
        if (standing && before.equals(chosen().program()) && !before.paused() && fits()) {
            transport.setSpeed(chosen().speed());
            showView();
        } else {
            restart();
        }
    }

    /** Works the step's control: presses its button, or takes the next of its choices. */
    public void workControl() {
        ClockButton button = step().button().orElse(null);
        if (button == null) {
            if (step().choices().size() > 1) {
                choose((choice + 1) % step().choices().size());
            }
        } else if (button == ClockButton.AGAIN) {
            restart();
        } else if (!seeking) {
            button.step().ifPresentOrElse(this::take, transport::togglePause);
        }
    }

    /** Sets the step up afresh, with the choice that is in force. */
    public void restart() {
        error = null;
        boolean opened = runner.open(course.source(chosen().program()));
        started = opened ? runner.listing() : null;
        startedName = runner.programName();
        seeking = false;
        if (opened) {
            begin();
        }
    }

    /**
     * Takes up a lesson or a program that has been saved, and returns whether one was. Call it after the runner's poll.
     */
    public boolean pollForSave() {
        try {
            if (course.reload()) {
                int lesson = Math.min(position.lesson(), lessons().size() - 1);
                position = new Position(
                        lesson,
                        Math.min(position.step(), lessons().get(lesson).steps().size() - 1));
                choice = Math.min(choice, step().choices().size() - 1);
                restart();
                return true;
            }
        } catch (ProgramError refused) {
            refuse(refused.getMessage());
            return true;
        }
        if (started != null
                && !started.equals(runner.listing())
                && runner.programName().equals(startedName)) {
            started = runner.listing();
            error = null;
            begin();
            return true;
        }
        return false;
    }

    /** Whether the clock is still on its way to the step's start. {@link #seek} must then run it. */
    public boolean seeking() {
        return seeking;
    }

    public boolean paused() {
        return transport.paused();
    }

    /** Runs towards the step's start for as long as the host has time, and there pauses if the step says so. */
    public void seek(BooleanSupplier hostHasTime) {
        StepProgram program = chosen().program();
        long lastLookPicos = program.startPicos() - Math.round(HOST_FRAME_PICOS * transport.speed());
        while (seeking && hostHasTime.getAsBoolean()) {
            long now = nowPicos();
            if (now >= program.startPicos() || !transport.runningFreely()) {
                arrive();
                return;
            }
            long until =
                    now < lastLookPicos ? Math.min(lastLookPicos, now + DISCARD_PERIOD_PICOS) : program.startPicos();
            transport.run(until - now, hostHasTime);
            if (nowPicos() == lastLookPicos) {
                look();
            } else if (nowPicos() < lastLookPicos) {
                runner.viewers()
                        .forEach(viewer ->
                                viewer.observer().keepUp(viewer.source().nowPicos()));
            }
        }
    }

    private LessonStep.Choice chosen() {
        return step().choices().get(choice);
    }

    private void begin() {
        transport.breakpoints().clear();
        transport.setSpeed(chosen().speed());
        seeking = fits();
        if (!seeking) {
            return;
        }
        chosen().program()
                .pen()
                .ifPresent(pen -> runner.viewers().stream()
                        .flatMap(viewer -> viewer.machine().stream())
                        .distinct()
                        .forEach(machine -> runner.input(machine, 0, new InputEvent.Pointer(pen.x(), pen.y()))));
        showView();
    }

    private void showView() {
        window.show(chosen().view(), chosen().program().pen().isPresent());
    }

    /** Whether the running machine has the picture and the pixels that the step names. If not, the error says so. */
    private boolean fits() {
        List<Viewer> viewers = runner.viewers();
        if (chosen().view().focus() >= viewers.size()) {
            refuse(chosen().place() + ": this step inspects picture "
                    + (chosen().view().focus() + 1) + ", and has only " + viewers.size());
            return false;
        }
        StepView view = chosen().view();
        return areOn(viewers.get(0), Stream.concat(view.lookAt().stream(), chosen().program().pen().stream()))
                && areOn(viewers.get(view.focus()), Stream.concat(view.asked().stream(), view.probe().stream()));
    }

    private boolean areOn(Viewer viewer, Stream<Breakpoints.Position> pixels) {
        Extent screen = viewer.source().extent();
        Optional<Breakpoints.Position> outside = pixels.filter(
                        at -> at.x() >= screen.width() || at.y() >= screen.height())
                .findFirst();
        outside.ifPresent(at -> refuse(chosen().place() + ": in this step " + at.x() + "," + at.y()
                + " is off the screen, which is " + screen.width() + " x " + screen.height()));
        return outside.isEmpty();
    }

    private void arrive() {
        seeking = false;
        look();
        if (chosen().program().paused() && transport.runningFreely()) {
            transport.togglePause();
        }
        chosen().program().take().ifPresent(this::take);
    }

    private void take(Step size) {
        window.inspect();
        transport.step(size);
    }

    private void look() {
        for (Viewer viewer : runner.viewers()) {
            viewer.observer().skipToLastFrame(viewer.source().nowPicos(), transport.speed());
            viewer.look(transport.speed());
        }
    }

    private long nowPicos() {
        return runner.viewers().get(transport.focus()).source().nowPicos();
    }

    private void refuse(String message) {
        if (!message.equals(error)) {
            output.report(new ProgramError(message, null));
        }
        error = message;
    }
}
