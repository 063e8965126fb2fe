package flyback.cli;

import flyback.cli.lesson.Handout;
import flyback.cli.lesson.LessonFile;
import flyback.firmware.fonts.RomFonts;
import flyback.firmware.viewers.Slide;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.FileTree;
import flyback.formats.files.TextFile;
import flyback.formats.fonts.FontFile;
import flyback.formats.frames.FrameReader;
import flyback.formats.input.InputScript;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.ImageSequence;
import flyback.formats.pictures.ObjFile;
import flyback.formats.pictures.PaletteFile;
import flyback.formats.pictures.PixelValues;
import flyback.formats.pictures.Quantizer;
import flyback.formats.pictures.SmoothMesh;
import flyback.graphics.TileMap;
import flyback.instruments.probe.FrameGrabber;
import flyback.machine.memory.Depth;
import flyback.monitor.input.MonitorInputs;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.compiler.JavaProjects;
import flyback.toolchain.exercise.Exercises;
import flyback.toolchain.phosphors.PhosphorFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Takes bytes through each parser, and through the code that first trusts what it has read. No input reaches a file
 * outside one folder, starts a process, or has its Java compiled or loaded.
 */
final class FuzzReaders {
    /** The input has not been read, because it might name a file outside the folder. */
    static final class PassedOver extends RuntimeException {
        private static final long serialVersionUID = 1;

        PassedOver() {
            super("it might name a file outside the folder", null, false, false);
        }
    }

    /** What messages call the input. */
    private static final String NAME = "f";

    /** In dots or pixels. A larger frame or picture is read, but would be too slow to show. */
    private static final int LARGEST_SHOWN = 500_000;

    private static final RunPolicy PATIENT = new RunPolicy(Duration.ZERO, false);
    private static final Pattern LEAVES_FOLDER = Pattern.compile("[/\\\\]|\\.\\.|%[25]");
    private static final Pattern NAMES_FILE =
            Pattern.compile("(?iu)\\.(include|incbin|picture|mix|font|palette|phosphor)");

    /** It is longer than the name of any class can be, so a jar is searched for its programs and none is chosen. */
    private static final JavaOptions NO_CLASS = new JavaOptions(List.of(), Optional.of(" ".repeat(1 << 16)));

    private final Path folder;

    /** Fills a folder with the files that the samples name. Some readers write their input there too. */
    FuzzReaders(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        write("answer.fba", Samples.text("clear 1\n"));
        write("starter.fba", Samples.text("k = 2\n.macro dot x\npoint x, k\n.endm\n"));
        write("two.hex", Samples.text(Samples.HEX));
        write("a.pcx", Samples.pcx());
        write("a.c", Samples.text("int n;\nint main(void) {\n    for (;;) n++;\n}\n"));
    }

    /** A first line that has an equals sign is the list of wires. */
    void dump(byte[] bytes) {
        String first = latin1(bytes).lines().findFirst().orElse("");
        boolean listed = first.contains("=");
        Settings wires = listed ? refusing(() -> Settings.NONE.with(Setting.WIRES, first)) : Settings.NONE;
        signal(ProgramKind.VCD, Arrays.copyOfRange(bytes, listed ? first.length() : 0, bytes.length), wires);
    }

    void sound(byte[] bytes) {
        signal(ProgramKind.WAV, bytes, Settings.NONE);
    }

    /** The samples are at the lowest rate, so that a few thousand bytes hold many lines. */
    void composite(byte[] bytes) {
        ProgramKind kind =
                List.of(ProgramKind.S16, ProgramKind.NTSC, ProgramKind.PAL).get(bytes.length / 2 % 3);
        try (Run run = new Run(load(kind, bytes), Settings.NONE.with(Setting.RATE, "2M"), PATIENT)) {
            run.source()
                    .output()
                    .connect(MonitorInputs.forRaster(
                            FrameGrabber.attach(run.source(), (time, frame) -> {}),
                            run.settings().inputs()));
            run.runUntil(Time.SECOND);
        }
    }

    void frames(byte[] bytes) {
        byte[] mended = Checksums.ofPngs(bytes);
        FrameReader reader = FrameReader.open(Feed.of(mended).stream(NAME, false));
        while (reader.next().isPresent()) {
            // Reading is the test.
        }
        load(ProgramKind.FRAMES, mended).settings().board();
    }

