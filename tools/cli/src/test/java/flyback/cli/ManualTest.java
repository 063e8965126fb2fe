package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.files.TextFile;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the manual's examples, links and tables against the product. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("```(asm|java)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]+)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> pages = Files.walk(Flyback.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Flyback.ROOT.resolve("README.md")),
                            pages.filter(page -> page.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static Stream<Arguments> examples() throws IOException {
        return pages().stream()
                .flatMap(page -> EXAMPLE.matcher(TextFile.read(page).text())
                        .results()
                        // SourceProjectTest runs the two files of this example together.
                        .filter(example -> !example.group(2).contains("moveAndDraw"))
                        .map(example -> Arguments.of(page.getFileName(), example.group(1), example.group(2))));
    }

    /** A Java example with no class is the body of a run method. */
    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("examples")
    void everyExampleRuns(Path page, String language, String example) {
        // The pictures that the examples name are those of the gallery's game.
        String pictures = Flyback.ROOT
                .resolve("display-programs/gallery/telly")
                .toString()
                .replace('\\', '/');
        String code = page.toString().equals("sprites.md")
                ? example.replaceAll("\\w+\\.png", Matcher.quoteReplacement(pictures) + "/$0")
                : example;
        String source = language.equals("asm") || code.contains("class ")
                ? code
                : "import org.joml.*; import java.lang.Math; import flyback.gks.*; import"
                        + " flyback.graphics.*; import flyback.hardware.*; import java.time.*; import java.util.*;"
                        + " class E implements DisplayProgram { public void run(Graphics g) throws Exception {"
                        + code + "}}";
        Flyback result = Flyback.piped(
                source,
                "render",
                "-",
                "--as",
                language.equals("asm") ? "fba" : "java",
                "--frames",
                "4",
                "--size",
                "64x48",
                "-o",
                "-");
        assertThat(result.status()).as(page + ": " + result.err()).isZero();
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            LINK.matcher(TextFile.read(page).text())
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
        }
    }

    /** With {@code -Dflyback.update=true}, rewrites the tables instead. */
    @Test
    void theInstructionReferenceIsTheInstructionTable() throws IOException {
        Path page = Flyback.ROOT.resolve("docs/programs/instructions.md");
        String written = Files.readString(page);
        StringBuilder expected = new StringBuilder(written.substring(0, written.indexOf("\n## ")));
        for (Opcode.Unit unit : Opcode.Unit.values()) {
            expected.append("\n## ")
                    .append(unit.name().charAt(0))
                    .append(Names.of(unit).substring(1))
                    .append("\n\n| Statement | Number | Cycles | Meaning |\n|---|---|---|---|\n");
            Arrays.stream(Opcode.values())
                    .filter(opcode -> opcode.unit() == unit)
                    .forEach(opcode -> expected.append(String.format(
                            "| `%s` | %02X | %d%s | %s |\n",
                            opcode.syntax(),
                            opcode.number(),
                            1 + opcode.fixed() + opcode.cycles(),
                            opcode.tail().isPresent() ? " + tail" : "",
                            opcode.summary())));
        }
        expected.append("\n## Keywords\n\n| Operand | Words |\n|---|---|\n");
        Arrays.stream(Opcode.values())
                .flatMap(opcode -> opcode.operands().stream())
                .filter(operand -> !operand.kind().choices().isEmpty())
                .distinct()
                .forEach(operand -> expected.append("| ")
                        .append(operand.name())
                        .append(" | `")
                        .append(String.join("` `", operand.kind().choices()))
                        .append("` |\n"));
        if (Boolean.getBoolean("flyback.update")) {
            Files.writeString(page, expected);
        }
        assertThat(page).content().isEqualTo(expected.toString());
    }
}
