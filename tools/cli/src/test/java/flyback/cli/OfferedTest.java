package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import flyback.cli.console.Console;
import flyback.gks.Gks;
import flyback.graphics.Controller;
import flyback.graphics.Graphics;
import flyback.machine.controller.VideoModes;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.StatusField;
import flyback.monitor.light.Phosphor;
import flyback.monitor.optics.MonitorModel;
import flyback.toolchain.exercise.Exercises;
import flyback.toolchain.phosphors.PhosphorFile;
import flyback.toolchain.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever has been offered to users stays, and whatever they have stored opens. */
class OfferedTest {
    private static final Path KEPT = Flyback.ROOT.resolve("tools/cli/src/test/offered");

    private static Stream<String> members(Class<?> type) {
        Stream<String> constants = type.isEnum()
                ? Stream.concat(
                        Arrays.stream(type.getEnumConstants())
                                .map(each -> type.getName() + " " + ((Enum<?>) each).ordinal() + " " + each),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> !method.getName().matches("values|valueOf"))
                                .map(method -> method.toGenericString())
                                .filter(method -> method.startsWith("public ")))
                : Stream.concat(
                                Arrays.stream(type.getDeclaredFields()).map(field -> field.toGenericString()),
                                Stream.concat(
                                                Arrays.stream(type.getDeclaredConstructors()),
                                                Arrays.stream(type.getDeclaredMethods())
                                                        .filter(method -> !method.isBridge()))
                                        .map(member -> member.toGenericString()))
                        .filter(member -> member.startsWith("public "));
        return constants.map(member ->
                member.replaceAll("\\b(public|abstract|final)" + " |\\b(flyback|java|org)(\\.[a-z0-9]+)+\\.", ""));
    }

    private static Stream<String> api() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("flyback.hardware", "flyback.graphics", "flyback.gks", "flyback.junit")
                        .stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> members(type).map(member -> type.getPackageName() + ": " + member));
    }

    private static Stream<String> options() {
        Console console = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        return Main.commandFor(console).getSubcommands().values().stream()
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream()
                        .map(option -> "command: " + command.getCommandName() + " " + option));
    }

    private static Stream<String> names() {
        return Stream.of(
                        Arrays.stream(Opcode.values())
                                .map(opcode -> String.format(
                                        "instruction: %02X %s, %d cycles",
                                        opcode.number(), opcode.syntax(), opcode.cycles())),
                        Arrays.stream(StatusField.values()).map(field -> "status: " + field.ordinal() + " " + field),
                        VideoModes.ALL.stream().map(mode -> "mode: " + mode.name()),
                        MonitorModel.ALL.stream().map(monitor -> "monitor: " + monitor.name()),
                        CourseFiles.names().stream().map(name -> "lesson: " + name),
                        PhosphorFile.BUILT_IN.stream().map(name -> "phosphor: " + name),
                        Exercises.names().stream().map(name -> "exercise: " + name),
                        Gallery.entries().stream().map(entry -> "program: " + entry.name()))
                .flatMap(each -> each);
    }

    /** With {@code -Dflyback.update=true}, what is new is added to the list. Nothing is ever taken from it. */
    @Test
    void nothingIsTakenAwayOrOfferedByAccident() throws IOException {
        Path list = KEPT.resolve("offered.txt");
        Set<String> now = Stream.of(api(), options(), names(), OfferedNames.all())
                .flatMap(each -> each)
                .collect(Collectors.toCollection(TreeSet::new));
        List<String> lines = Files.readAllLines(list);
        Set<String> listed = lines.stream().flatMap(OfferedNames::separate).collect(Collectors.toSet());
        assertThat(listed.stream().filter(line -> !now.contains(line)))
                .as("what users rely on, and has gone")
                .isEmpty();
        now.removeAll(listed);
        if (Boolean.getBoolean("flyback.update")) {
            Files.write(
                    list,
                    Stream.concat(lines.stream(), OfferedNames.gather(now).stream())
                            .sorted()
                            .toList());
        } else {
            assertThat(now).as("what is offered, and not listed").isEmpty();
        }
    }

    /** With {@code -Dflyback.update=true}, rewrites the sheet instead. */
    @Test
    void theManualsSheetHasEveryCallWithItsParameters() throws IOException {
        Path page = Flyback.ROOT.resolve("docs/programs/java-calls.md");
        String written = Files.readString(page);
        String sheet = CallSheet.text();
        String expected = written.substring(0, written.indexOf("\n## flyback.graphics\n")) + sheet;
        if (Boolean.getBoolean("flyback.update")) {
            Files.writeString(page, expected);
        }
        assertThat(page).content().isEqualTo(expected);
        assertThat(sheet)
                .contains(" polygon(int... points)", " line(x0, y0, x1, y1)", " static int[] palette(Path file)");
        for (Class<?> type : List.of(Graphics.class, Controller.class, Gks.class)) {
            assertThat(type.getDeclaredMethods())
                    .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
                    .allMatch(method -> sheet.contains(" " + method.getName() + "("));
        }
    }

    @Test
    void theManualNamesEveryOption() throws IOException {
        StringBuilder manual = new StringBuilder();
        ManualPage.all().forEach(page -> manual.append(page.text()));
        assertThat(options()
                        .map(option -> option.replaceFirst(".* ", ""))
                        .filter(option -> option.startsWith("--")
                                && Setting.named(option.substring(2)).isEmpty())
                        .distinct())
                .allMatch(option ->
                        Pattern.compile(option + "\\b").matcher(manual).find());
    }

    /** The display file colours the screen orange, or blue while Space is down. The recording presses it at 40 ms. */
    @Test
    void filesOfTheFirstVersionOpen() {
        Function<Integer, Integer> colourAfter = frames -> Flyback.pixels(Flyback.run(
                        "render",
                        KEPT.resolve("version-1.fbd"),
                        "--input",
                        KEPT.resolve("version-1.input"),
                        "--frames",
                        frames,
                        "--view",
                        "signal",
                        "-o",
                        "-")
                .image())[1000];
        assertThat(List.of(colourAfter.apply(2), colourAfter.apply(5))).containsExactly(0xFF8000, 0x0040FF);

        Phosphor phosphor = PhosphorFile.load(KEPT.resolve("version-1.phosphor").toString());
        assertThat(phosphor.emitters()).hasSize(3);
        assertThat(phosphor.emitters().get(0).decay().secondsTo(0.1)).isCloseTo(0.005, withinPercentage(3));
        assertThat(phosphor.emitters().get(1).decay().secondsTo(0.1)).isCloseTo(0.02, withinPercentage(1));
    }

    @Test
    void aRecordingOfTheSecondVersionOpens() {
        String program = """
                import flyback.graphics.*;
                class R implements DisplayProgram { public void run(Graphics g) {
                    g.sleep(java.time.Duration.ofMillis(30));
                    throw new Error(g.tablet().get().x() + " " + g.touch().get().x() + " " + g.trackballY() + " "
                            + g.spaceball().roll() + " " + g.buttonBox());
                }}
                """;
        assertThat(Flyback.piped(program, "check", "-", "--as", "java", "--input", KEPT.resolve("version-2.input"))
                        .err())
                .contains("320.0625 104 -4 -6 12");
    }
}
