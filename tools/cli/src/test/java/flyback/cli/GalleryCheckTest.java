package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import flyback.hardware.DisplayKind;
import flyback.signal.refusal.Names;
import flyback.toolchain.settings.Setting;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The gallery passes its own check, and the checker decides which programs carry a warning. */
@Order(1)
@Tag("slow")
class GalleryCheckTest {
    private static final String WARNING = "Warning: the picture flashes.";

    /** The programs that need more or less than two seconds to show all that they do. */
    private static final Map<String, String> LENGTHS = Map.ofEntries(
            Map.entry("media-wall", "0.2s"),
            Map.entry("two-heads", "0.5s"),
            Map.entry("motion", "0.2s"),
            Map.entry("stereo-solid", "0.2s"),
            Map.entry("headset", "0.2s"),
            Map.entry("varifocal-solid", "0.2s"),
            Map.entry("three-displays", "6s"),
            Map.entry("magnifier", "5s"),
            Map.entry("race", "9s"),
            Map.entry("run-lengths", "7s"),
            Map.entry("scroller", "0.5s"),
            Map.entry("fire", "1.2s"),
            Map.entry("raster-bars", "1s"),
            Map.entry("fade", "1.5s"),
            Map.entry("fade-mended", "1.5s"));

    private static final Map<String, List<String>> FAULTS = Map.of(
            "one-page",
            List.of("tearing"),
            "fade",
            List.of("visible-lut-write"),
            "varifocal-solid",
            List.of("flicker"));

    private static final Map<List<String>, JsonObject> REPORTS = new ConcurrentHashMap<>();

    static Stream<String> programs() {
        return Gallery.entries().stream().map(Gallery.Entry::name);
    }

    @ParameterizedTest
    @MethodSource("programs")
    void onlyTheProgramsAboutFaultsHaveAFinding(String name) {
        Flyback.needCompilerFor(name);
        assertThat(kinds(check(List.of(name)), "findings").distinct()).isEqualTo(FAULTS.getOrDefault(name, List.of()));
        assertThat(kinds(check(List.of(name)), "warnings")).doesNotContain("never-shown");
    }

    @ParameterizedTest
    @MethodSource("programs")
    void aProgramCarriesAWarningIfItFlashes(String name) {
        Flyback.needCompilerFor(name);
        assertThat(Gallery.named(name).orElseThrow().advice().contains(WARNING)).isEqualTo(flashes(List.of(name)));
    }

    /** Whether a program with some options flashes on any of its displays. */
    private static boolean flashes(List<String> command) {
        List<DisplayKind> displays = Gallery.named(command.get(0))
                .orElseThrow()
                .load()
                .settings()
                .get(Setting.DISPLAY)
                .orElse(List.of());
        Stream<List<String>> others = displays.stream()
                .skip(1)
                .map(display -> Stream.concat(command.stream(), Stream.of("--display", Names.of(display)))
                        .toList());
        return Stream.concat(Stream.of(command), others)
                .anyMatch(each -> kinds(check(each), "warnings").anyMatch("flashing"::equals));
    }

    private static JsonObject check(List<String> command) {
        return REPORTS.computeIfAbsent(command, unused -> {
            Stream<String> options = Stream.of("check", "--json", "--time", LENGTHS.getOrDefault(command.get(0), "2s"));
            Flyback result =
                    Flyback.run(Stream.concat(options, command.stream()).toArray());
            return JsonParser.parseString(result.printed()).getAsJsonObject();
        });
    }

    private static Stream<String> kinds(JsonObject report, String list) {
        return report.getAsJsonArray(list).asList().stream()
                .map(one -> one.getAsJsonObject().get("kind").getAsString());
    }
}
