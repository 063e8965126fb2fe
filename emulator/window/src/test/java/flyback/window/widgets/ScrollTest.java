package flyback.window.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScrollTest {
    private final Scroll scroll = new Scroll();

    @Test
    void reachesBothEndsAndNoFurther() {
        scroll.fit(400, 1000);
        scroll.turnWheel(-100);
        assertThat(scroll.offset()).isEqualTo(600);
        assertThat(scroll.thumbTop() + scroll.thumbHeight()).isBetween(399.9f, 400.1f);
        scroll.dragThumbTo(200);
        assertThat(scroll.offset()).isEqualTo(300);
        scroll.turnWheel(100);
        assertThat(scroll.offset()).isZero();
    }

    @Test
    void goesBackToTheTopWhenTheContentFitsAgain() {
        scroll.fit(400, 1000);
        scroll.turnWheel(-2);
        scroll.fit(400, 390);
        assertThat(scroll.needed()).isFalse();
        assertThat(scroll.offset()).isZero();
    }
}
