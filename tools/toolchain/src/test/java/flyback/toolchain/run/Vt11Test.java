package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.firmware.files.Feed;
import flyback.machine.Machine;
import flyback.machine.beam.Stroke;
import flyback.machine.clock.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Vt11Test {
    private static final String TRIANGLE =
            "117124 000144 000144 110000 040310 000000 060144 000226 060144 020226 160000 002000";

    private static Program listing(String words) {
        return ProgramKind.VT11.load("t.vt11", Feed.of(words.getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    private static Program tape(String hex) {
        return ProgramKind.TAPE.load("t.lda", Feed.of(HexFormat.ofDelimiter(" ").parseHex(hex)), Path.of(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "storage"})
    void drawsTheTriangle(String display) {
        assertThat(ends(strokes(
                        new Run(listing(TRIANGLE), Settings.NONE.with(Setting.DISPLAY, display), Host.UNATTENDED))))
                .containsExactly("100 100 300 100", "300 100 200 250", "200 250 100 100");
    }

    @Test
    void loadsATapeAndRefusesADamagedOne() {
        String good = "00 01 00 0A 00 00 04 00 E0 00 04 0D 01 00 06 00 01 00 F8";
        Machine machine = finish(new Run(tape(good), Settings.NONE.with(Setting.START, "2000"), Host.UNATTENDED));
        assertThat(machine.display().load().memoryBytes()).isEqualTo(4);
        assertThatThrownBy(() -> start(tape(good.replace("0D", "0E"))))
                .hasMessageContaining("the block at byte 1 is damaged: its checksum");
        assertThatThrownBy(() -> start(tape(good.substring(0, 26)))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> new Run(tape(good), Settings.NONE.with(Setting.START, "4000"), Host.UNATTENDED))
                .hasMessageContaining("nothing is loaded");
    }

    @ParameterizedTest // DEC's GT44 User's Guide, figure 8.
    @CsvSource({"5,2530", "12,2050", "24,1750", "48,1310", "100,856", "200,510", "400,286", "900,154"})
    void asManyVectorsFitIn32MillisecondsAsDecSays(int length, int vectors) {
        String there = String.format("%o 0 %o 0 ", 040000 + length, 060000 + length);
        List<Stroke> pass =
                strokes(start(listing("110000 " + there.repeat(1500) + "160000 2000")), new RunLength.Frames(1));
        assertThat(pass.stream()
                        .filter(stroke -> stroke.end() <= 32 * Time.MILLISECOND)
                        .count())
                .isCloseTo(vectors, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "114000 12 24 104000 60503 130000 40201 160000 2000 ! 10 20 8 17|9 18 9 18",
                "174105 114000 0 0 124000 7 11 120000 3 160000 2000 ! 5 7 5 7|10 9 10 9|3 14 3 14",
                "114000 1750 0 110000 40144 0 60144 5 160000 2000 ! 1000 0 1023 0|1023 3.85 1000 5",
                "114000 0 0 110005 40050 0 160000 2000 ! 0 0 16 0|32 0 40 0",
                "2000: 114000 5 5 173400 3000 173400 3000 173400 0 3000: 104000 40400 173400 0 ! 5 5 7 5|7 5 9 5",
                "114000 100 100 100000 5015 27040 160000 2000 ! 19.25 40 19.25 40"
            })
    void executesEachMode(String words, String expected) {
        assertThat(ends(strokes(start(listing(words))))).containsExactly(expected.split("\\|"));
    }

    @Test
    void aBadWordIsNamedWithItsAddress() {
        assertThat(failure(start(listing("114000 0 0 134000"))))
                .isEqualTo("t.vt11: at address 002006: the word 134000 is not a VT11 instruction");
        assertThatThrownBy(() -> start(listing("114000\n 000918")))
                .hasMessageContaining("t.vt11:2:2: '000918' is not an octal word");
    }
}
