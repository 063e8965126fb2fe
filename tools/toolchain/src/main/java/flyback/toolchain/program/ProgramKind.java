package flyback.toolchain.program;

import flyback.firmware.viewers.FramePlayer;
import flyback.firmware.viewers.ShadedTurntable;
import flyback.firmware.viewers.Slide;
import flyback.firmware.viewers.Turntable;
import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.files.Feed;
import flyback.formats.files.FileFormat;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.formats.frames.FrameReader;
import flyback.formats.frames.PictureRun;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.ObjFile;
import flyback.graphics.DisplayProgram;
import flyback.signal.composite.TvStandard;
import flyback.signal.refusal.Names;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.BinaryFormat;
import flyback.toolchain.c.CCompiler;
import flyback.toolchain.c.RiscVProgram;
import flyback.toolchain.compiler.JavaOptions;
import flyback.toolchain.compiler.JavaProjects;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.awt.image.IndexColorModel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The kinds of file that can be run. */
public enum ProgramKind {
    FBA("fba"),
    FBD("fbd"),
    JAVA("java"),
    JAR("jar"),
    C("c"),
    ELF("elf"),
    TEK("tek", "plt"),
    VT11("vt11"),
    MAC("mac"),
    TAPE("lda", "ptap"),
    IMAGE(Artwork.EXTENSIONS.toArray(String[]::new)),
    OBJ("obj"),
    /** Sampled composite whose standard is to be guessed. The next two give it. */
    S16("s16"),
    NTSC(),
    PAL(),
    WAV("wav"),
    VCD("vcd"),
    FRAMES("y4m", "ppm", "pgm", "pbm", "pnm");

    private final List<String> extensions;

    ProgramKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** By its name or any of its extensions. */
    public static ProgramKind parse(String text) {
        return byExtension(text.toLowerCase(Locale.ROOT))
                .orElseGet(() -> Names.parse("kind of program", text, values()));
    }

    /** Tells a file's kind by its content and its name, or refuses it and says what it is. */
    public static ProgramKind guess(String name, Feed feed) {
        return Recogniser.kindOf(name, feed);
    }

    /** Refuses input that has no bytes, whatever kind it is said to be. Waits for the first byte of a pipe. */
    public static void requireInput(String name, Feed feed) {
        if (feed.at(0, true) == Feed.END) {
            throw Recogniser.noInput(name);
        }
    }

    /** Whether it may be read as it is played, so that a file or a named pipe of this kind may have any length. */
    public boolean isStreamed() {
        return this == S16
                || this == NTSC
                || this == PAL
                || this == WAV
                || this == VCD
                || this == FRAMES
                || this == IMAGE
                || this == JAR;
    }

    public Program load(String name, Feed feed, Path folder) {
        return load(name, feed, folder, JavaOptions.NONE);
    }

    /** Throws {@link BadInput} if there are options for Java and this is not Java. A jar's name must be its path. */
    public Program load(String name, Feed feed, Path folder, JavaOptions options) {
        if (this != JAVA && this != JAR && !options.equals(JavaOptions.NONE)) {
            throw new BadInput(name + ": --class and --class-path are only for a Java program");
        }
        return switch (this) {
            case FBA ->
                new Program.ForProcessor(name, folder, Assembler.assemble(TextFile.decode(name, feed.all()), folder));
            case FBD -> new Program.ForProcessor(name, folder, BinaryFormat.read(name, feed.all()));
            case JAVA -> new Program.ForCpu(JavaProjects.ofFile(TextFile.decode(name, feed.all()), folder, options));
            case JAR -> jar(name, options);
            case IMAGE ->
                isRunOfPngs(name, feed)
                        ? frames(name, feed)
                        : slide(name, Artwork.read(name, feed.all()).withTransparencyNotice());
            case C -> new Program.ForRiscV(name, CCompiler.compile(name, feed.all(), folder), List.of());
            case ELF -> new Program.ForRiscV(name, RiscVProgram.read(name, feed.all(), folder), List.of());
            case S16 -> OutsidePrograms.composite(name, feed, Optional.empty());
            case NTSC -> OutsidePrograms.composite(name, feed, Optional.of(TvStandard.NTSC));
            case PAL -> OutsidePrograms.composite(name, feed, Optional.of(TvStandard.PAL));
            case OBJ -> turntable(name, ObjFile.read(TextFile.decode(name, feed.all())));
            case WAV -> OutsidePrograms.wav(name, feed);
            case VCD -> OutsidePrograms.vcd(name, feed);
            case FRAMES -> frames(name, feed);
            case TEK -> new Program.ForTerminal(name, feed);
            case VT11 -> Gt40Programs.listing(name, feed);
            case MAC -> Gt40Programs.source(name, feed);
            case TAPE -> Gt40Programs.tape(name, feed);
        };
    }

