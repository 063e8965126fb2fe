package flyback.toolchain.program;

import flyback.firmware.terminal.TekEvidence;
import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.files.FileFormat;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.formats.tapes.Vt11File;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import flyback.toolchain.assembly.BinaryFormat;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells what kind of program a file or a pipe holds. A signature counts first, then an ending that means only one
 * thing, and then what the content looks like. Input that shows no evidence of any kind is refused.
 */
final class Recogniser {
    /** In bytes: how much of the input is looked at. It holds the longest block that a tape can have. */
    private static final int HEAD = 1 << 17;

    /** The ending of Tektronix streams, but also of HPGL plots and of gnuplot's scripts. */
    private static final String AMBIGUOUS_ENDING = "plt";

    private static final Set<ProgramKind> SOURCES = Set.of(
            ProgramKind.FBA, ProgramKind.JAVA, ProgramKind.C, ProgramKind.VT11, ProgramKind.MAC, ProgramKind.OBJ);

    private static final Pattern JAVA_LINE =
            Pattern.compile("import [\\w.* ]+;|(public |final )*class \\w+ implements ");
    private static final Pattern C_LINE = Pattern.compile("#\\s*include\\s*[<\"]|(int|void) main\\s*\\(");
    private static final Pattern OBJ_LINE = Pattern.compile("v(\\s+[-+.\\deE]+){3}");
    private static final Pattern VT11_LINE = Pattern.compile("([0-7]+:\\s*)?[01][0-7]{5}\\b");

    /** A directive, a label, a constant, or a first word that has yet to be looked up among the instructions. */
    private static final Pattern ASSEMBLY_LINE =
            Pattern.compile("\\.[a-zA-Z]|\\w+:\\s*(;|$)|\\w+\\s*=|(\\w+:\\s*)?(?<word>\\w+)");

    /** Four words with nothing but spaces between them, which no statement has. */
    private static final Pattern SENTENCE = Pattern.compile("(\\p{L}+[.,]? +){0,9}?(\\p{L}+ +){3}\\p{L}+");

    private static final Pattern ANSI_ESCAPE = Pattern.compile("\\e\\[[\\d;?]*[a-zA-Z]");

    private Recogniser() {}

    /** Waits for no more of a pipe than it needs, so that a live stream starts at once. */
    static ProgramKind kindOf(String name, Feed feed) {
        byte[] head = feed.head(1, HEAD);
        if (head.length == 0) {
            throw noInput(name);
        }
        while (true) {
            boolean complete = head.length == HEAD || feed.at(head.length, false) == Feed.END;
            Optional<ProgramKind> kind = byEvidence(name, head, complete);
            if (kind.isPresent()) {
                return kind.get();
            }
            if (complete) {
                return withoutEvidence(name, head);
            }
            head = feed.head(head.length + 1, HEAD);
        }
    }

    static BadInput noInput(String name) {
        return new BadInput(name + (name.equals(Feed.STANDARD_INPUT) ? ": there is no input" : ": the file is empty"));
    }

    private static Optional<ProgramKind> byEvidence(String name, byte[] head, boolean complete) {
        String ending = InputFiles.extension(name);
        Optional<ProgramKind> named = ProgramKind.byExtension(ending).filter(kind -> !ending.equals(AMBIGUOUS_ENDING));
        // Raw samples have no signature, and may begin like anything.
        if (named.equals(Optional.of(ProgramKind.S16))) {
            return named;
        }
        boolean text = TextFile.isText(head);
        if (complete && head.length < HEAD && TextFile.isBlank(head)) {
            throw noInput(name);
        }
        // The reader of a source checks every line, and its messages say more than a signature could.
        if (text && named.filter(SOURCES::contains).isPresent()) {
            return named;
        }
        // The first entry of a jar need not show that it is more than a zip archive.
        if (named.equals(Optional.of(ProgramKind.JAR))) {
            return named;
        }
        if (BinaryFormat.recognises(head)) {
            return Optional.of(ProgramKind.FBD);
        }
        if (Vt11File.isTape(head)) {
            return Optional.of(ProgramKind.TAPE);
        }
        Optional<FileFormat> format = FileFormat.of(head);
        if (format.isPresent()) {
            return format.map(found -> bySignature(name, found));
        }
        if (named.isPresent()) {
            return named;
        }
        if (TekEvidence.isStream(head)) {
            return Optional.of(ProgramKind.TEK);
        }
        if (!text || !ending.isEmpty()) {
            return Optional.empty();
        }
        List<String> lines = lines(name, head).toList();
        boolean lastIsWhole = complete || head[head.length - 1] == '\n' || head[head.length - 1] == '\r';
        return lines.stream()
                .limit(lastIsWhole ? lines.size() : Math.max(0, lines.size() - 1))
                .flatMap(line -> sourceOf(line).stream())
                .findFirst();
    }

