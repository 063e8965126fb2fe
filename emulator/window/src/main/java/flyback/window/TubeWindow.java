package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_MOD_SHIFT;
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
import flyback.monitor.optics.Framing;
import flyback.signal.cable.SignalSource;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.window.app.CaptureStore;
import flyback.window.inspector.Inspector;
import flyback.window.inspector.Transport;
import flyback.window.marks.BlankingSkip;
import flyback.window.marks.FaceMap;
import flyback.window.marks.FaceOverlay;
import flyback.window.widgets.Area;
import flyback.window.widgets.Palette;
import flyback.window.widgets.Widgets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWDropCallback;

/** The window's loop. Each frame takes input, runs the machines for the time that has passed, and draws. */
public final class TubeWindow {
    /**
     * How the window opens.
     *
     * @param size in window units; if empty, a size that suits the screen
     * @param speed emulated seconds for each real second
     * @param inspecting whether the inspector is open
     */
    public record Options(Optional<Size> size, Framing framing, double speed, boolean fullScreen, boolean inspecting) {
        public static final Options DEFAULT = new Options(Optional.empty(), Framing.WHOLE, 1, false, false);
    }

    /** The most host time that the machines get in one frame, so that the window keeps answering input. */
    private static final long BUDGET_NANOS = 50_000_000;

    /** While paused, the loop sleeps until there is input, but wakes this often to look for a saved file. */
    private static final double IDLE_SECONDS = 0.1;

    /** How many frames a paused window draws after input. A widget shows the effect of a press one frame late. */
    private static final int DRAWS_TO_SETTLE = 3;

    /** The height in pixels at which the window's proportions are worked out. */
    private static final int NOMINAL_HEIGHT = 480;

    /** The window's proportions with the inspector open. */
    private static final Size INSPECTOR_SHAPE = new Size(1280, 720);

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
    private final FaceOverlay faceOverlay;
    private final KeyHint hint;
    private final BlankingSkip blankingSkip;
    /** Null unless a course is being given. */
    private final @Nullable LessonWindow lesson;

    private final Pacer pacer = new Pacer(System.nanoTime());
    private boolean inspecting;
    private boolean resizedForInspector;
    private int pendingDraws;
    private String title = "";

    TubeWindow(GlWindow window, Widgets widgets, Session session, Options options) {
        this.window = window;
        this.widgets = widgets;
        this.session = session;
        inspecting = options.inspecting();

        transport = new Transport(session.runner(), options.speed());
        inspector = new Inspector(session.runner(), session.setupMenu(), session.output(), transport, session.marks());
        overlay = new Overlay(session.runner(), session.gallery());
        controls = new Controls(session, overlay::toast);
        monitors = new Monitors(session, options.framing());
        faceOverlay = new FaceOverlay(session.marks());
        blankingSkip = new BlankingSkip(faceOverlay);
        hint = new KeyHint(!inspecting
                && session.gallery().position().isEmpty()
                && session.teaching().isEmpty());
        capture = new Capture(session, overlay);
        pointer = new Pointer(widgets, monitors, controls, inspector, transport, session, () -> inspecting);
        lesson = session.teaching()
                .map(teaching ->
                        new LessonWindow(teaching, session, transport, inspector, monitors, this::setInspecting))
                .orElse(null);
    }

    /** Opens the window, and returns when it has closed. Call it on the main thread. It leaves the session open. */
    public static void open(Session session, Options options) throws NoWindow {
        Size shape = options.inspecting()
                ? INSPECTOR_SHAPE
                : SideBySide.around(SideBySide.slotsOf(session.viewers()), NOMINAL_HEIGHT);
        try (GlWindow window = GlWindow.open(options.size(), shape);
                Widgets widgets = new Widgets(session.fonts().stroke())) {
            if (options.fullScreen()) {
                window.toggleFullScreen();
            }
            new TubeWindow(window, widgets, session, options).loop();
        }
    }

    private void loop() {
        installCallbacks();
        // Some drivers ignore the swap interval, so the loop keeps its own pace, a little above the screen's.
        long shortestFrameNanos = 900_000_000L / window.refreshHertz();
        try (capture) {
            syncWithProgram();
            while (!glfwWindowShouldClose(window.handle()) && !session.runner().finished()) {
                if (idle()) {
                    glfwWaitEventsTimeout(IDLE_SECONDS);
                }
                long startNanos = System.nanoTime();
                runFrame(startNanos);
                long frameNanos = capture.recording()
                        ? 1_000_000_000 / CaptureStore.Recorder.FRAMES_PER_SECOND
                        : shortestFrameNanos;
                LockSupport.parkNanos(startNanos + frameNanos - System.nanoTime());
            }
        }
    }

