package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.signal.picture.Size;
import flyback.signal.refusal.Refusal;
import flyback.window.app.Appearance;
import org.junit.jupiter.api.Test;

class TextScaleTest {
    @Test
    void theInspectorLeavesAThirdOfTheWindowAndNeverShrinks() {
        assertThat(TextScale.of(150, new Size(1280, 720), true)).isEqualTo(1.5f);
        assertThat(560 * TextScale.of(200, new Size(1280, 720), true)).isBetween(853f, 854f);
        assertThat(TextScale.of(200, new Size(1280, 720), false)).isEqualTo(2);
        assertThat(TextScale.of(200, new Size(480, 360), true)).isEqualTo(1);
    }

    @Test
    void theKeysGoToTheNextQuarterAndStopAtTheEnds() {
        Appearance appearance = new Appearance();
        appearance.setTextPercent(190);
        appearance.enlargeText();
        appearance.enlargeText();
        assertThat(appearance.textPercent()).isEqualTo(200);
        appearance.setTextPercent(130);
        appearance.reduceText();
        assertThat(appearance.textPercent()).isEqualTo(125);
        appearance.reduceText();
        appearance.reduceText();
        assertThat(appearance.textPercent()).isEqualTo(100);
        assertThatThrownBy(() -> appearance.setTextPercent(15))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("100 to 200");
    }
}
