package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_ESCAPE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F11;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_DOWN;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PAGE_UP;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_UNKNOWN;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import flyback.machine.clock.Time;
import flyback.machine.face.Framing;
import flyback.machine.face.Optics;
import flyback.machine.face.Scene;
import flyback.machine.face.Size;
import flyback.machine.face.Wall;
import flyback.machine.view.Viewer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.joml.Vector2f;

/** The window's loop: take input, run the machines for the time that has passed, look at the tubes, draw. */
public final class TubeWindow {
    /** Host time that the machines may have in one turn of the loop, so that input is always answered. */
    private static final long BUDGET_NANOS = 50_000_000;

    /** They are run in slices of this much emulated time, between which the budget is checked. */
    private static final long SLICE = 2 * Time.MILLISECOND;

    private static final Size MONITOR_SHAPE = new Size(640, 480);

    private final GlWindow window;
    private final Show show;
    private final Framing framing;
    private final double speed;
    private final Controls controls;
    private final Pacer pacer;
    private final List<GlFace> faces = new ArrayList<>();
    private final List<GlCaption> captions = new ArrayList<>();
    private String title = "";

    private TubeWindow(GlWindow window, Show show, Framing framing, double speed) {
        this.window = window;
        this.show = show;
        this.framing = framing;
        this.speed = speed;
        controls = new Controls(show);
        pacer = new Pacer(speed, System.nanoTime());
    }

    /**
     * Shows until the user closes the window. It must be called on the main thread.
     *
     * @param speed emulated seconds in each real one
     */
    public static void open(Show show, Optional<Size> size, Framing framing, double speed, boolean fullScreen)
            throws NoWindow {
        try (GlWindow window =
                GlWindow.open(size, Wall.around(MONITOR_SHAPE, show.viewers().size()))) {
            if (fullScreen) {
                window.toggleFullScreen();
            }
            new TubeWindow(window, show, framing, speed).loop();
        }
    }

    private void loop() {
        glfwSetKeyCallback(window.handle(), (handle, key, scanCode, action, modifiers) -> key(key, action));
        glfwSetCharCallback(window.handle(), (handle, codePoint) -> controls.typed(codePoint));
        glfwSetMouseButtonCallback(
                window.handle(), (handle, button, action, modifiers) -> controls.button(button, action == GLFW_PRESS));
        glfwSetScrollCallback(window.handle(), (handle, across, up) -> controls.scroll(up + across));
        glfwSetCursorPosCallback(window.handle(), (handle, x, y) -> point(x, y));
        // Some drivers ignore the swap interval, so the loop keeps its own pace, a little above the screen's.
        long shortestTurn = 900_000_000L / window.refreshHertz();
        while (!glfwWindowShouldClose(window.handle()) && !show.over()) {
            long start = System.nanoTime();
            glfwPollEvents();
            controls.pollGamepad();
            runMachines(start);
            draw();
            LockSupport.parkNanos(start + shortestTurn - System.nanoTime());
        }
    }

    private void key(int code, int action) {
        controls.key(code, action);
        switch (action == GLFW_PRESS ? code : GLFW_KEY_UNKNOWN) {
            case GLFW_KEY_ESCAPE -> glfwSetWindowShouldClose(window.handle(), true);
            case GLFW_KEY_F11 -> window.toggleFullScreen();
            case GLFW_KEY_PAGE_DOWN, GLFW_KEY_PAGE_UP -> {
                show.step(code == GLFW_KEY_PAGE_DOWN ? 1 : -1);
                controls.restart();
            }
            default -> {}
        }
    }

    /** The pointer comes in window units, from the top. */
    private void point(double x, double y) {
        Size pixels = window.framebuffer();
        double scale = pixels.width() / (double) Math.max(1, window.size().width());
        Wall wall = new Wall(pixels, show.viewers().size());
        int index = (int) Math.max(
                0, Math.min(wall.monitors() - 1, x * scale * wall.monitors() / Math.max(1, pixels.width())));
        Wall.Area area = wall.monitor(index);
        Viewer viewer = show.viewers().get(index);
        Vector2f picture = new Optics(viewer.monitor(), viewer.observer().tube().raster(), area.size(), framing)
                .pictureAt((float) (x * scale - area.x()), (float) (pixels.height() - y * scale - area.y()));
        controls.point(picture.x, picture.y);
    }

    private void runMachines(long start) {
        long target = now() + pacer.due(start);
        while (now() < target && System.nanoTime() - start < BUDGET_NANOS) {
            show.advance(Math.min(target, now() + SLICE));
            if (speed > 2) {
                show.viewers()
                        .forEach(viewer ->
                                viewer.observer().keepUp(viewer.machine().now()));
            }
        }
    }

    private long now() {
        return show.viewers().stream()
                .mapToLong(viewer -> viewer.machine().now())
                .min()
                .orElseThrow();
    }

    private void draw() {
        if (!title.equals(show.title())) {
            title = show.title();
            glfwSetWindowTitle(window.handle(), title);
        }
        Wall wall = new Wall(window.framebuffer(), show.viewers().size());
        boolean visible = wall.size().width() >= wall.monitors() && wall.size().height() > 1;
        for (int i = 0; i < wall.monitors(); i++) {
            Viewer viewer = show.viewers().get(i);
            if (i == faces.size()) {
                faces.add(new GlFace());
                captions.add(new GlCaption());
            }
            if (visible) {
                viewer.observer()
                        .tube()
                        .regrid(Optics.gridLinesFor(wall.monitor(i).size(), framing));
            }
            // A hidden window still looks, so that no backlog builds up.
            Scene scene = viewer.look(speed);
            if (visible) {
                faces.get(i).draw(scene, wall.monitor(i), framing);
            }
            if (visible && wall.monitors() > 1) {
                captions.get(i).draw(wall, i, viewer.caption(), show.font());
            }
        }
        if (visible) {
            glfwSwapBuffers(window.handle());
        }
    }
}
