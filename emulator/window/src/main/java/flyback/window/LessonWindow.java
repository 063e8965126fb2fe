package flyback.window;

import flyback.instruments.debug.Breakpoints;
import flyback.signal.xy.Extent;
import flyback.window.app.FaceMarks;
import flyback.window.inspector.Inspector;
import flyback.window.inspector.Transport;
import flyback.window.lesson.LessonPlayer;
import flyback.window.lesson.StepView;
import flyback.window.widgets.Area;
import flyback.window.widgets.Widgets;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A course as the window gives it: the player, its strip, the keys that it takes over, and the view of each step. */
final class LessonWindow implements LessonPlayer.Window {
    private final Session session;
    private final Transport transport;
    private final Inspector inspector;
    private final Monitors monitors;
    private final Consumer<Boolean> setInspecting;
    private final LessonPlayer player;
    private final LessonStrip strip;
    /** Whether the step is to be set up before the next frame. */
    private boolean restartDue = true;

    /** The step that was last shown. Within one step the inspector stays scrolled, so that choices can be compared. */
    private LessonPlayer.Position shown;

    /** The consumer opens or closes the inspector, and has the transport take up the running machines. */
    LessonWindow(
            Session.Teaching teaching,
            Session session,
            Transport transport,
            Inspector inspector,
            Monitors monitors,
            Consumer<Boolean> setInspecting) {
        this.session = session;
        this.transport = transport;
        this.inspector = inspector;
        this.monitors = monitors;
        this.setInspecting = setInspecting;
        player = new LessonPlayer(
                teaching.course(), teaching.first(), session.runner(), transport, this, session.output());
        strip = new LessonStrip(player);
        shown = teaching.first();
        inspector.onRestart(() -> restartDue = true);
    }

    /** Sets up a step that is due, or takes up a saved file. Returns whether a paused window must be drawn again. */
    boolean poll() {
        if (restartDue) {
            restartDue = false;
            player.restart();
        }
        return player.pollForSave() || player.seeking();
    }

    /** Runs the clock if it is on its way to the step's start, and returns whether it was. */
    boolean seek(BooleanSupplier hostHasTime) {
        boolean seeking = player.seeking();
        player.seek(hostHasTime);
        return seeking;
    }

    /** In points, as is the width. */
    float stripHeight(float width) {
        return strip.height(width);
    }

    /** What is pressed acts at once, so call it after everything in the frame that reads the machines. */
    void showStrip(Widgets ui, Area area) {
        strip.show(ui, area);
    }

    /** Handles a key that means something else in a lesson, and returns whether it was one. */
    boolean handle(Hotkey hotkey) {
        switch (hotkey) {
            case NEXT -> player.next().ifPresent(strip::goTo);
            case PREVIOUS -> player.previous().ifPresent(strip::goTo);
            case GALLERY -> strip.toggleList();
            case RESTART -> player.restart();
            case CONTROL -> player.workControl();
            default -> {
                return hotkey == Hotkey.CLOSE && strip.dismiss();
            }
        }
        return true;
    }

    /** The place in the course, for the window's title. */
    String title() {
        return player.lesson().name() + " step " + (player.position().step() + 1)
                + (player.seeking() ? ", starting" : "");
    }

    @Override
    public void show(StepView view, boolean programHasPointer) {
        setInspecting.accept(view.page().isPresent());
        transport.focusOn(view.focus());
        monitors.setFraming(view.framing(session.viewers()));
        inspector.givePointerToProgram(programHasPointer);
        Extent screen = session.viewers().get(view.focus()).source().extent();
        Breakpoints.Position probe =
                view.probe().orElse(new Breakpoints.Position(screen.width() / 2, screen.height() / 2));
        inspector.hover(probe.x(), probe.y());
        view.page().ifPresent(inspector::turnTo);
        if (!player.position().equals(shown)) {
            shown = player.position();
            inspector.scrollToTop();
        }
        FaceMarks marks = session.marks();
        for (FaceMarks.Switch each : FaceMarks.Switch.values()) {
            marks.set(each, view.marks().contains(each));
        }
        marks.forgetPixels();
        view.asked().forEach(at -> marks.ask(new FaceMarks.Pixel(view.focus(), at.x(), at.y())));
    }

    @Override
    public void inspect() {
        setInspecting.accept(true);
    }
}
