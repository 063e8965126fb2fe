package flyback.window;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_LINEAR;
import static org.lwjgl.opengl.GL33C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL33C.GL_RGBA8;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE15;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL33C.glActiveTexture;
import static org.lwjgl.opengl.GL33C.glBindFramebuffer;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL33C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL33C.glGenFramebuffers;
import static org.lwjgl.opengl.GL33C.glGenTextures;
import static org.lwjgl.opengl.GL33C.glTexImage2D;
import static org.lwjgl.opengl.GL33C.glTexSubImage2D;

import flyback.benchmarks.Workloads;
import flyback.cli.console.Console;
import flyback.cli.window.Launcher;
import flyback.formats.files.Feed;
import flyback.machine.Machine;
import flyback.monitor.optics.Framing;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.window.app.Catalogue;
import flyback.window.app.ProgramError;
import flyback.window.app.ProgramSource;
import flyback.window.widgets.Widgets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.lwjgl.BufferUtils;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Frames of the real window's loop with no pause between them, and plain blits of a 640 x 480 picture in the same
 * window. The displays {@code inspector} and {@code three} have the inspector open at its Beam panel.
 */
@State(Scope.Thread)
public class WindowTurns {
    private static final Size SIZE = new Size(960, 720);
    private static final Size INSPECTOR_SIZE = new Size(1280, 720);

    /** Emulated time, which JMH reports as the host's time for each unit. */
    @AuxCounters
    @State(Scope.Thread)
    public static class Clock {
        public long emulatedMicros;

        @Setup(Level.Iteration)
        public void reset() {
            emulatedMicros = 0;
        }
    }

    @Param({"raster", "vector", "composite", "inspector", "three", "plasma", "plato", "pdp", "el", "led", "stn", "tft"})
    public String display = "raster";

    private final IntBuffer picture = BufferUtils.createIntBuffer(640 * 480)
            .put(0, new Random(1).ints(640 * 480).toArray());
    private GlWindow window;
    private Session session;
    private TubeWindow tubes;

    @Setup
    public void open() throws NoWindow, ProgramError, IOException {
        boolean inspecting = display.equals("inspector") || display.equals("three");
        Size size = inspecting ? INSPECTOR_SIZE : SIZE;
        window = GlWindow.open(Optional.of(size), size);
        glfwSwapInterval(0);
        Program program = program();
        Launcher launcher = Launcher.withDefaults(new Console(System.in, System.out, System.err));
        ProgramSource source = launcher.source(() -> program);
        session = Session.ofProgram(
                source.load(), launcher.services(new Catalogue(List.of(), List.of(), file -> source)));
        TubeWindow.Options options = new TubeWindow.Options(Optional.of(size), Framing.WHOLE, 1, false, inspecting);
        tubes = new TubeWindow(window, new Widgets(session.fonts().stroke()), session, options);
        glActiveTexture(GL_TEXTURE15);
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 640, 480, 0, GL_BGRA, GL_UNSIGNED_BYTE, picture);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, glGenFramebuffers());
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    }

    @TearDown
    public void close() {
        window.close();
    }

    @Benchmark
    public void flyback(Clock clock) {
        Machine machine = session.viewers().get(0).machine().orElseThrow();
        long before = machine.nowPicos() / Time.MICROSECOND;
        tubes.runFrame(System.nanoTime());
        clock.emulatedMicros += machine.nowPicos() / Time.MICROSECOND - before;
    }

    @Benchmark
    public void baseline() {
        glfwPollEvents();
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 640, 480, GL_BGRA, GL_UNSIGNED_BYTE, picture);
        glBlitFramebuffer(0, 0, 640, 480, 0, 0, SIZE.width(), SIZE.height(), GL_COLOR_BUFFER_BIT, GL_LINEAR);
        glfwSwapBuffers(window.handle());
    }

    private Program program() throws IOException {
        return switch (display) {
            case "raster", "inspector" -> Workloads.assemble(Workloads.MOVING_PICTURE);
            case "composite" -> Workloads.assemble(".mode ntsc\n.cable composite\n" + Workloads.MOVING_PICTURE);
            case "vector" -> Workloads.assemble(Workloads.TURNING_STAR);
            case "three" -> galleryProgram("ThreeDisplays.java");
            default -> Workloads.assemble(".monitor " + display + "\n" + Workloads.MOVING_PICTURE);
        };
    }

    private static Program galleryProgram(String file) throws IOException {
        try (InputStream in = WindowTurns.class.getResourceAsStream("/flyback/gallery/" + file)) {
            return ProgramKind.JAVA.load(
                    file, Feed.of(Objects.requireNonNull(in, file).readAllBytes()), Path.of(""));
        }
    }
}
