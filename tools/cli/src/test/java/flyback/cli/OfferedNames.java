package flyback.cli;

import flyback.cli.lesson.LessonFile;
import flyback.firmware.sdk.Sdk;
import flyback.formats.pictures.Quantizer;
import flyback.formats.signals.SignalFault;
import flyback.formats.signals.vcd.Role;
import flyback.instruments.check.Finding;
import flyback.machine.input.TouchPanel;
import flyback.machine.memory.MemoryPort;
import flyback.monitor.decoder.Separation;
import flyback.monitor.optics.Mask;
import flyback.monitor.panel.Illumination;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Names;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.exercise.Exercises;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.settings.StereoChoice;
import flyback.toolchain.trace.Shape;
import flyback.window.app.FaceMarks;
import flyback.window.inspector.InspectorPage;
import flyback.window.lesson.ClockButton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The short names that users write in programs, files and scripts. The list of what is offered has many on a line, as
 * in {@code names of view: tube signal}. Such a line is never rewritten, and a new name goes on a new line.
 */
final class OfferedNames {
    private static final String PREFIX = "names of ";
    private static final int WIDTH = 120;

    /** A macro, a function, a constant of an enum, or the tag of a struct or a union, in a header with no comments. */
    private static final Pattern C_NAME = Pattern.compile(
            "(?m)^#define (\\w+)|^(?!typedef)\\w[\\w *]*?\\b(\\w+)\\(|(?<=^    |[{,] )(FB_\\w+)(?=,|$| })"
                    + "|^(?:struct|union) (\\w+) \\{");

    /** A compiled program has the addresses of the registers and the numbers of the services in it. */
    private static final Pattern C_NUMBER = Pattern.compile("(?m)^#define (\\w+) .*?\\b(0x\\w+|\\d+)\\)?$");

    private OfferedNames() {}

    /** One line for each name, in the form that {@link #separate} gives. */
    static Stream<String> all() {
        return Stream.of(
                        named("directive", Assembler.DIRECTIVES.stream()),
                        named("as", ProgramKind.values()),
                        named("view", View.values()),
                        named("format", Format.values()),
                        Arrays.stream(Shape.values())
                                .flatMap(shape -> named("trace " + Names.of(shape), shape.algorithms().stream())),
                        named("cable", Cable.values()),
                        named("decoder", Separation.values()),
                        named("dither", Quantizer.Dither.values()),
                        named("lit-by", Illumination.values()),
                        named("mask", Mask.values()),
                        named("memory", MemoryPort.values()),
                        named("stereo", StereoChoice.values()),
                        named("touch", TouchPanel.values()),
                        named("wires", Role.values()),
                        named("verdict", Arrays.stream(Finding.Type.values()).map(Finding.Type::spelling)),
                        named(
                                "verdict",
                                Arrays.stream(SignalFault.Kind.values()).map(SignalFault.Kind::spelling)),
                        named("check --json", keys("check", "test-card", "--frames", 2, "--json")),
                        named("modes --json", keys("modes", "vga", "--json")),
                        named("lesson line", LessonFile.KEYWORDS.stream()),
                        named("panel", Arrays.stream(InspectorPage.values()).map(InspectorPage::spelling)),
                        named("mark", FaceMarks.Switch.values()),
                        named("button", ClockButton.values()),
                        named("exercise line", Exercises.keywords().stream()),
                        Sdk.files().entrySet().stream()
                                .filter(file -> file.getKey().startsWith("include/"))
                                .flatMap(file -> header(file.getKey().replaceFirst("include/", ""), file.getValue())))
                .flatMap(each -> each);
    }

    /** Makes a line of several names into a line for each. Any other line is left as it is. */
    static Stream<String> separate(String line) {
        return line.startsWith(PREFIX)
                ? Pattern.compile(" ")
                        .splitAsStream(line.substring(kind(line).length()))
                        .map(kind(line)::concat)
                : Stream.of(line);
    }

    /** The reverse of {@link #separate}, for lines that are sorted. */
    static List<String> gather(Collection<String> sorted) {
        List<String> lines = new ArrayList<>();
        for (String line : sorted) {
            String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
            String longer = last + " " + line.substring(kind(line).length());
            if (line.startsWith(PREFIX) && last.startsWith(kind(line)) && longer.length() <= WIDTH) {
                lines.set(lines.size() - 1, longer);
            } else {
                lines.add(line);
            }
        }
        return lines;
    }

    private static String kind(String line) {
        return line.substring(0, line.indexOf(": ") + 2);
    }

    /** What a header declares, without its guard and the names that only it uses. */
    private static Stream<String> header(String file, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8).replaceAll("(?s)/\\*.*?\\*/", "");
        Stream<String> names = C_NAME.matcher(text)
                .results()
                .flatMap(found -> IntStream.rangeClosed(1, found.groupCount()).mapToObj(found::group))
                .filter(name -> name != null && !name.matches("(?i)FLYBACK_\\w+|__fb\\w*|__attribute__"));
        Map<String, String> numbers = file.equals("flyback/hardware.h")
                ? C_NUMBER.matcher(text)
                        .results()
                        .collect(Collectors.toMap(found -> found.group(1), found -> "=" + found.group(2)))
                : Map.of();
        return Stream.concat(
                named("header", Stream.of(file)), named("C", names.map(name -> name + numbers.getOrDefault(name, ""))));
    }

    private static Stream<String> keys(Object... command) {
        return Pattern.compile("\"(\\w+)\":")
                .matcher(Flyback.run(command).out())
                .results()
                .map(key -> key.group(1));
    }

    private static Stream<String> named(String kind, Enum<?>[] constants) {
        return named(kind, Names.of(constants).stream());
    }

    private static Stream<String> named(String kind, Stream<String> names) {
        return names.map(name -> PREFIX + kind + ": " + name);
    }
}