    private static ProgramKind bySignature(String name, FileFormat format) {
        return switch (format) {
            case ELF -> ProgramKind.ELF;
            case JAR -> ProgramKind.JAR;
            case CLASS ->
                throw new BadInput(
                        name + ": this is " + format.description() + "; to run it, give its folder or its jar");
            case WAV -> ProgramKind.WAV;
            case VCD -> ProgramKind.VCD;
            case Y4M, NETPBM -> ProgramKind.FRAMES;
            default -> {
                if (!format.isReadablePicture()) {
                    throw cannotRun(name, format.description());
                }
                yield ProgramKind.IMAGE;
            }
        };
    }

    /** The kind of source that a line can only belong to. */
    private static Optional<ProgramKind> sourceOf(String line) {
        if (JAVA_LINE.matcher(line).lookingAt()) {
            return Optional.of(ProgramKind.JAVA);
        }
        if (C_LINE.matcher(line).lookingAt()) {
            return Optional.of(ProgramKind.C);
        }
        if (OBJ_LINE.matcher(line).lookingAt()) {
            return Optional.of(ProgramKind.OBJ);
        }
        if (VT11_LINE.matcher(line).lookingAt()) {
            return Optional.of(ProgramKind.VT11);
        }
        Matcher statement = ASSEMBLY_LINE.matcher(line);
        boolean assembly = statement.lookingAt()
                && !SENTENCE.matcher(line).lookingAt()
                && (statement.group("word") == null || isInstruction(statement.group("word")));
        return assembly ? Optional.of(ProgramKind.FBA) : Optional.empty();
    }

    private static boolean isInstruction(String word) {
        return Arrays.stream(Opcode.values())
                .anyMatch(opcode -> opcode.mnemonic().split(" ", 2)[0].equalsIgnoreCase(word));
    }

    /**
     * Refuses the input, unless it is text with no ending and no sentences. That may be assembly in which every line
     * has a slip, and the assembler is the one to say which.
     */
    private static ProgramKind withoutEvidence(String name, byte[] head) {
        String ending = InputFiles.extension(name);
        String text = new String(head, StandardCharsets.ISO_8859_1);
        String withoutEscapes = ANSI_ESCAPE.matcher(text).replaceAll(" ");
        if (!withoutEscapes.equals(text) && TextFile.isText(withoutEscapes.getBytes(StandardCharsets.ISO_8859_1))) {
            throw cannotRun(name, "text for an ANSI terminal");
        }
        if (!TextFile.isText(head)) {
            throw new BadInput(cannotRun(name, FileFormat.describe(head)).getMessage()
                    + ". Samples of composite video have no header, and need --as ntsc or --as pal");
        }
        if (ending.equals(AMBIGUOUS_ENDING)) {
            throw cannotRun(name, FileFormat.describe(head));
        }
        if (!ending.isEmpty()) {
            throw new BadInput(name + ": " + Names.unknown("kind of program", ending, ProgramKind.allExtensions())
                    + " (the file is plain text; assembly ends in .fba, and --as KIND overrides the extension)");
        }
        if (lines(name, head).anyMatch(line -> SENTENCE.matcher(line).lookingAt())) {
            throw cannotRun(name, "plain text");
        }
        return ProgramKind.FBA;
    }

    private static Stream<String> lines(String name, byte[] head) {
        return TextFile.decode(name, head).lines().stream().map(String::strip);
    }

    private static BadInput cannotRun(String name, String what) {
        return new BadInput(
                name + ": this is " + what + ", which Flyback cannot run. It runs assembly, Java, C, display"
                        + " files, Tektronix streams, VT11 listings and tapes, pictures, OBJ models,"
                        + " frames and signals (--as KIND says which)");
    }
}