    /** Runs one iteration of the loop. The argument is {@link System#nanoTime} at its start. */
    void runFrame(long startNanos) {
        glfwPollEvents();
        controls.pollGamepads();
        session.runner().pollForSave();
        if (lesson != null && lesson.poll()) {
            pendingDraws = DRAWS_TO_SETTLE;
        }
        syncWithProgram();
        controls.updateDevices();
        overlay.explainDevices(controls.help());
        pendingDraws = transport.stepping() ? DRAWS_TO_SETTLE : pendingDraws;
        runMachines(startNanos);
        if (!title.equals(title())) {
            title = title();
            glfwSetWindowTitle(window.handle(), title);
            pendingDraws = DRAWS_TO_SETTLE;
        }
        if (!idle()) {
            draw();
        }
    }

    private void installCallbacks() {
        long id = window.handle();
        glfwSetKeyCallback(
                id,
                (handle, key, scanCode, action, modifiers) -> onInput(() -> {
                    if (!viewKey(key, action, modifiers)) {
                        key(key, action, modifiers);
                    }
                }));
        glfwSetCharCallback(id, (handle, codePoint) -> controls.typed(codePoint));
        glfwSetMouseButtonCallback(
                id, (handle, button, action, modifiers) -> onInput(() -> pointer.button(button, action == GLFW_PRESS)));
        glfwSetScrollCallback(id, (handle, across, up) -> onInput(() -> pointer.scroll(up + across)));
        glfwSetCursorPosCallback(
                id,
                (handle, x, y) -> onInput(() -> {
                    float scale = window.framebuffer().width()
                            / (float) Math.max(1, window.size().width());
                    pointer.move((float) x * scale, (float) y * scale);
                }));
        glfwSetDropCallback(
                id, (handle, count, names) -> onInput(() -> session.open(Path.of(GLFWDropCallback.getName(names, 0)))));
        glfwSetWindowRefreshCallback(id, handle -> pendingDraws = DRAWS_TO_SETTLE);
    }

    /** Handles input, and makes a paused window draw its effect. */
    private void onInput(Runnable action) {
        pendingDraws = DRAWS_TO_SETTLE;
        action.run();
    }

    /** Whether nothing in the window can change until there is input. */
    private boolean idle() {
        return transport.paused()
                && pendingDraws == 0
                && !widgets.hasPendingInput()
                && !capture.recording()
                && !overlay.hasToast()
                && !hint.showing();
    }

    /** Brings the debuggers and the input up to date, because the program may have been replaced. */
    private void syncWithProgram() {
        if (inspecting && !resizedForInspector) {
            resizedForInspector = true;
            window.growToHeightOf(INSPECTOR_SHAPE);
        }
        transport.prepare(inspecting);
        faceOverlay.follow(session.viewers());
        controls.follow(session.viewers().get(0).source());
    }

    private void setInspecting(boolean open) {
        inspecting = open;
        syncWithProgram();
    }

    private void key(int code, int action, int modifiers) {
        controls.key(code, action);
        // A repeat is ignored while a step is in progress, or queued steps would go on after the key is released.
        boolean repeats = action == GLFW_REPEAT && !transport.stepping();
        Hotkey.of(code)
                .filter(hotkey -> action == GLFW_PRESS || (repeats && hotkey == Hotkey.STEP))
                .map(hotkey -> (modifiers & GLFW_MOD_SHIFT) != 0 ? hotkey.shifted() : hotkey)
                .ifPresent(this::handleHotkey);
    }

    /** Handles a {@link ViewKey}, and returns whether this was the press of one. */
    private boolean viewKey(int code, int action, int modifiers) {
        Optional<ViewKey> key =
                ViewKey.of(code).filter(unused -> action == GLFW_PRESS && (modifiers & GLFW_MOD_SHIFT) != 0);
        key.ifPresent(pressed -> overlay.toast(pressed.press(session.appearance(), session.marks())));
        return key.isPresent();
    }

