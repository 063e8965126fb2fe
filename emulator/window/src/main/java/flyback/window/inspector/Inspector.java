package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.signal.refusal.Names;
import flyback.window.app.CableMenu;
import flyback.window.app.FaceMarks;
import flyback.window.app.ProgramRunner;
import flyback.window.app.SetupMenu;
import flyback.window.app.TextOutput;
import flyback.window.app.ViewerMenu;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2i;

/** The pane beside the monitors: the controls for running and stepping, and under them one panel. */
public final class Inspector {
    /** In points. */
    public static final float WIDTH = 560;

    private static final String PANE = "inspector";

    private final ProgramRunner runner;
    private final TextOutput output;
    private final Transport transport;
    private final FaceMarks marks;
    private final PixelPanel pixel;
    private final ScopePanel scope = new ScopePanel();
    private final TubePanel tube = new TubePanel();
    private final DiagramPanel diagram = new DiagramPanel();
    private final BeamPanel beam = new BeamPanel();
    private final TablePanel table = new TablePanel();
    private final MemoryPanel memory = new MemoryPanel();
    private final ProgramPanel program = new ProgramPanel();
    private final TimeLine timeLine;
    private final SetupPanel setup;
    private final List<Panel> panels;
    private Panel shown;
    private Runnable restartAction;

    /** Whether the next frame is to show the pane from its top. */
    private boolean topDue;

    public Inspector(
            ProgramRunner runner, SetupMenu setupMenu, TextOutput output, Transport transport, FaceMarks marks) {
        this.marks = marks;
        pixel = new PixelPanel(marks);
        this.runner = runner;
        this.output = output;
        this.transport = transport;
        timeLine = new TimeLine(runner, transport);
        setup = new SetupPanel(setupMenu, new CableMenu(runner), new ViewerMenu(runner));
        panels = List.of(beam, table, memory, program, scope, pixel, tube, diagram, setup);
        shown = beam;
        restartAction = runner::restart;
    }

    /** Has the Restart button do something else than restart the program. It is called in the middle of a frame. */
    public void onRestart(Runnable action) {
        restartAction = action;
    }

    /** Whether clicks and the wheel on the tube are the inspector's, and not the program's. */
    public boolean hasPointer() {
        return !setup.programHasPointer();
    }

    public void givePointerToProgram(boolean given) {
        setup.givePointerToProgram(given);
    }

    public void scrollToTop() {
        topDue = true;
    }

    public void nextPanel() {
        shown = panels.get((panels.indexOf(shown) + 1) % panels.size());
    }

    /** Turns to a panel, and to one of its views if it has several. */
    public void turnTo(InspectorPage view) {
        shown = switch (view) {
            case TUBE, CLOSE_UP -> tube.select(view);
            case MEMORY, OFF_SCREEN, NUMBERS, POINTER_NUMBERS -> memory.select(view);
            case DIAGRAM -> diagram;
            case BEAM -> beam;
            case TABLE -> table;
            case PROGRAM -> program;
            case SCOPE, SCOPE_FIELD -> scope.select(view);
            case PIXEL -> pixel;
            case SET_UP -> setup;
        };
        if (shown.equals(scope) && transport.hasMachine()) {
            scope.placeMeter(transport.viewer());
        }
    }

    /** Reports the pixel of the focused monitor that is under the pointer, for the light meter and Memory. */
    public void hover(int x, int y) {
        scope.pointAt(new Breakpoints.Position(x, y));
        memory.pointAt(new Breakpoints.Position(x, y));
    }

    /** Shows why a pixel of the focused monitor looks as it does, and prints the same explanation. */
    private void ask(int x, int y) {
        FaceMarks.Pixel asked = new FaceMarks.Pixel(transport.focus(), x, y);
        marks.ask(asked);
        shown = pixel;
        if (transport.hasMachine()) {
            output.print(PixelPanel.facts(transport, asked).stream()
                    .map(Object::toString)
                    .toList());
        }
    }

