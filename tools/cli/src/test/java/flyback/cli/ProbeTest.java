package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The probe follows only the beam near its pixel. It must read what {@code explain} reads from the whole tube. */
class ProbeTest {
    private static final String PROGRAM = "line 20, 100, 60, 100\nline 260, 100, 300, 100";

    private static String output(String command, String options) {
        return Flyback.piped(PROGRAM, (Object[]) (command + " - --retrace " + options).split(" "))
                .out();
    }

    /** Each period is that of a frame, or of a pass. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mode vga | 16.683217 | 100,1",
                "--mode vga | 16.683217 | 320,240",
                "--mode vga13 | 14.268123 | 160,100",
                "--mode pal | 40 | 360,299",
                "--display vector | 16.666667 | 160,100"
            })
    void theProbeSeesTheRetraceAsExplainDoes(String options, double periodMillis, String pixel) {
        String where = options + " --at " + pixel;
        double explained = Double.parseDouble(output("explain", where + " --frames 12")
                .replaceFirst("(?s).*light +red \\S+ green ([\\d.]+).*", "$1"));
        List<String> rows = output("probe", where + " --frames 12 --step " + periodMillis + "ms")
                .lines()
                .toList();
        double probed = Double.parseDouble(rows.get(rows.size() - 2).split(",", -1)[2]);
        assertThat(explained).as("the retrace crosses this pixel").isGreaterThan(0.005);
        assertThat(probed).isCloseTo(explained, within(0.001 + explained / 100));
    }
}
