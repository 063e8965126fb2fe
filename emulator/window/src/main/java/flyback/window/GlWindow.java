package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_ANY_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_AUTO_ICONIFY;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_DEPTH_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_DONT_CARE;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_FORWARD_COMPAT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_NULL;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WAYLAND;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.GLFW_SCALE_TO_MONITOR;
import static org.lwjgl.glfw.GLFW.GLFW_STENCIL_BITS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorContentScale;
import static org.lwjgl.glfw.GLFW.glfwGetMonitorPos;
import static org.lwjgl.glfw.GLFW.glfwGetMonitors;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.glfw.GLFW.glfwGetVideoMode;
import static org.lwjgl.glfw.GLFW.glfwGetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwGetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwGetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSetErrorCallback;
import static org.lwjgl.glfw.GLFW.glfwSetWindowMonitor;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import flyback.signal.picture.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** A GLFW window with an OpenGL 3.3 core context. Use it on the main thread only. */
final class GlWindow implements AutoCloseable {
    private static final int FALLBACK_HERTZ = 60;

    private final GLFWErrorCallback errors = GLFWErrorCallback.create(this::noteError);

    /** Scratch arrays, in which GLFW returns a position or a size. */
    private final int[] outX = new int[1];

    private final int[] outY = new int[1];
    private String lastError = "no reason was given";
    private long handle;
    private boolean sizeRequested;

    /** The size and position to restore on leaving full screen. */
    private Size windowed = new Size(0, 0);

    private int windowedX;
    private int windowedY;

    private GlWindow() {}

