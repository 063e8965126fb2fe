package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A GT40 program as the commands show it. A bar stands for the end of a line. */
class Gt40CommandTest {
    @TempDir
    Path folder = Path.of("");

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("t.mac"), text.replace('|', '\n') + "\n.END GO");
    }

    @Test
    void explainNamesAWordThatTheProgramMade() throws IOException {
        Path file =
                source("GO: MOV #40310,F+10|MOV #F,@#172000|WAIT|.=2000|F: 114000,144,144,110000,0,0,170004,160000,F");
        assertThat(Flyback.run("explain", file, "--at", "200,100", "--time", "100ms")
                        .out())
                .contains("t.mac:002010: 040310  vector 200,0", "from 100,100 to 300,100");
    }

    @Test
    void checkNamesTheAddressInALongPass() throws IOException {
        Path file = source("GO: MOV #F,@#172000|WAIT|.=2000|F: 114000,0,0,110000,41000,0" + ",1000,1,21000,1".repeat(50)
                + ",160000,F");
        assertThat(Flyback.run("check", file, "--time", "200ms").printed())
                .contains("t.mac:002010: missed-refresh", "041000  vector 512,0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {"WAIT ! 0", "1$: TSTB @#177560|BPL 1$ ! 0", "1$: INC R0|BR 1$ ! 1"})
    void theCpuIsBusyUnlessItWaitsOrPolls(String loop, double busy) throws IOException {
        String report = Flyback.run("check", source("GO: " + loop), "--time", "200ms", "--json")
                .printed();
        assertThat(JsonParser.parseString(report)
                        .getAsJsonObject()
                        .get("cpu_busy")
                        .getAsDouble())
                .isEqualTo(busy);
    }

    @Test
    void theConsoleAndAHaltGoToStandardError() throws IOException {
        Flyback result = Flyback.run("check", source("GO: MOVB @#177570,@#177566|HALT"), "--switches", "52");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("*").contains("HALT at 001006", "PC=001010");
    }

    @Test
    void theUsualMonitorFollowsTheDotsOfACharacter() throws IOException {
        // The foot of an E is drawn just after the beam has flown down from the top of the column before.
        Path file = source("GO: MOV #F,@#172000|WAIT|.=2000|F: 114000,1000,1000,100000,105,160000,F");
        assertThat(greenAt(file, "518,512")).isGreaterThan(1.5 * greenAt(file, "518,512", "--monitor=vector"));
    }

    private static double greenAt(Path file, String place, String... options) {
        Object[] arguments = Stream.concat(
                        Stream.of("explain", file, "--at", place, "--time", "100ms"), Stream.of(options))
                .toArray();
        return Double.parseDouble(Flyback.run(arguments).out().replaceFirst("(?s).*green ([\\d.]+),.*", "$1"));
    }
}