    void tape(byte[] bytes) {
        run(load(ProgramKind.TAPE, Checksums.ofTape(bytes)));
    }

    void listing(byte[] bytes) {
        run(load(ProgramKind.VT11, bytes));
    }

    void macro11(byte[] bytes) {
        run(load(ProgramKind.MAC, bytes));
    }

    void executable(byte[] bytes) {
        load(ProgramKind.ELF, bytes);
    }

    void lesson(byte[] bytes) {
        Handout.of(LessonFile.read(NAME, text(bytes), program -> {}), "", "flyback learn");
    }

    void exercise(byte[] bytes) {
        requireNone(LEAVES_FOLDER, text(bytes).text());
        write(Exercises.FILE, bytes);
        Exercises.find(folder.toString());
    }

    /** What has been read must also be the same when it is recorded and read again. */
    void input(byte[] bytes) {
        for (InputScript.Entry entry : InputScript.read(text(bytes))) {
            String line = InputScript.write(0, entry.event());
            if (!InputScript.read(TextFile.of(NAME, line)).equals(List.of(new InputScript.Entry(0, entry.event())))) {
                throw new AssertionError(entry + " is recorded as " + line);
            }
        }
    }

    void assembly(byte[] bytes) {
        String source = text(bytes).text();
        if (NAMES_FILE.matcher(source).find()) {
            requireNone(LEAVES_FOLDER, source);
        }
        run(load(ProgramKind.FBA, bytes));
    }

    /** Bytes that do not begin as a jar are put in one: as a class, as a manifest, or else as a source. */
    void jar(byte[] bytes) {
        String start = latin1(bytes);
        String entry =
                start.startsWith("\u00CA") ? "a/B.class" : start.startsWith("M") ? JarFile.MANIFEST_NAME : "B.java";
        Path jar = write("f.jar", start.startsWith("P") ? bytes : FuzzSamples.jar(entry, bytes));
        FileTree.jar(jar)
                .read(JarFile.MANIFEST_NAME)
                .ifPresent(
                        manifest -> requireNone(LEAVES_FOLDER, latin1(manifest).replaceAll("\\s", "")));
        try {
            JavaProjects.of(jar, NO_CLASS);
        } catch (BadInput refusal) {
            if (String.valueOf(refusal.getMessage()).startsWith(jar + ": unknown program class")) {
                return;
            }
            throw refusal;
        }
        throw new AssertionError("a class has been chosen");
    }

    void tileMap(byte[] bytes) {
        TileMap map = refusing(() -> new TileMap(8, 8, text(bytes).text()));
        map.touches(-1, -1, 8 * map.columns() + 2, 8 * map.rows() + 2, "\n");
    }

    /** Only Flyback's own rewriting is tried. The compiler is taken to have blamed the first lines. */
    void dosC(byte[] bytes) {
        if (latin1(bytes).contains("..")) {
            throw new PassedOver();
        }
        dialect("preamble", dialect("withHeadersFound", dialect("textOf", bytes), folder));
        dialect("dropIncluded", new HashMap<>(Map.of("a.c", bytes)));
        dialect("inlineX86", Map.of("a.c", bytes), "a.c:2: a.c:9: undefined reference to `plot'");
    }

    void picture(byte[] bytes) {
        byte[] mended = Checksums.ofPngs(bytes);
        Artwork artwork = Artwork.read(NAME, mended);
        Settings.NONE.with(Setting.MODE, Slide.modeFor(artwork));
        if (artwork.image().getWidth() * artwork.image().getHeight() <= LARGEST_SHOWN) {
            artwork.withTransparencyNotice();
            PixelValues.of(artwork.imageWithAspect(), new Size(4, 3), Depth.EIGHT, List.of(), Quantizer.Dither.NONE);
            if (mended[0] == 'G') {
                ImageSequence frames = ImageSequence.open(write("f.gif", mended));
                IntStream.range(0, 4).forEach(number -> frames.frame(number, 4, 3));
            }
        }
    }

    /** Some formats are told by the file's name, which the length chooses. */
    void palette(byte[] bytes) {
        PaletteFile.read(bytes.length > 768 ? "f.act" : "f.pal", Checksums.ofPngs(bytes));
    }

