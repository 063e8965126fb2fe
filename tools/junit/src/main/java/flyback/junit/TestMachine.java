package flyback.junit;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
import flyback.graphics.DisplayProgram;
import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.instruments.probe.Photodiode;
import flyback.machine.Machine;
import flyback.machine.controller.VideoController;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.export.Png;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Deadline;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import flyback.toolchain.settings.SetupReader;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;

/**
 * A machine for one test. Give it any settings, load a program or draw, run its clock, and examine the result. Use it
 * from one thread.
 *
 * <p>The clock moves only in the methods that say so, and they throw {@link AssertionError} if the program fails.
 * Coordinates have y up, and images have their top row first.
 */
public final class TestMachine implements AutoCloseable {
    /** A stroke of the lit beam, from (x0, y0) to (x1, y1). Its times are emulated seconds since power-on. */
    public record Vector(double start, double end, double x0, double y0, double x1, double y1) {}

    /** Mean linear light, where a steady white raster is 1. */
    public record Light(double red, double green, double blue, double luminance) {}

    /** While {@link #draw} waits for a drawing, the clock runs in steps of this many picoseconds. */
    private static final long DRAWING_STEP = 20 * Time.MICROSECOND;

    private static final long LONGEST_DRAWING = 60 * Time.SECOND;

    static {
        // Without this, JOML's use of sun.misc.Unsafe draws a warning from Java 24 on.
        System.getProperties().putIfAbsent("joml.nounsafe", "true");
    }

    private Settings settings = Settings.NONE;
    private JavaOptions java = JavaOptions.NONE;
    private Duration patience = RunPolicy.UNATTENDED.patience();
    private @Nullable Size tubeSize;
    private @Nullable InstrumentedRun instrumented;
    private @Nullable DirectDrawing direct;

    /** Creates a machine for a test that does not use {@link FlybackExtension}. The caller must close it. */
    public TestMachine() {}

    /**
     * Overrides a setting, which is named as on the command line: {@code set("mode", "svga")}. Call it before a program
     * is loaded. The setting {@code patience} is how long Java code may compute without letting the emulated clock run,
     * such as "2min", or "0" for no limit.
     */
    public TestMachine set(String name, String value) {
        checkOff();
        List<String> names = Stream.concat(Setting.ALL.stream().map(Setting::name), Stream.of("patience"))
                .toList();
        Optional<Setting<?>> setting = Setting.named(Names.find("setting", name, names, each -> each));
        if (setting.isPresent()) {
            settings = settings.with(setting.get(), value);
        } else {
            patience = Duration.ofNanos(value.strip().equals("0") ? 0 : Time.parse(value) / Time.NANOSECOND);
        }
        return this;
    }

    /**
     * Connects a tube, for {@link #tube} and {@link #light}. The size is that of its image, in pixels. Call it before a
     * program is loaded. It makes a run slower.
     */
    public TestMachine withTube(int width, int height) {
        checkOff();
        tubeSize = Size.parse(width + "x" + height);
        return this;
    }

    /** Gives the jars and folders of classes that a Java program uses, as {@code --class-path} does. */
    public TestMachine withClassPath(Path... entries) {
        checkOff();
        java = new JavaOptions(List.of(entries), java.className());
        return this;
    }

    /** Names the class to run from a file, a folder or a jar that has several, as {@code --class} does. */
    public TestMachine withClass(String name) {
        checkOff();
        java = new JavaOptions(java.classPath(), Optional.of(name));
        return this;
    }

    /** Loads any file, folder or jar that {@code flyback run} accepts. */
    public TestMachine load(Path file) {
        return load(file, new String[0]);
    }

    /**
     * Loads a file, a folder or a jar, and passes it the arguments that would follow {@code --} on the command line.
     */
    public TestMachine load(Path file, String... arguments) {
        if (Files.isDirectory(file)) {
            return switchOn(ProgramKind.loadFolder(file, java).withArguments(List.of(arguments)));
        }
        Feed bytes = Feed.of(InputFiles.read(file));
        Program program =
                ProgramKind.guess(file.toString(), bytes).load(file.toString(), bytes, file.resolveSibling(""), java);
        return switchOn(program.withArguments(List.of(arguments)));
    }

    /** Loads Java code, with its {@code @Setup} if it has one. */
    public TestMachine load(DisplayProgram program) {
        Settings asked = SetupReader.read(program.getClass(), (element, cause) -> new BadInput(element + ": " + cause));
        return switchOn(new Program.Resident("the program", asked, unused -> program));
    }

    /** Loads assembly source. */
    public TestMachine assemble(String source) {
        return switchOn(ProgramKind.FBA.load("source", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of("")));
    }

