package flyback.toolchain.c;

import flyback.firmware.sdk.Sdk;
import flyback.formats.executables.Executable;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.settings.SettingValues;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles C with GCC, and links it with Flyback's library, which is compiled once in each process. */
public final class CCompiler {
    /**
     * These keep what programs for a PC take for granted: a signed char, arithmetic that wraps, any pointer cast,
     * variables that several files define, and loops that move bytes one at a time. Every call leaves its line on the
     * stack.
     */
    private static final List<String> OPTIONS = List.of(
            "-std=gnu11",
            "-O2",
            "-g",
            "-w",
            "-fsigned-char",
            "-fwrapv",
            "-fno-strict-aliasing",
            "-fcommon",
            "-fgnu89-inline",
            "-fno-delete-null-pointer-checks",
            "-fno-aggressive-loop-optimizations",
            "-fno-tree-loop-distribute-patterns",
            "-fno-store-merging",
            "-fno-optimize-sibling-calls",
            "-fmax-errors=20");

    private static final Pattern VOID_MAIN = Pattern.compile("(?m)^[ \\t]*void\\s+(\\w+\\s+)?main\\s*\\(");

    /** A word of a make rule, in which a backslash may come before a space. */
    private static final Pattern RULE_WORD = Pattern.compile("(\\\\ |\\S)++");

    private static final int COPY_DEPTH = 8;

    private static @Nullable CCompiler shared;

    private final Gcc gcc;
    private final Path sdk;
    private final List<String> library;

