package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that act on only some cables. */
class CableNoticeTest {
    private static String notices(String options) {
        Flyback result = Flyback.piped(
                "clear 1\n", (Object[]) ("render - -o - --mode ntsc --frames 1 --size 32x24 " + options).split(" "));
        assertThat(result.status()).as(result.err()).isZero();
        return result.err();
    }

    @ParameterizedTest
    @CsvSource({
        "rgb, --tint, 90, svideo or composite or rf",
        "rgb, --colour, 2, svideo or composite or rf",
        "svideo, --decoder, comb, composite or rf",
        "composite, --signal-strength, 5, rf",
        "svideo, --ghost, 0.2, rf"
    })
    void anOptionThatDoesNothingNamesTheCableToAdd(String cable, String option, String value, String needed) {
        assertThat(notices("--cable " + cable + " " + option + " " + value).lines())
                .containsExactly("<stdin>: note: " + option + " has no effect on this cable; add --cable " + needed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--cable svideo --tint 9 --colour 2",
                "--cable composite --decoder comb",
                "--cable rgb,rf --ghost 0.2 --signal-strength 30"
            })
    void anOptionThatActsOnSomeCableGetsNoNotice(String options) {
        assertThat(notices(options)).isEmpty();
    }

    @Test
    void strokesNeedARasterToo() {
        assertThat(notices("--display vector --tint 9")).contains("--tint has no effect on strokes");
    }
}
