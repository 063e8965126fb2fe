package flyback.window;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import flyback.machine.Machine;
import flyback.machine.clock.Time;
import flyback.machine.face.Monitor;
import flyback.machine.face.Optics;
import flyback.machine.face.Size;
import flyback.machine.observer.Eye;
import flyback.machine.tube.Exposure;
import flyback.machine.tube.Tube;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The window's loop: take input, run the machine for the time that has passed, look at the tube, draw. */
public final class TubeWindow {
    /** Host time that the machine may have in one turn of the loop, so that input is always answered. */
    private static final long BUDGET_NANOS = 50_000_000;

    /** The machine is run in slices of this much emulated time, between which the budget is checked. */
    private static final long SLICE = Time.MILLISECOND;

    private final GlWindow window;
    private final Show show;
    private final double speed;
    private final GlFace face = new GlFace();
    private final Pacer pacer;
    private Tube tube;
    private Eye eye;
    private @Nullable Exposure seen;
    private String title = "";

    private TubeWindow(GlWindow window, Show show, double speed) {
        this.window = window;
        this.show = show;
        this.speed = speed;
        pacer = new Pacer(speed, System.nanoTime());
        tube = show.tube();
        eye = new Eye(tube);
    }

    /**
     * Shows until the user closes the window. It must be called on the main thread.
     *
     * @param speed emulated seconds in each real one
     */
    public static void open(Show show, Optional<Size> size, double speed) throws NoWindow {
        try (GlWindow window = GlWindow.open(size, true)) {
            new Controls(window, show).listen();
            new TubeWindow(window, show, speed).loop();
        }
    }

    private void loop() {
        // Some drivers ignore the swap interval, so the loop keeps its own pace, a little above the screen's.
        long shortestTurn = 900_000_000L / window.refreshHertz();
        while (!glfwWindowShouldClose(window.handle()) && !show.over()) {
            long start = System.nanoTime();
            glfwPollEvents();
            runMachine(start);
            draw();
            LockSupport.parkNanos(start + shortestTurn - System.nanoTime());
        }
    }

    private void runMachine(long start) {
        Machine machine = show.machine();
        long target = machine.now() + pacer.due(start);
        while (machine.now() < target && System.nanoTime() - start < BUDGET_NANOS) {
            show.advance(Math.min(target, machine.now() + SLICE));
        }
        if (!tube.equals(show.tube())) {
            tube = show.tube();
            eye = new Eye(tube);
            seen = null;
        }
        Exposure latest = eye.look(machine.now(), speed);
        seen = latest != null ? latest : seen;
    }

    private void draw() {
        if (!title.equals(show.title())) {
            title = show.title();
            glfwSetWindowTitle(window.handle(), title);
        }
        Size size = window.framebuffer();
        if (size.width() > 0 && size.height() > 0) {
            seen = seen != null ? seen : new Exposure(tube.raster());
            face.draw(seen, tube.phosphor(), new Optics(Monitor.VGA, seen.raster(), size.width(), size.height()));
            glfwSwapBuffers(window.handle());
        }
    }
}
