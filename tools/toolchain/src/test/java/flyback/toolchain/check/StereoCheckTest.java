package flyback.toolchain.check;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.check.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker judges what each eye gets through shutter glasses. In assembly, a tilde stands for the end of a line. */
class StereoCheckTest {
    /** A large square for each eye, in different places. */
    private static final String SQUARES = ".pages 2~rect 380, 190, 100, 100~page 0~rect 170, 190, 100, 100~page 1~";

    private static final String ALTERNATE = "top: swap~eye right~swap~eye left~jump top";

    @Test
    void twoSteadyPicturesAt120FieldsNeitherFlickerNorFlash() {
        assertThat(Checks.kinds(Checks.assembly(".mode vga120~" + SQUARES + ALTERNATE)))
                .isEmpty();
        assertThat(Checks.kinds(Checks.assembly(".mode vga120~" + SQUARES + "top: swap~jump top")))
                .isEqualTo("flashing");
    }

    @Test
    void aPictureThatFlashesForOneEyeIsStillFound() {
        String program = ".mode vga120~.pages 2~top: clear 7~swap~eye right~clear~swap~eye left~"
                + "clear~swap~eye right~clear~swap~eye left~jump top";
        assertThat(Checks.kinds(Checks.assembly(program))).contains("flashing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".pages 2~top: swap~eye right~swap~eye left~jump top | 30.0 | 100 fields a second or more",
                ".mode vga120~top: wait vblank~swap~eye right~wait vblank~swap~eye left~jump top"
                        + " | 30.0 | in every field",
                ".display vector~top: eye left~point 1, 1~swap~eye right~point 9, 1~swap~jump top | 30.0 | in each pass"
            })
    void eachEyeGetsOnlyItsShareOfTheRefreshes(String program, String hertz, String remedy) {
        Finding.Diagnosis flicker =
                Checks.first(Checks.assembly(program, 10), Finding.Type.FLICKER).diagnosis();
        assertThat(flicker.toString()).contains("each eye gets " + hertz);
        assertThat(flicker.remedy()).contains(remedy);
    }

    @Test
    void aPauseInTheStereoIsNoSlowTurnOfAnEye() {
        String program = ".mode vga120~eye left~swap~eye right~swap~eye both~" + "swap~".repeat(10) + ALTERNATE;
        assertThat(Checks.kinds(Checks.assembly(program))).isEmpty();
    }
}
