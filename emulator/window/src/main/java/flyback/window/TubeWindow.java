package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetDropCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowRefreshCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import flyback.instruments.view.SideBySide;
import flyback.machine.Machine;
import flyback.monitor.optics.Framing;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.window.app.CaptureStore;
import flyback.window.inspector.Inspector;
import flyback.window.inspector.Transport;
import flyback.window.widgets.Area;
import flyback.window.widgets.Widgets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lwjgl.glfw.GLFWDropCallback;

/** The window's loop: take input, run the machines for the time that has passed, look at the tubes, draw. */
public final class TubeWindow {
    /**
     * How the window opens.
     *
     * @param speed emulated seconds in each real one
     */
    public record Opening(Optional<Size> size, Framing framing, double speed, boolean fullScreen, boolean inspecting) {
        public static final Opening USUAL = new Opening(Optional.empty(), Framing.WHOLE, 1, false, false);
    }

    /** Host time that the machines may have in one turn of the loop, so that input is always answered. */
    private static final long BUDGET_NANOS = 50_000_000;

    /** While paused, the loop sleeps until there is input, and looks for a saved file this often. */
    private static final double IDLE_SECONDS = 0.1;

    /** After input, a paused window draws so many times: a widget shows the effect of a press a frame later. */
    private static final int DRAWS_TO_SETTLE = 3;

    private static final Size MONITOR_SHAPE = new Size(640, 480);
    private static final Size WORKBENCH_SHAPE = new Size(1280, 720);

    private final GlWindow window;
    private final Session session;
    private final Widgets widgets;
    private final Controls controls;
    private final Transport transport;
    private final Inspector inspector;
    private final Overlay overlay;
    private final Monitors monitors;
    private final Capture capture;
    private final Pointer pointer;
    private final Pacer pacer = new Pacer(System.nanoTime());
    private boolean inspecting;
    private boolean inspected;
    private int drawsOwed;
    private String title = "";

    TubeWindow(GlWindow window, Widgets widgets, Session session, Opening opening) {
        this.window = window;
        this.widgets = widgets;
        this.session = session;
        inspecting = opening.inspecting();
        controls = new Controls(session);
        transport = new Transport(session.runner(), opening.speed());
        inspector = new Inspector(session.runner(), session.setupMenu(), session.output(), transport);
        overlay = new Overlay(session.runner(), session.gallery());
        monitors = new Monitors(session, opening.framing());
        capture = new Capture(session, overlay);
        pointer = new Pointer(widgets, monitors, controls, inspector, transport, session, () -> inspecting);
    }

    /** Shows until the user closes the window. It must be called on the main thread. */
    public static void open(Session session, Opening opening) throws NoWindow {
        Size shape = opening.inspecting()
                ? WORKBENCH_SHAPE
                : SideBySide.around(MONITOR_SHAPE, session.viewers().size());
        try (GlWindow window = GlWindow.open(opening.size(), shape);
                Widgets widgets = new Widgets(session.fonts().stroke())) {
            if (opening.fullScreen()) {
                window.toggleFullScreen();
            }
            new TubeWindow(window, widgets, session, opening).loop();
        }
    }

    private void loop() {
        listen();
        // Some drivers ignore the swap interval, so the loop keeps its own pace, a little above the screen's.
        long shortestTurn = 900_000_000L / window.refreshHertz();
        try (capture) {
            prepare();
            while (!glfwWindowShouldClose(window.handle()) && !session.runner().finished()) {
                if (idle()) {
                    glfwWaitEventsTimeout(IDLE_SECONDS);
                }
                long start = System.nanoTime();
                turn(start);
                long turn =
                        capture.recording() ? 1_000_000_000 / CaptureStore.Recorder.FRAMES_PER_SECOND : shortestTurn;
                LockSupport.parkNanos(start + turn - System.nanoTime());
            }
        }
    }

    /** One turn of the loop, which begins at a time of the host's. */
    void turn(long start) {
        glfwPollEvents();
        controls.pollGamepads();
        session.runner().pollForSave();
        prepare();
        drawsOwed = transport.stepping() ? DRAWS_TO_SETTLE : drawsOwed;
        runMachines(start);
        if (!title.equals(title())) {
            title = title();
            glfwSetWindowTitle(window.handle(), title);
            drawsOwed = DRAWS_TO_SETTLE;
        }
        if (!idle()) {
            draw();
        }
    }

