package flyback.toolchain.program;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.Feed;
import flyback.firmware.files.InputFiles;
import flyback.firmware.files.TextFile;
import flyback.firmware.pictures.Artwork;
import flyback.firmware.pictures.ObjFile;
import flyback.firmware.terminal.Vt11File;
import flyback.firmware.viewers.Slide;
import flyback.firmware.viewers.Turntable;
import flyback.machine.naming.Names;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.BinaryFormat;
import flyback.toolchain.compiler.SourceCompiler;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The kinds of file that can be run. */
public enum ProgramKind {
    FBA("fba"),
    FBD("fbd"),
    JAVA("java"),
    TEK("tek", "plt"),
    VT11("vt11"),
    TAPE("lda", "ptap"),
    IMAGE("png", "gif", "bmp", "jpg", "jpeg", "iff", "ilbm", "lbm"),
    OBJ("obj");

    /** In bytes: how much of a file with no telling name is looked at. */
    private static final int SNIFFED = 256;

    private final List<String> extensions;

    ProgramKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** By its name or any of its extensions. */
    public static ProgramKind parse(String text) {
        return byExtension(text.toLowerCase(Locale.ROOT))
                .orElseGet(() -> Names.parse("kind of program", text, values()));
    }

    /** By the name's extension, or failing that by the first bytes; a name with no extension is taken for assembly. */
    public static ProgramKind guess(String name, Feed feed) {
        String extension = InputFiles.extension(name);
        return byExtension(extension).or(() -> byContent(feed.soFar())).orElseGet(() -> {
            if (extension.isEmpty()) {
                return FBA;
            }
            List<String> known = Arrays.stream(values())
                    .flatMap(kind -> kind.extensions.stream())
                    .toList();
            throw new BadInput(name + ": " + Names.unknown("kind of program", extension, known)
                    + " (--as KIND overrides the extension)");
        });
    }

    public Program load(String name, Feed feed, Path folder) {
        return switch (this) {
            case FBA ->
                new Program.ForProcessor(name, folder, Assembler.assemble(TextFile.decode(name, feed.all()), folder));
            case FBD -> new Program.ForProcessor(name, folder, BinaryFormat.read(name, feed.all()));
            case JAVA ->
                new Program.ForCpu(
                        name,
                        folder,
                        SourceCompiler.compile(TextFile.decode(name, feed.all()).within(Assembler.LONGEST_SOURCE)));
            case IMAGE -> slide(name, Artwork.read(name, feed.all()));
            case OBJ -> turntable(name, ObjFile.read(TextFile.decode(name, feed.all())));
            case TEK -> new Program.ForTerminal(name, feed);
            case VT11 -> new Program.ForVt11(name, start -> Vt11File.listing(TextFile.decode(name, feed.all()), start));
            case TAPE -> new Program.ForVt11(name, start -> Vt11File.tape(name, feed.all(), start));
        };
    }

    private static Program slide(String name, Artwork artwork) {
        return new Program.Resident(
                name,
                Settings.NONE.with(Setting.MODE, Slide.modeFor(artwork)).with(Setting.PAGES, "2"),
                settings -> new Slide(artwork, settings.palette(), settings.dither()));
    }

    private static Program turntable(String name, ObjFile model) {
        return new Program.Resident(name, Settings.NONE.with(Setting.PAGES, "2"), settings -> new Turntable(model));
    }

    private static Optional<ProgramKind> byExtension(String extension) {
        return Arrays.stream(values())
                .filter(kind -> kind.extensions.contains(extension))
                .findFirst();
    }

    /** Escape, and the four codes from FS to US, are in every Tektronix stream and in no source text. */
    private static Optional<ProgramKind> byContent(byte[] bytes) {
        if (BinaryFormat.recognises(bytes)) {
            return Optional.of(FBD);
        }
        if (new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1)
                .matches("\u0089PNG|GIF8|FORM")) {
            return Optional.of(IMAGE);
        }
        boolean marked = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
        boolean tek = !marked
                && IntStream.range(0, Math.min(SNIFFED, bytes.length))
                        .anyMatch(i -> bytes[i] >= 0x1B && bytes[i] <= 0x1F);
        return tek ? Optional.of(TEK) : Optional.empty();
    }
}