    void recognised(byte[] bytes) {
        ProgramKind.guess(bytes.length % 4 == 0 ? "f.plt" : NAME, Feed.of(bytes));
    }

    /** Each line is a name and a value. */
    void settings(byte[] bytes) {
        Settings settings = refusing(() -> text(bytes).lines().stream()
                .map(line -> (line + " ").split(" ", 2))
                .map(words -> Settings.NONE.with(Names.find("setting", words[0], Setting.ALL, Setting::name), words[1]))
                .reduce(Settings.NONE, Settings::overriddenBy));
        if (!settings.files().isEmpty()) {
            throw new PassedOver();
        }
        refusing(() -> List.of(settings.machine(), settings.monitor(), settings.inputs(), settings.screen(true)));
    }

    void model(byte[] bytes) {
        SmoothMesh.of(ObjFile.read(text(bytes)));
    }

    /** Hershey's fonts are told by the file's name. They begin with a digit or a space. */
    void font(byte[] bytes) {
        FontFile.read(latin1(bytes).matches("(?s)[ 1].*") ? "f.jhf" : NAME, bytes, RomFonts.FONTS);
    }

    void phosphor(byte[] bytes) {
        PhosphorFile.read(NAME, text(bytes));
    }

    void displayFile(byte[] bytes) {
        Program program = load(ProgramKind.FBD, Checksums.ofDisplayFile(bytes));
        if (!program.settings().files().isEmpty()) {
            throw new PassedOver();
        }
        new ProgramListing(program).lines();
        run(program);
    }

    void tektronix(byte[] bytes) {
        run(load(ProgramKind.TEK, bytes));
    }

    private Program load(ProgramKind kind, byte[] bytes) {
        return kind.load(NAME, Feed.of(bytes), folder);
    }

    /** Plays and checks its first frames. */
    private void signal(ProgramKind kind, byte[] bytes, Settings options) {
        try (Run run = new Run(load(kind, bytes), options, PATIENT)) {
            if (isQuick(run.settings())) {
                SignalCheck check = new SignalCheck(run, run.outside().orElseThrow(), 0);
                run.play(new RunLength.Frames(4), () -> {});
                run.readNotices(notice -> {});
                if (run.source().frames() > 0) {
                    check.judge(Set.of(), false, OptionalDouble.empty());
                }
            }
        }
    }

    /** Runs it for a moment. */
    private static void run(Program program) {
        if (!isQuick(program.settings()) && program instanceof Program.ForProcessor) {
            return;
        }
        try (Run run = new Run(program, Settings.NONE.with(Setting.BAUD, "0"), PATIENT)) {
            run.runUntil(200 * Time.MICROSECOND);
            Optional<Throwable> thrown = run.failure().map(Failure::thrown);
            if (thrown.isPresent() && !(thrown.get() instanceof BadInput)) {
                throw new AssertionError("the run has failed", thrown.get());
            }
        }
    }

    private static boolean isQuick(Settings settings) {
        return settings.get(Setting.MODE)
                .filter(mode -> mode.frameDots() > LARGEST_SHOWN)
                .isEmpty();
    }

    /** For a parser whose caller adds the place to its {@link Refusal}. */
    private static <T> T refusing(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (Refusal refusal) {
            throw new BadInput(NAME + ": " + refusal.getMessage(), refusal);
        }
    }

    private static void requireNone(Pattern pattern, String text) {
        if (pattern.matcher(text).find()) {
            throw new PassedOver();
        }
    }

    /** The dialect is hidden in its package, whose only public way to it starts the compiler. */
    private static Object dialect(String name, Object... arguments) {
        try {
            Method method = Arrays.stream(
                            Class.forName("flyback.toolchain.c.DosDialect").getDeclaredMethods())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            method.setAccessible(true);
            return method.invoke(null, arguments);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(name, failure);
        }
    }

    private static TextFile text(byte[] bytes) {
        return TextFile.decode(NAME, bytes);
    }

    private static String latin1(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private Path write(String name, byte[] bytes) {
        try {
            // A new file is much quicker than one that is written over, which the system flushes to the disk.
            Files.deleteIfExists(folder.resolve(name));
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