    private CCompiler(String searchPath) throws IOException {
        Path home = Files.createTempDirectory("flyback-c");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home)));
        gcc = Gcc.find(searchPath, home);
        sdk = writeSdk(home);
        List<String> sources = Sdk.files().keySet().stream()
                .filter(name -> name.matches("lib/.*\\.[cS]"))
                .toList();
        List<String> arguments = new ArrayList<>(
                List.of("-c", "-O2", "-fno-builtin", "-ffunction-sections", "-fdata-sections", "-Iinclude"));
        arguments.addAll(sources);
        Gcc.Result result = gcc.run(arguments, sdk, home);
        if (!result.succeeded()) {
            throw new Refusal(gcc.executable() + " cannot compile Flyback's library. " + Gcc.HOW_TO_INSTALL + "\n"
                    + result.messages());
        }
        library = sources.stream()
                .map(name ->
                        sdk.resolve(name.replaceFirst(".*/(.*)\\..", "$1.o")).toString())
                .toList();
    }

    /** Whether this computer has a compiler and a C library with which Flyback's own library compiles. */
    public static boolean isAvailable() {
        try {
            shared();
            return true;
        } catch (IOException | Refusal missing) {
            return false;
        }
    }

    /** Writes the SDK's folder into another, over any older one, and returns it. */
    public static Path writeSdk(Path parent) throws IOException {
        Path folder = parent.resolve(Sdk.FOLDER);
        for (Map.Entry<String, byte[]> file : Sdk.files().entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder;
    }

    /**
     * Compiles one source, which need not be a file. Its headers and data are in a folder. Throws {@link BadInput} with
     * GCC's errors.
     */
    public static RiscVProgram compile(String name, byte[] source, Path folder) {
        return build(name, folder, Map.of(name, source));
    }

    /** Compiles every source in a folder into one program. Throws {@link BadInput} with GCC's errors. */
    public static RiscVProgram compileFolder(Path folder) {
        Map<String, byte[]> sources = new LinkedHashMap<>();
        sourcesIn(folder).forEach(file -> sources.put(file.toString(), InputFiles.read(file)));
        if (sources.isEmpty()) {
            throw new BadInput(folder + ": this is a folder, and it has no .c files");
        }
        DosDialect.dropIncluded(sources);
        return build(folder.toString(), folder, sources);
    }

    /** The C files of a folder, in order of name; none if it cannot be listed. */
    public static List<Path> sourcesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(
                            file -> file.getFileName().toString().matches("[^.].*\\.[cC]") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }

    private static synchronized CCompiler shared() throws IOException {
        if (shared == null) {
            shared = new CCompiler(Objects.requireNonNullElse(System.getenv("PATH"), ""));
        }
        return shared;
    }

    private static RiscVProgram build(String name, Path folder, Map<String, byte[]> sources) {
        try {
            Path scratch = Files.createTempDirectory("flyback-c");
            try {
                return shared().link(name, folder, sources, scratch);
            } finally {
                delete(scratch);
            }
        } catch (IOException failure) {
            throw new BadInput(
                    name + ": the compiler's temporary files cannot be written: " + failure.getMessage(), failure);
        } catch (Refusal refusal) {
            throw new BadInput(name + ": " + refusal.getMessage(), refusal);
        }
    }

    /** GCC is given copies of the sources, so that the text that is listed is the text that was compiled. */
    private RiscVProgram link(String name, Path folder, Map<String, byte[]> sources, Path scratch) throws IOException {
        Path output = scratch.resolve("program.elf");
        List<String> arguments = new ArrayList<>(OPTIONS);
        arguments.addAll(List.of(
                "-iquote",
                folder.toString().isEmpty() ? "." : folder.toString(),
                "-isystem",
                sdk.resolve("include").toString()));
        arguments.addAll(List.of(
                "-nostartfiles",
                "-T",
                sdk.resolve("flyback.ld").toString(),
                "-Wl,--gc-sections",
                "-o",
                output.toString()));
        // GCC looks for a header beside the source first, where "../common.h" must not find a stranger's temporary
        // file.
        Path copies = Files.createDirectories(scratch.resolve("c/".repeat(COPY_DEPTH)));
        Map<String, byte[]> listed = new LinkedHashMap<>();
        Map<Path, String> originals = new HashMap<>();
        for (Map.Entry<String, byte[]> source : sources.entrySet()) {
            String shown = source.getKey().replace('\\', '/').replaceAll("[\\p{Cc}\"]", "?");
            Path copy = copies.resolve("source" + originals.size() + ".c");
            originals.put(copy, shown);
            String text = DosDialect.withHeadersFound(DosDialect.textOf(source.getValue()), folder);
            Files.writeString(copy, DosDialect.preamble(text) + "#line 1 \"" + shown + "\"\n");
            Files.writeString(copy, text, StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
            listed.put(shown, source.getValue());
            arguments.add(copy.toString());
            if (VOID_MAIN.matcher(text).find()) {
                arguments.add("-Wl,--defsym=__fb_void_main=_start");
            }
        }
        arguments.addAll(library);
        arguments.add("-lm");
        Gcc.Result result = gcc.run(arguments, Path.of(""), scratch);
        if (!result.succeeded() && arguments.addAll(DosDialect.missingMacros(result.messages()))) {
            result = gcc.run(arguments, Path.of(""), scratch);
        }
        if (!result.succeeded()) {
            String messages = result.messages();
            throw new BadInput(DosDialect.inlineX86(listed, messages).orElseGet(() -> tidy(name, messages, originals)));
        }
        List<Path> headers = headers(scratch, folder);
        Executable executable = Executable.read(name, InputFiles.read(output));
        return new RiscVProgram(
                name,
                folder,
                executable,
                headers,
                file -> Optional.ofNullable(listed.get(file))
                        .or(() -> headers.stream()
                                .filter(header -> header.equals(Path.of(file).normalize()))
                                .findFirst()
                                .map(InputFiles::read)));
    }

    /** Leaves out of the linker's messages the names of its temporary files, which mean nothing to the user. */
    private static String tidy(String name, String messages, Map<Path, String> originals) {
        String named = messages;
        for (Map.Entry<Path, String> copy : originals.entrySet()) {
            named = named.replace(copy.getKey().toString(), copy.getValue());
        }
        String tidied = named.replaceAll("(?m)^.*: in function `.*':\\R|^collect2.*", "")
                .replaceAll("(?m)^.*[/\\\\]ld(\\.exe)?: ", "")
                .replaceAll("(?m)^(?=the program and its variables)", Matcher.quoteReplacement(name + ": "))
                .replaceAll("; \\S+\\.o:", "; ")
                .replace(Path.of("").toAbsolutePath() + "/", "")
                .strip();
        return tidied.contains("undefined reference to `main'")
                ? name + ": the program has no function main"
                : tidied.isEmpty() ? name + ": the compiler failed" : tidied;
    }

    /** The user's headers that were read. If GCC could not list them, they are taken to be all those in the folder. */
    private static List<Path> headers(Path scratch, Path folder) throws IOException {
        Path rules = Gcc.dependenciesIn(scratch);
        if (!Files.exists(rules)) {
            try (Stream<Path> files = Files.list(folder)) {
                return files.filter(
                                file -> InputFiles.extension(file.toString()).equals("h"))
                        .map(Path::normalize)
                        .toList();
            }
        }
        return RULE_WORD
                .matcher(new String(Files.readAllBytes(rules), StandardCharsets.UTF_8))
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.endsWith(":") && !word.equals("\\"))
                .map(word -> SettingValues.path(word.replaceAll("\\\\([ #])|\\$(\\$)", "$1$2"))
                        .normalize())
                .filter(file -> !file.startsWith(scratch) && Files.isRegularFile(file))
                .filter(file -> !SourceLines.isLibrary(file.toString()))
                .distinct()
                .toList();
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException kept) {
            // The system clears its temporary folder in time.
        }
    }
}