    private void handleHotkey(Hotkey hotkey) {
        hint.dismiss();
        if (lesson != null && lesson.handle(hotkey)) {
            return;
        }
        switch (hotkey) {
            case KEYS -> overlay.toggle(Overlay.Popup.KEYS);
            case GALLERY -> overlay.toggle(Overlay.Popup.GALLERY);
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
                syncWithProgram();
                transport.step();
            }
            case STEP_BACK -> {
                inspecting = true;
                syncWithProgram();
                transport.stepBack();
            }
            case FULL_SCREEN -> window.toggleFullScreen();
            case SCREENSHOT -> capture.requestScreenshot();
            case NEXT -> session.gallery().move(1);
            case PREVIOUS -> session.gallery().move(-1);
            case CONTROL -> overlay.toast("End works the control of a lesson, which 'flyback learn' gives.");
            case ZOOM_IN -> pointer.zoom(2);
            case ZOOM_OUT -> pointer.zoom(0.5);
            case ZOOM_RESET -> monitors.showWhole();
            case CLOSE -> glfwSetWindowShouldClose(window.handle(), !overlay.dismiss() && !transport.cancelReplay());
        }
    }

    /** While recording, each frame advances by the same emulated time, however long it takes to write. */
    private void runMachines(long startNanos) {
        long duePicos = pacer.duePicos(startNanos, transport.speed());
        long recordedFramePicos = (long) (Time.SECOND * transport.speed() / CaptureStore.Recorder.FRAMES_PER_SECOND);
        long usualNanos = capture.recording() ? 10 * BUDGET_NANOS : BUDGET_NANOS;
        // During a replay only its progress changes, so less of the host's time goes on drawing.
        long budgetNanos = transport.rewinding() ? 3 * BUDGET_NANOS : usualNanos;
        if (lesson != null && lesson.seek(() -> System.nanoTime() - startNanos < 4 * BUDGET_NANOS)) {
            blankingSkip.stay(session.viewers().get(transport.focus()), transport.speed());
            pacer.reset();
            return;
        }
        SignalSource first = session.viewers().get(0).source();
        long before = first.nowPicos();
        long skipPicos = blankingSkip.duePicos(
                session.viewers().get(transport.focus()),
                session.viewers(),
                transport.speed(),
                transport.runningFreely());
        transport.run(
                Math.max(skipPicos, capture.recording() ? recordedFramePicos : duePicos),
                () -> System.nanoTime() - startNanos < budgetNanos);
        if (transport.runningFreely()) {
            pacer.recordProgress(first.nowPicos() - before, transport.speed());
        } else {
            pacer.reset();
        }
    }

    private String title() {
        return Stream.of(
                        session.title(),
                        lesson == null ? "" : lesson.title(),
                        transport.statusText(),
                        pacer.slowHostText())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" - "));
    }

    private void draw() {
        pendingDraws = Math.max(0, pendingDraws - 1);
        Size pixels = window.framebuffer();
        widgets.setLook(
                session.appearance().highContrast() ? Palette.HIGH_CONTRAST : Palette.STANDARD,
                TextScale.of(session.appearance().textPercent(), pixels, inspecting));
        float scale = widgets.scale(pixels);
        int width = inspecting ? Math.max(1, pixels.width() - Math.round(Inspector.WIDTH * scale)) : pixels.width();
        int captionPixels = Math.min(pixels.height() / 2, (int) (overlay.captionHeight(width / scale) * scale));
        monitors.enlargeCaptions(TextScale.ofCaptions(scale / Widgets.scaleFor(pixels), inspecting));
        float stripHeight = lesson == null ? 0 : lesson.stripHeight(width / scale);
        int floor = Math.min(pixels.height() - 1, captionPixels + (int) Math.ceil(stripHeight * scale));
        monitors.place(new Size(width, pixels.height() - floor), floor);
        if (inspecting || floor > 0) {
            widgets.clearWindow();
        }
        monitors.draw(transport.observerSpeed(), inspecting ? transport.focus() : -1);
        if (pixels.width() < 2 || pixels.height() < 2) {
            return;
        }
        capture.afterDraw(monitors);
        drawMarks(pixels);
        widgets.frame(pixels, () -> {
            float height = widgets.screen().height();
            inspector.show(
                    widgets,
                    Optional.of(new Area(width / scale, 0, Inspector.WIDTH, height))
                            .filter(area -> inspecting));
            overlay.show(widgets, new Area(0, 0, width / scale, height - stripHeight), captionPixels / scale);
            if (lesson != null) {
                lesson.showStrip(widgets, new Area(0, height - stripHeight, width / scale, stripHeight));
            }
        });
        glfwSwapBuffers(window.handle());
    }

    /** It comes after the capture, so that no mark is in a saved picture. */
    private void drawMarks(Size pixels) {
        double speed = transport.runningFreely() ? transport.speed() : 0;
        // A plain window shows just what a render does, so only the inspector and the lessons have borders.
        boolean bordered = monitors.zoomed() && (inspecting || lesson != null);
        for (int i = 0; bordered && i < session.viewers().size(); i++) {
            monitors.face(i)
                    .ifPresent(
                            face -> widgets.drawOver(pixels, face.area(), pen -> faceOverlay.paintBorder(pen, face)));
        }
        for (int i = 0;
                faceOverlay.hasMarks(speed, inspecting) && i < session.viewers().size();
                i++) {
            int monitor = i;
            monitors.face(i)
                    .ifPresent(face -> widgets.drawOver(
                            pixels, face.area(), pen -> faceOverlay.paint(pen, monitor, face, speed, inspecting)));
        }
        if (faceOverlay.hasMarks(speed, inspecting)) {
            widgets.drawOver(pixels, monitors.room(), pen -> faceOverlay.paintLegend(pen, monitors.room(), speed));
        }
        if (hint.showing()) {
            // On the first tube, it is clear of the captions.
            SideBySide.Area first = monitors.face(0).map(FaceMap::area).orElseGet(monitors::room);
            widgets.drawOver(pixels, monitors.room(), pen -> hint.paint(pen, first, System.nanoTime()));
        }
    }
}
