package flyback.toolchain.c;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the compiler must be told about C that was written for DOS, and what the user must be told about its assembly.
 */
final class DosDialect {
    private static final Pattern DOS_HEADER =
            Pattern.compile("#\\s*include\\s*[<\"](dos|conio|mem|alloc|bios|i86)\\.h[>\"]");

    private static final Pattern INCLUDE =
            Pattern.compile("(?m)^([ \\t]*#[ \\t]*include[ \\t]*)([<\"])([\\w./\\\\~-]+)(?=[>\"])");

    /** A declaration with far or huge as a keyword, and one with either or near as a name. */
    private static final Pattern FAR_KEYWORD = Pattern.compile(
            "\\b(?i:char|int|void|long|short|unsigned|byte|word)[ \\t]+_{0,2}(far|huge)([ \\t]*\\*|[ \\t]+\\w)");

    private static final Pattern FAR_NAME =
            Pattern.compile("\\b(float|double|int|long)\\s+(far|near|huge)\\s*[,;=)\\[]");

    /** The address of the BIOS tick count, as one number or as a segment and an offset. */
    private static final Pattern TICK_COUNT =
            Pattern.compile("(?i)\\b0x0*(46C|40006C)U?L?\\b|\\b0x0*40\\s*,\\s*0x0*6C\\b");

    private static final Pattern ASSEMBLY = Pattern.compile("\\b(_{0,2}asm(__)?|__emit__)\\b");
    private static final Pattern AUX_PRAGMA = Pattern.compile("^\\s*#\\s*pragma\\s+aux\\s+(\\w+)");

    /** What only x86 code has. It tells a fault in that from one in RISC-V assembly. */
    private static final Pattern X86 = Pattern.compile(
            "(?i)\\b(e?[abcd]x|[abcd][lh]|e?[sd]i|int\\s+\\$?\\d\\w*|in[bw]|out[bw]|cli|sti|__emit__)\\b");

    /** How many lines after its keyword GCC may blame a statement of assembly. An estimate. */
    private static final int ASSEMBLY_LINES = 12;

    private DosDialect() {}

    /**
     * A source with a character for each byte. An editor may have put a byte order mark before the text, and DOS an
     * end-of-file mark after it, and both are left out.
     */
    static String textOf(byte[] source) {
        int end = source.length;
        for (int at = end - 1; at >= 0 && "\u001A\0 \t\n\u000B\f\r".indexOf(source[at]) >= 0; at--) {
            end = source[at] == 0x1A ? at : end;
        }
        return new String(source, 0, end, StandardCharsets.ISO_8859_1).replaceFirst("^\\xEF\\xBB\\xBF", "");
    }

    /**
     * A source with its headers spelled as they are on this computer. To DOS, case did not matter and a backslash was a
     * slash. Each line stays where it is.
     *
     * @param folder where the user's headers are
     */
    static String withHeadersFound(String text, Path folder) {
        return INCLUDE.matcher(text).replaceAll(include -> {
            String name = include.group(3).replace('\\', '/');
            Optional<String> own = include.group(2).equals("<") ? Optional.empty() : spellingIn(folder, name);
            String spelled = own.orElse(name.endsWith(".H") ? name.toLowerCase(Locale.ROOT) : name);
            return Matcher.quoteReplacement(include.group(1) + include.group(2) + spelled);
        });
    }

    /**
     * Takes out of a folder's sources those that another includes, as tables of data often were. They are keyed by
     * path.
     */
    static void dropIncluded(Map<String, byte[]> sources) {
        Set<String> included = sources.values().stream()
                .flatMap(bytes -> INCLUDE.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .results())
                .map(include -> include.group(3).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        sources.keySet()
                .removeIf(path ->
                        included.contains(path.replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT)));
    }

    private static Optional<String> spellingIn(Path folder, String name) {
        List<String> parts = new ArrayList<>();
        Path place = folder;
        for (String part : name.split("/", -1)) {
            String[] names = Files.exists(place.resolve(part))
                    ? new String[] {part}
                    : place.toAbsolutePath().toFile().list();
            Optional<String> match = Stream.ofNullable(names)
                    .flatMap(Arrays::stream)
                    .filter(part::equalsIgnoreCase)
                    .sorted()
                    .findFirst();
            if (match.isEmpty()) {
                return Optional.empty();
            }
            parts.add(match.get());
            place = place.resolve(match.get());
        }
        return Optional.of(String.join("/", parts));
    }

    /** The directives to put before a source. */
    static String preamble(String text) {
        StringBuilder preamble = new StringBuilder();
        boolean farKeyword = FAR_KEYWORD.matcher(text).find();
        if (DOS_HEADER.matcher(text).find()) {
            // Some programs refuse to compile unless every pointer is far.
            preamble.append("#define __LARGE__ 1\n");
        }
        if (!farKeyword && FAR_NAME.matcher(text).find()) {
            preamble.append("#define FB_NO_FAR\n");
        }
        if (text.lines()
                .anyMatch(line -> TICK_COUNT.matcher(line).find() && !line.matches(".*\\b(volatile|_*far)\\b.*"))) {
            // The optimizer would read the count once, and a loop that waits for it to change would never end.
            preamble.append("#pragma GCC optimize(\"O0\")\n");
        }
        // The keyword may be used before any header is included.
        return preamble.append(farKeyword ? "#include <flyback/pc.h>\n" : "").toString();
    }

    /**
     * The options that define those macros of Turbo C's stdlib.h which the linker has missed. They cannot be in a
     * header, because many other programs have functions with these names.
     */
    static List<String> missingMacros(String messages) {
        return Stream.of("min(a,b)=((a)<(b)?(a):(b))", "max(a,b)=((a)>(b)?(a):(b))")
                .filter(macro ->
                        messages.contains("undefined reference to `" + macro.substring(0, macro.indexOf('(')) + "'"))
                .map(macro -> "-D" + macro)
                .toList();
    }

    /**
     * The first place at which a build failed because of inline x86, as a message; or empty if it failed for another
     * reason.
     *
     * @param sources each file's bytes, by the name that GCC's messages give it
     */
    static Optional<String> inlineX86(Map<String, byte[]> sources, String messages) {
        for (Map.Entry<String, byte[]> source : sources.entrySet()) {
            List<String> lines = new String(source.getValue(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList();
            for (int index = 0; index < lines.size(); index++) {
                if (isBlamed(source.getKey(), lines, index, messages)) {
                    return Optional.of(source.getKey() + ":" + (index + 1)
                            + ": this is inline x86 assembly, which the RISC-V CPU cannot run;"
                            + " write it in C, with int86 for the BIOS, inp and outp for ports,"
                            + " and memcpy or memset for the screen\n    "
                            + lines.get(index).strip().replaceAll("\\p{Cc}", " "));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isBlamed(String file, List<String> lines, int index, String messages) {
        Matcher pragma = AUX_PRAGMA.matcher(lines.get(index));
        if (pragma.find()) {
            return messages.contains("undefined reference to `" + pragma.group(1) + "'");
        }
        if (!ASSEMBLY.matcher(lines.get(index).replaceFirst("//.*|/\\*.*|^\\s*\\*.*", ""))
                .find()) {
            return false;
        }
        int end = Math.min(lines.size(), index + ASSEMBLY_LINES);
        return lines.subList(index, end).stream().anyMatch(X86.asPredicate())
                && IntStream.rangeClosed(index + 1, end).anyMatch(line -> messages.contains(file + ":" + line + ":"));
    }
}