    /** Asks about a pixel that was clicked, or if that is black, about the nearest lit one within so many pixels. */
    public void askNear(int x, int y, int reach) {
        Viewer viewer = transport.viewers().get(transport.focus());
        if (viewer.machine().filter(machine -> machine.display().hasPixels()).isEmpty()) {
            ask(x, y);
            return;
        }
        Vector2i lit =
                PixelSnap.nearestLit(x, y, reach, transport.analyserOf(viewer).pixels()::drive);
        ask(lit.x, lit.y);
    }

    /** Lays out the inspector. Call it in every frame, with an empty area while the inspector is closed. */
    public void show(Widgets ui, Optional<Area> area) {
        if (area.isEmpty() || !shown.equals(scope)) {
            scope.removeProbes();
        }
        if (topDue) {
            topDue = false;
            ui.scrollToTop(PANE);
        }
        area.ifPresent(place -> ui.pane(PANE, place, () -> {
            showRunControls(ui);
            shown = panels.get(ui.tabs(panels.stream().map(Panel::name).toList(), panels.indexOf(shown)));
            ui.canvas(1);
            if (transport.hasMachine() || shown.equals(setup) || shown.equals(scope)) {
                shown.show(ui, transport);
            } else {
                ui.text(
                        "The " + shown.name() + " panel looks inside a machine. " + runner.programName()
                                + " is a signal from outside, and has none.",
                        Colours.TEXT);
            }
        }));
    }

    private void showRunControls(Widgets ui) {
        ui.row(4);
        String action = transport.paused() ? "Run" : transport.rewinding() ? "Cancel" : "Pause";
        if (ui.choice(action + "  F6", transport.paused())) {
            transport.togglePause();
        }
        boolean restart = ui.button("Restart  F5");
        // The slider counts in half powers of ten.
        float notch = Math.round(2 * Math.log10(Math.min(1, transport.speed())));
        int moved = Math.round(ui.slider((float) (2 * Math.log10(Transport.SLOWEST)), notch, 0, 1));
        if (moved != (int) notch) {
            transport.setSpeed(Math.pow(10, Math.floorDiv(moved + 1, 2)) / (moved % 2 == 0 ? 1 : 3));
        }
        ui.label(" " + (transport.speed() == 1 ? "real time" : transport.speedText()), Colours.TEXT);
        showSteps(ui);
        timeLine.show(ui);
        Canvas status = ui.canvas(Widgets.LINE);
        status.text(
                0,
                0,
                transport.runningFreely()
                        ? transport.clockText() + (runner.replaying() ? "; input is replayed" : "; F1 lists the keys")
                        : transport.paused() || transport.rewinding() ? transport.statusText() : transport.clockText(),
                !transport.runningFreely() ? Colours.YELLOW : Colours.QUIET);
        if (restart) {
            restartAction.run();
            transport.prepare(true);
        }
    }

    private void showSteps(Widgets ui) {
        boolean hasCpu = transport.hasMachine() && transport.machine().bus().instructionSetCpu() != null;
        List<Step> steps = Arrays.stream(Step.values())
                .filter(step -> hasCpu || step != Step.CPU)
                .toList();
        ui.row(steps.size());
        if (!transport.hasMachine()) {
            if (ui.button("-frame Shift+F10")) {
                transport.stepBack();
            }
            if (ui.button("+frame F10")) {
                transport.step();
            }
            return;
        }
        for (Step step : steps) {
            // Six buttons leave no room for both the sign and the key.
            String withKey = (hasCpu ? "" : "+") + nameOf(step) + " F10";
            if (ui.button(step == transport.lastStepSize() ? withKey : "+" + nameOf(step))) {
                transport.step(step);
            }
        }
        ui.row(steps.size());
        for (Step step : steps) {
            if (ui.button("-" + nameOf(step))) {
                transport.stepBack(step);
            }
        }
    }

    private static String nameOf(Step step) {
        return step == Step.INSTRUCTION ? "instr." : Names.of(step);
    }
}
