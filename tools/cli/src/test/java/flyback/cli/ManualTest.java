package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the manual's links and tables. {@link ManualExamplesTest} checks its examples. */
class ManualTest {
    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (String link : page.links()) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length == 2
                                && !ManualPage.read(target).anchors().contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theContentsListEveryPageAndEveryPictureIsShown() throws IOException {
        Path docs = Flyback.ROOT.resolve("docs").normalize();
        ManualPage contents = ManualPage.read(docs.resolve("README.md"));
        assertThat(contents.targets())
                .containsAll(topics().map(ManualPage::file).toList());
        try (Stream<Path> pictures = Files.list(docs.resolve("pictures"))) {
            assertThat(ManualPage.all().stream().flatMap(page -> page.targets().stream()))
                    .containsAll(pictures.toList());
        }
    }

    @Test
    void everyPageOpensWithItsPurposeAndAnExample() throws IOException {
        Pattern opening = Pattern.compile("(?s)# [^\n]+\n\n(?!```|[|!]).*\n```.*");
        assertThat(topics().filter(page ->
                        !opening.matcher(page.text().split("\n##+ ")[0]).matches()))
                .isEmpty();
    }

    /** Every page but the README and the contents. */
    private static Stream<ManualPage> topics() throws IOException {
        return ManualPage.all().stream().filter(page -> !page.file().endsWith("README.md"));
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
                    .append("\n\n| Statement | Number | Cycles | Description |\n|---|---|---|---|\n");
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

    /** The example project is built and tested by .ci/run, so the tests that the manual shows are known to pass. */
    @ParameterizedTest
    @CsvSource({
        "testing.md, split.fba",
        "testing.md, src/test/java/SplitTest.java",
        "junit.md, src/test/java/FadeTest.java"
    })
    void theJUnitExamplesComeFromTheExampleProject(String page, String file) throws IOException {
        String source =
                Files.readString(Flyback.ROOT.resolve("tools/junit/example").resolve(file));
        // A page may close the class after its first test.
        assertThat(ManualPage.read(Flyback.ROOT.resolve("docs/test").resolve(page))
                        .blocks())
                .anyMatch(block -> source.contains(block.text().replaceFirst("}\\n$", "")));
    }
}
