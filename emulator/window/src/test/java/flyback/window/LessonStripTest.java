package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** How a step's words are fitted to the strip. */
class LessonStripTest {
    @Test
    void textThatIsCutShortSaysSo() {
        assertThat(LessonStrip.body("word ".repeat(12).strip(), 5)).hasSize(12).containsOnly("word");
        assertThat(LessonStrip.body("word ".repeat(13).strip(), 5))
                .hasSize(12)
                .last()
                .asString()
                .startsWith("...");
    }
}