    /**
     * Makes drawing calls, and runs the clock until they are done. It may be called repeatedly, but not on a machine
     * that has loaded a program.
     */
    public TestMachine draw(DisplayProgram drawing) {
        DirectDrawing canvas = direct != null ? direct : new DirectDrawing();
        if (direct == null) {
            load(canvas);
            direct = canvas;
        }
        canvas.submit(drawing);
        for (long limit = nowPicos() + LONGEST_DRAWING; canvas.busy(); runUntil(nowPicos() + DRAWING_STEP)) {
            if (nowPicos() > limit) {
                throw new AssertionError("the drawing has not returned in " + Time.format(LONGEST_DRAWING)
                        + "; load a program that never ends");
            }
        }
        return this;
    }

    /** Schedules the events of an input script, such as {@code "100ms press right"}. Their times count from now. */
    public TestMachine input(String script) {
        InputScript.read(TextFile.of("input", script))
                .forEach(entry -> machine().input().schedule(nowPicos() + entry.timePicos(), entry.event()));
        return this;
    }

    /** Runs the clock for a span of emulated time. */
    public TestMachine run(Duration time) {
        runUntil(nowPicos() + time.toNanos() * Time.NANOSECOND);
        return this;
    }

    /** Runs until {@code count} more scan lines have begun. A frame begins with its vertical blanking. */
    public TestMachine runLines(int count) {
        runUntil(machine().timer().linesAfter(nowPicos(), count));
        return this;
    }

    /** Runs until {@code count} more frames, or passes of random scan, have ended. */
    public TestMachine runFrames(int count) {
        Deadline deadline = new Deadline(
                new RunLength.Frames(frames() + count), instrumented().run());
        while (!deadline.passed()) {
            runUntil(deadline.nextStop());
        }
        return this;
    }

    /**
     * On a machine with two heads, chooses the head, 0 (the default) or 1, whose memory, lookup table, signal and light
     * are read from now on. The assertions about faults and rates cover both heads.
     */
    public TestMachine head(int number) {
        instrumented().examine(number);
        return this;
    }

    /** How many frames have ended. */
    public long frames() {
        return machine().display().frames();
    }

    /** Emulated time since power-on, in seconds. */
    public double seconds() {
        return Time.seconds(nowPicos());
    }

    /** The current value of a pixel of the displayed page. Row 0 is at the bottom. */
    public int value(int x, int y) {
        return controller(x, y).shownRow(y)[x];
    }

    /** An entry of the lookup table now, as 0xRRGGBB. */
    public int tableEntry(int index) {
        return machine().display().table().entry(index);
    }

    /** A pixel's colour, 0xRRGGBB, in the last whole frame of the signal. Row 0 is at the bottom. */
    public int color(int x, int y) {
        return lastFrame(controller(x, y)).at(x, y);
    }

    /** The RGB levels that were sent to the monitor in the last whole frame, with an image pixel for each pixel. */
    public BufferedImage signal() {
        return Png.image(lastFrame(controller(0, 0)));
    }

    /** The strokes of the last whole pass, or of a storage tube's page. */
    public List<Vector> strokes() {
        return instrumented().strokes().stream()
                .map(s -> new Vector(
                        Time.seconds(s.startPicos()), Time.seconds(s.endPicos()), s.x0(), s.y0(), s.x1(), s.y1()))
                .toList();
    }

    /**
     * What a viewer sees of the last whole frame, on all the monitors. This needs {@link #withTube}. A media wall is a
     * frame behind the signal.
     */
    public BufferedImage tube() {
        return Png.image(instrumented().photograph());
    }

    /** A pixel's mean light in the last whole frame, where steady white is 1. This needs {@link #withTube}. */
    public Light light(int x, int y) {
        return lightOf(instrumented().light(null, x, y));
    }

    /** A pixel's mean light in the last whole frame, on the named monitor. This needs {@link #withTube}. */
    public Light light(String monitor, int x, int y) {
        return lightOf(instrumented().light(monitor, x, y));
    }

    private static Light lightOf(Photodiode.Reading light) {
        return new Light(light.red(), light.green(), light.blue(), light.luminance());
    }

    /** Runs to the end of a frame, counted from 0, and asserts that a pixel of its signal is this 0xRRGGBB. */
    public TestMachine assertColor(long frame, int x, int y, int rgb) {
        if (frame < frames() - 1) {
            throw new Refusal("frame " + frame + " has gone; the last is " + (frames() - 1));
        }
        if (frame >= frames()) {
            runFrames(Math.toIntExact(frame + 1 - frames()));
        }
        Assertions.assertEquals(Rgb.text(rgb), Rgb.text(color(x, y)), "pixel " + x + "," + y + " in frame " + frame);
        return this;
    }

    /** Asserts that no frame so far was scanned in the middle of an update, or showed rows from two pages. */
    public TestMachine assertNoTearing() {
        return assertNo(Finding.Type.TEARING);
    }