    private void listen() {
        long id = window.handle();
        glfwSetKeyCallback(id, (handle, key, scanCode, action, modifiers) -> woken(() -> key(key, action)));
        glfwSetCharCallback(id, (handle, codePoint) -> controls.typed(codePoint));
        glfwSetMouseButtonCallback(
                id, (handle, button, action, modifiers) -> woken(() -> pointer.button(button, action == GLFW_PRESS)));
        glfwSetScrollCallback(id, (handle, across, up) -> woken(() -> pointer.scroll(up + across)));
        glfwSetCursorPosCallback(
                id,
                (handle, x, y) -> woken(() -> {
                    float scale = window.framebuffer().width()
                            / (float) Math.max(1, window.size().width());
                    pointer.move((float) x * scale, (float) y * scale);
                }));
        glfwSetDropCallback(
                id, (handle, count, names) -> woken(() -> session.open(Path.of(GLFWDropCallback.getName(names, 0)))));
        glfwSetWindowRefreshCallback(id, handle -> drawsOwed = DRAWS_TO_SETTLE);
    }

    private void woken(Runnable action) {
        drawsOwed = DRAWS_TO_SETTLE;
        action.run();
    }

    private boolean idle() {
        return transport.paused() && drawsOwed == 0 && !widgets.busy() && !capture.recording() && !overlay.hasNews();
    }

    private void prepare() {
        if (inspecting && !inspected) {
            inspected = true;
            window.makeRoomFor(WORKBENCH_SHAPE);
        }
        transport.prepare(inspecting);
        controls.follow(session.viewers().get(0).machine());
    }

    private void key(int code, int action) {
        controls.key(code, action);
        // A held key asks for no more steps than the host can take, or they would go on after its release.
        boolean repeats = action == GLFW_REPEAT && !transport.stepping();
        Hotkey.of(code)
                .filter(hotkey -> action == GLFW_PRESS || (repeats && hotkey == Hotkey.STEP))
                .ifPresent(this::obey);
    }

    private void obey(Hotkey hotkey) {
        switch (hotkey) {
            case KEYS -> overlay.toggle(Overlay.Sheet.KEYS);
            case GALLERY -> overlay.toggle(Overlay.Sheet.GALLERY);
            case INSPECTOR -> inspecting = !inspecting;
            case PANEL -> {
                inspecting = true;
                inspector.nextPanel();
            }
            case RESTART -> session.runner().restart();
            case PAUSE -> transport.togglePause();
            case SLOWER -> transport.setSpeed(transport.speed() / 10);
            case FASTER -> transport.setSpeed(transport.speed() * 10);
            case RECORD -> capture.toggleRecording();
            case STEP -> {
                inspecting = true;
                prepare();
                transport.step();
            }
            case FULL_SCREEN -> window.toggleFullScreen();
            case SCREENSHOT -> capture.screenshot();
            case NEXT -> session.gallery().move(1);
            case PREVIOUS -> session.gallery().move(-1);
            case CLOSER -> pointer.zoom(2);
            case FARTHER -> pointer.zoom(0.5);
            case WHOLE -> monitors.showWhole();
            case CLOSE -> glfwSetWindowShouldClose(window.handle(), !overlay.dismiss());
        }
    }

    /** A recording takes even steps of emulated time, however long its frames take to write. */
    private void runMachines(long start) {
        long due = pacer.due(start, transport.speed());
        long frame = (long) (Time.SECOND * transport.speed() / CaptureStore.Recorder.FRAMES_PER_SECOND);
        long budget = capture.recording() ? 10 * BUDGET_NANOS : BUDGET_NANOS;
        Machine first = session.viewers().get(0).machine();
        long before = first.now();
        transport.run(capture.recording() ? frame : due, () -> System.nanoTime() - start < budget);
        if (transport.keepingTime()) {
            pacer.ran(first.now() - before, transport.speed());
        } else {
            pacer.rest();
        }
    }

    private String title() {
        return Stream.of(session.title(), transport.state(), pacer.lag())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" - "));
    }

    private void draw() {
        drawsOwed = Math.max(0, drawsOwed - 1);
        Size pixels = window.framebuffer();
        float scale = Widgets.scaleFor(pixels);
        int width = inspecting ? Math.max(1, pixels.width() - Math.round(Inspector.WIDTH * scale)) : pixels.width();
        int floor = Math.min(pixels.height() / 2, (int) (overlay.captionHeight(width / scale) * scale));
        monitors.place(new Size(width, pixels.height() - floor), floor);
        if (inspecting || floor > 0) {
            Widgets.clearWindow();
        }
        monitors.draw(transport.seenSpeed());
        if (pixels.width() < 2 || pixels.height() < 2) {
            return;
        }
        capture.take(monitors);
        widgets.frame(pixels, () -> {
            float height = widgets.screen().height();
            inspector.show(
                    widgets,
                    Optional.of(new Area(width / scale, 0, Inspector.WIDTH, height))
                            .filter(area -> inspecting));
            overlay.show(widgets, new Area(0, 0, width / scale, height), floor / scale);
        });
        glfwSwapBuffers(window.handle());
    }
}
