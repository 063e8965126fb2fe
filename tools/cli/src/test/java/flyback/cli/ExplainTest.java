package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExplainTest {
    @Test
    void explainFollowsAPixelFromItsLineToItsLight() {
        assertThat(Flyback.piped("color 4\nrect 9, 9, 5, 5", "explain", "-", "--at", "10,10", "--frames", 9)
                        .out())
                .contains(
                        "<stdin>:2: rect 9, 9, 5, 5",
                        "6410, which is 10,10 of page 0",
                        "4 was #ff0000",
                        "red 1.000, green 0.000");
        assertThat(Flyback.piped("", "explain", "-", "--at", "640,0").status()).isEqualTo(2);
    }
}