    /** Asserts that every lookup-table write so far was made during blanking, even one that had no visible effect. */
    public TestMachine assertTableWritesOnlyInBlanking() {
        return assertNone(report().writesOutsideBlanking().stream());
    }

    /** Asserts that no picture so far was too late for its refresh, and that no pass of random scan was too long. */
    public TestMachine assertNoMissedRefresh() {
        return assertNo(Finding.Type.MISSED_REFRESH);
    }

    /** Asserts that the refresh rate so far has been high enough for the phosphor not to flicker. */
    public TestMachine assertNoFlicker() {
        return assertNo(Finding.Type.FLICKER);
    }

    /** Asserts that no large area has flashed more than three times in a second. This is not a certification. */
    public TestMachine assertNoFlashing() {
        return assertNo(Finding.Type.FLASHING);
    }

    /** Asserts that the program has not repeatedly drawn something that was neither displayed nor copied. */
    public TestMachine assertAllDrawingShown() {
        return assertNo(Finding.Type.NEVER_SHOWN);
    }

    /** Asserts the mean rate of fields or passes so far, to within a tolerance in hertz. */
    public TestMachine assertRefreshRate(double hertz, double tolerance) {
        Assertions.assertEquals(hertz, report().refreshHertz(), tolerance, "refreshes a second");
        return this;
    }

    /** Asserts the mean rate so far of frames that differ from the frame before, to within a tolerance in hertz. */
    public TestMachine assertPictureRate(double hertz, double tolerance) {
        if (frames() < 2) {
            throw new IllegalStateException("a rate of pictures needs two frames to compare; run more frames first");
        }
        Assertions.assertEquals(hertz, report().pictureHertz(), tolerance, "new pictures a second");
        return this;
    }

    /** Asserts that the display processor has been working for at most this fraction of the time, from 0 to 1. */
    public TestMachine assertProcessorBusyAtMost(double share) {
        return assertBusyAtMost("processor", share, report().processorBusy());
    }

    /**
     * Asserts that the CPU has been working for at most this fraction of the time, from 0 to 1. A Java program works
     * while it sends commands, while it writes to the frame buffer, and in {@code Graphics.work}.
     */
    public TestMachine assertCpuBusyAtMost(double share) {
        return assertBusyAtMost("CPU", share, report().cpuBusy());
    }

    /** Switches the machine off, and ends its program. */
    @Override
    public void close() {
        if (instrumented != null) {
            instrumented.run().close();
        }
    }

    private TestMachine assertNo(Finding.Type type) {
        return assertNone(report().findings().stream().filter(finding -> finding.type() == type));
    }

    private TestMachine assertNone(Stream<Finding> findings) {
        List<String> found = findings.map(instrumented()::describe).toList();
        if (!found.isEmpty()) {
            throw new AssertionError(String.join("\n", found));
        }
        return this;
    }

    private TestMachine assertBusyAtMost(String part, double most, double busy) {
        if (!(most >= 0 && most <= 1)) {
            throw new Refusal("the share is " + most + ", and must be from 0 to 1");
        }
        if (busy > most) {
            throw new AssertionError(String.format(
                    Locale.ROOT, "the %s was busy for %.3f of the time, and may be for %.3f", part, busy, most));
        }
        return this;
    }

    private Report report() {
        if (frames() == 0) {
            throw new IllegalStateException("no frame has ended, so there is nothing to check yet");
        }
        return instrumented().report();
    }

    private void runUntil(long time) {
        if (direct != null) {
            direct.idleUntil(time);
        }
        instrumented().runUntil(time);
    }

    private TestMachine switchOn(Program program) {
        checkOff();
        instrumented = new InstrumentedRun(program, settings, patience, tubeSize);
        return this;
    }

    private void checkOff() {
        if (instrumented != null) {
            throw new IllegalStateException(
                    "the machine has a program already; settings come first, and then one program");
        }
    }

    private InstrumentedRun instrumented() {
        if (instrumented == null) {
            throw new IllegalStateException("load a program or draw first");
        }
        return instrumented;
    }

    private Machine machine() {
        return instrumented().head();
    }

    private long nowPicos() {
        return machine().nowPicos();
    }

    private VideoController controller(int x, int y) {
        if (!machine().display().hasPixels()) {
            throw new IllegalStateException("only a raster has memory and a signal; use strokes() or light()");
        }
        if (!machine().controller().layout().contains(x, y)) {
            throw new Refusal(x + "," + y + " is off the screen");
        }
        return machine().controller();
    }

    private static Picture lastFrame(VideoController controller) {
        return controller.lastFrame().orElseThrow(() -> new IllegalStateException("no frame has ended yet"));
    }
}