    /** Loads a folder of C files, of Java sources or of classes as one program. */
    public static Program loadFolder(Path folder, JavaOptions options) {
        return options.equals(JavaOptions.NONE) && !CCompiler.sourcesIn(folder).isEmpty()
                ? new Program.ForRiscV(folder.toString(), CCompiler.compileFolder(folder), List.of())
                : new Program.ForCpu(JavaProjects.of(folder, options));
    }

    static List<String> allExtensions() {
        return Arrays.stream(values()).flatMap(kind -> kind.extensions.stream()).toList();
    }

    static Optional<ProgramKind> byExtension(String extension) {
        return Arrays.stream(values())
                .filter(kind -> kind.extensions.contains(extension))
                .findFirst();
    }

    private static Program jar(String name, JavaOptions options) {
        if (name.equals(Feed.STANDARD_INPUT)) {
            throw new BadInput(name + ": a jar cannot be read from a pipe; give the name of its file");
        }
        return new Program.ForCpu(JavaProjects.of(Path.of(name), options));
    }

    private static Program slide(String name, Artwork artwork) {
        Settings machine =
                Settings.NONE.with(Setting.MODE, Slide.modeFor(artwork)).with(Setting.PAGES, "2");
        return new Program.Resident(
                name,
                artwork.directColour() ? machine.with(Setting.DEPTH, "24") : machine,
                settings -> new Slide(artwork, settings.palette(), settings.dither()),
                artwork.notices());
    }

    /** A file that is named as one picture is taken at its word. */
    private static boolean isRunOfPngs(String name, Feed feed) {
        return InputFiles.extension(name).isEmpty()
                && FileFormat.of(feed.head(Integer.BYTES, Integer.BYTES)).equals(Optional.of(FileFormat.PNG))
                && PictureRun.followsPng(feed);
    }

    /** The first frame chooses the machine. It is built to draw a frame of any mode within one refresh. */
    private static Program frames(String name, Feed feed) {
        Artwork first;
        try (ByteStream in = feed.preview(name)) {
            first = FrameReader.open(in).next().orElseThrow(() -> new BadInput(name + ": the video has no frames"));
        }
        Settings machine = Settings.NONE
                .with(Setting.MODE, Slide.modeFor(first))
                .with(Setting.PAGES, "2")
                .with(Setting.DEPTH, first.image().getColorModel() instanceof IndexColorModel ? "8" : "24")
                .with(Setting.CLOCK, "1000")
                .with(Setting.MEMORY_CYCLE, "1ns");
        return new Program.Resident(
                name,
                machine,
                settings -> new FramePlayer(
                        feed.stream(name, false),
                        settings.get(Setting.FRAME_RATE).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                        settings.board().mode().fieldHertz(),
                        settings.palette(),
                        settings.dither()),
                first.withTransparencyNotice().notices(),
                true);
    }

    private static Program turntable(String name, ObjFile model) {
        return new Program.Resident(
                name,
                Settings.NONE.with(Setting.PAGES, "2"),
                settings -> settings.get(Setting.SHADING)
                        .<DisplayProgram>map(method -> new ShadedTurntable(model, method))
                        .orElseGet(() -> new Turntable(model)),
                model.notices());
    }
}