    /**
     * Opens a window and makes its context current. With no size, it fits the proportions of {@code shape} to the
     * screen.
     */
    static GlWindow open(Optional<Size> size, Size shape) throws NoWindow {
        boolean onlyX11 = Platform.get() == Platform.LINUX && unset("WAYLAND_DISPLAY");
        if (onlyX11 && unset("DISPLAY")) {
            throw new NoWindow("there is no screen (DISPLAY is not set)");
        }
        // By default LWJGL uses sun.misc.Unsafe, which prints a warning. From Java 25 it can use the FFM API.
        if (Runtime.version().feature() >= 25) {
            Configuration.MEMORY_BACKEND.set(Configuration.MEMORY_BACKEND.get("ffm"));
        }
        GlWindow window;
        try {
            window = new GlWindow();
            glfwSetErrorCallback(window.errors);
            // If GLFW tried Wayland where there is none, the Wayland library would complain on standard error.
            glfwInitHint(GLFW_PLATFORM, onlyX11 ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
        } catch (LinkageError missing) {
            throw new NoWindow("the window's native libraries cannot be loaded (" + missing.getMessage() + ")");
        }
        try {
            window.create(size, shape);
            return window;
        } catch (NoWindow refusal) {
            window.close();
            throw refusal;
        }
    }

    long handle() {
        return handle;
    }

    /** The size in window units, which are also the units of the pointer's position. */
    Size size() {
        glfwGetWindowSize(handle, outX, outY);
        return new Size(outX[0], outY[0]);
    }

    /** The size in pixels. It may be 0 by 0 while the window is minimised. */
    Size framebuffer() {
        glfwGetFramebufferSize(handle, outX, outY);
        return new Size(outX[0], outY[0]);
    }

    /**
     * Makes the window at least as tall as a default window of this shape. It leaves alone a window that is full screen
     * or whose size the user gave.
     */
    void growToHeightOf(Size shape) {
        int height = screen().map(screen -> screen.fit(shape)).orElse(shape).height();
        if (!sizeRequested && glfwGetWindowMonitor(handle) == 0 && size().height() < height) {
            glfwSetWindowSize(handle, size().width(), height);
        }
    }

    /** Fills the screen that the window is on, in its present video mode, or goes back to being a window. */
    void toggleFullScreen() {
        if (glfwGetWindowMonitor(handle) != 0) {
            glfwSetWindowMonitor(handle, 0, windowedX, windowedY, windowed.width(), windowed.height(), GLFW_DONT_CARE);
            return;
        }
        windowed = size();
        glfwGetWindowPos(handle, outX, outY);
        windowedX = outX[0];
        windowedY = outY[0];
        screen().ifPresent(screen -> glfwSetWindowMonitor(
                handle,
                screen.handle(),
                0,
                0,
                screen.mode().width(),
                screen.mode().height(),
                screen.hertz()));
    }

    /** The refresh rate of the host's fastest monitor, since the window may be moved to any. */
    int refreshHertz() {
        return screens().stream()
                .mapToInt(Screen::hertz)
                .filter(hertz -> hertz > 0)
                .max()
                .orElse(FALLBACK_HERTZ);
    }

    @Override
    public void close() {
        if (handle != 0) {
            Callbacks.glfwFreeCallbacks(handle);
            glfwDestroyWindow(handle);
        }
        glfwTerminate();
        glfwSetErrorCallback(null);
        errors.free();
    }

    private void create(Optional<Size> requested, Size shape) throws NoWindow {
        if (!glfwInit() || glfwGetPlatform() == GLFW_PLATFORM_NULL) {
            throw new NoWindow("there is no screen (" + lastError + ")");
        }
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_DEPTH_BITS, 0);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        // A full-screen window stays up while the user works on another monitor.
        glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
        // A requested size needs scaling. The default one is a fraction of the screen, so it is scaled already.
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, requested.isPresent() ? GLFW_TRUE : GLFW_FALSE);
        sizeRequested = requested.isPresent();
        Size size = requested
                .or(() -> screens().stream().findFirst().map(screen -> screen.fit(shape)))
                .orElse(shape);
        handle = glfwCreateWindow(size.width(), size.height(), "Flyback", 0, 0);
        if (handle == 0) {
            throw new NoWindow("this screen has no OpenGL 3.3 (" + lastError + ")");
        }
        glfwMakeContextCurrent(handle);
        try {
            GL.createCapabilities();
        } catch (IllegalStateException | LinkageError missing) {
            throw new NoWindow("this screen has no OpenGL 3.3 (" + missing.getMessage() + ")");
        }
        glfwSwapInterval(1);
    }

    private static boolean unset(String variable) {
        return Objects.requireNonNullElse(System.getenv(variable), "").isEmpty();
    }

    /** The screen that the window is on. Wayland does not tell a window its place, so there it is the primary one. */
    private Optional<Screen> screen() {
        if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) {
            return screens().stream().findFirst();
        }
        Size size = size();
        glfwGetWindowPos(handle, outX, outY);
        return Screen.showing(outX[0], outY[0], size, screens());
    }

    /** The primary screen is the first. */
    private static List<Screen> screens() {
        List<Screen> screens = new ArrayList<>();
        PointerBuffer monitors = glfwGetMonitors();
        for (int i = 0; monitors != null && i < monitors.limit(); i++) {
            long monitor = monitors.get(i);
            GLFWVidMode mode = glfwGetVideoMode(monitor);
            int[] x = {0};
            int[] y = {0};
            float[] scale = {1};
            glfwGetMonitorPos(monitor, x, y);
            // Only Wayland gives modes in pixels and sizes windows in larger units. Elsewhere the two are alike.
            if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) {
                glfwGetMonitorContentScale(monitor, scale, null);
            }
            if (mode != null) {
                Size size = new Size(mode.width(), mode.height());
                screens.add(new Screen(monitor, x[0], y[0], size, mode.refreshRate(), Math.max(1, scale[0])));
            }
        }
        return screens;
    }

    /**
     * Keeps the error for the message if the window fails to open. Later errors are ignored, because Wayland refuses
     * many optional calls.
     */
    private void noteError(int code, long description) {
        lastError = GLFWErrorCallback.getDescription(description);
    }
}
