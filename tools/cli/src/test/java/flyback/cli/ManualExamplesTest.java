package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import flyback.cli.ManualPage.Block;
import flyback.cli.console.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page of the manual from top to bottom, in an empty folder, and compares what its commands print with
 * what the page shows. The page on the manual, under docs/contribute, describes the kinds of block.
 */
class ManualExamplesTest {
    /** Stands for any text in a line of output, or alone on its line for any number of lines. */
    private static final String ELLIPSIS = "...";

    private static final String IMPORTS = "import org.joml.*; import java.lang.Math; import flyback.gks.*;"
            + " import flyback.graphics.*; import flyback.hardware.*; import java.time.*; import java.util.*;";

    /** The property {@code flyback.page} chooses the pages whose paths contain it. */
    static Stream<ManualPage> pages() throws IOException {
        return ManualPage.all().stream()
                .filter(page -> page.toString().contains(System.getProperty("flyback.page", "")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void theExamplesDoWhatThePageShows(ManualPage page, @TempDir Path folder) throws Exception {
        ManualShell shell = new ManualShell(folder);
        Set<String> untried = new HashSet<>();
        for (Block block : page.blocks()) {
            block.attribute("needs").stream()
                    .flatMap(names -> Stream.of(names.split(",")))
                    .forEach(Flyback::needProgram);
            if (block.language().equals("c")) {
                Flyback.needCompiler();
            }
            if (block.attribute("file").isPresent()) {
                String name = block.attribute("file").get();
                shell.save(name, block.text());
                assertThat(untried.add(name))
                        .as(block.place() + " replaces a file that no command has tried")
                        .isTrue();
                continue;
            }
            switch (block.language()) {
                case "console" -> {
                    follow(block, shell);
                    untried.clear();
                }
                case "sh" -> parseCommands(block);
                case "asm" -> render(block, shell.save("example.fba", block.text()));
                case "c" -> render(block, shell.save("example.c", block.text()));
                case "java" -> render(block, shell.save(className(block) + ".java", wholeProgram(block.text())));
                default -> {}
            }
        }
        assertThat(untried).as(page + " has files that no command tries").isEmpty();
    }

    /** Each command follows a dollar sign, goes on after a backslash, and is followed by all that it prints. */
    private static void follow(Block block, ManualShell shell) throws Exception {
        assertThat(block.text()).as(block.place()).startsWith("$ ");
        String[] exchanges = block.text().substring(2).split("(?m)^\\$ ");
        for (int i = 0; i < exchanges.length; i++) {
            String[] exchange = exchanges[i].replaceAll("\\\\\n *", "").split("\n", 2);
            ManualShell.Result result = shell.type(exchange[0], block.fence().contains("bash"));
            String report = "%s: %s printed%n%s".formatted(block.place(), exchange[0], result.printed());
            String status =
                    i == exchanges.length - 1 ? block.attribute("status").orElse("0") : "0";
            assertThat(result.status()).as("%s", report).isEqualTo(Integer.parseInt(status));
            assertThat(shows(exchange[1], result.printed())).as("%s", report).isTrue();
        }
    }

    private static boolean shows(String shown, String printed) {
        String pattern = shown.stripTrailing()
                .lines()
                .map(String::stripTrailing)
                .map(line -> line.equals(ELLIPSIS)
                        ? "(?s:.*\n)?"
                        : Arrays.stream(line.split(Pattern.quote(ELLIPSIS), -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*", "", "\n")))
                .collect(Collectors.joining());
        return printed.stripTrailing()
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining())
                .matches(pattern);
    }

    /** These commands open a window or need the reader's own files, so only their words can be checked. */
    private static void parseCommands(Block block) {
        Console silent = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        for (String line : block.text().replace("\\\n", "").split("\n| \\| | && ")) {
            if (ManualShell.isPlain(line)) {
                List<String> words = ManualShell.words(line);
                String[] arguments = words.subList(1, words.size()).toArray(String[]::new);
                assertThatCode(() -> Main.commandFor(silent, arguments).parseArgs(arguments))
                        .as("%s: %s", block.place(), line)
                        .doesNotThrowAnyException();
                if (line.matches("\\S+ (run|render|check|probe|explain) [a-z][a-z\\d-]*( .*)?")) {
                    assertThat(Gallery.named(arguments[1]))
                            .as("%s: %s", block.place(), line)
                            .isPresent();
                }
            }
        }
    }

    private static void render(Block block, Path program) {
        Flyback result = Flyback.run("render", program, "--frames", 4, "--size", "64x48", "-o", "-");
        assertThat(result.status()).as("%s: %s", block.place(), result.err()).isZero();
    }

    private static String className(Block block) {
        return Pattern.compile("public class (\\w+)")
                .matcher(block.text())
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("Example");
    }

    /** A Java example with no class is the body of a run method. */
    private static String wholeProgram(String example) {
        return example.contains("class ")
                ? example
                : IMPORTS + " class Example implements DisplayProgram { public void run(Graphics g) throws Exception {"
                        + example + "}}";
    }

    @Test
    void shownOutputMustBeAllThatIsPrintedExceptAtAnEllipsis() {
        assertThat(shows("a\n...\nd (...)\n", "a \nb\nc\nd (2 s)\n")).isTrue();
        assertThat(shows("", "")).isTrue();
        assertThat(shows("", "a\n")).isFalse();
        assertThat(shows("a\n", "a\nb\n")).isFalse();
        assertThat(shows("a.c\n", "abc\n")).isFalse();
        assertThat(shows("a...c\n", "a\nc\n")).isFalse();
        assertThat(shows("...\nb\n", "ab\n")).isFalse();
    }
}
