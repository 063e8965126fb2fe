package flyback.window.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FaceMarksTest {
    private static final FaceMarks.Pixel SUN = new FaceMarks.Pixel(0, 400, 370);
    private static final FaceMarks.Pixel REFLECTION = new FaceMarks.Pixel(0, 400, 100);
    private static final FaceMarks.Pixel SKY = new FaceMarks.Pixel(1, 10, 400);

    private String program = "one";
    private final FaceMarks marks = new FaceMarks(() -> program);

    @Test
    void aSecondPixelStandsBesideTheFirstAndAThirdReplacesTheSecond() {
        marks.ask(SUN);
        marks.ask(SUN);
        assertThat(marks.asked()).containsExactly(SUN);
        marks.ask(REFLECTION);
        assertThat(marks.asked()).containsExactly(SUN, REFLECTION);
        marks.ask(SKY);
        assertThat(marks.asked()).containsExactly(SUN, SKY);
        marks.forget(SUN);
        assertThat(marks.asked()).containsExactly(SKY);
    }

    @Test
    void anotherProgramForgetsThePixelsAndKeepsTheSwitches() {
        marks.ask(SUN);
        marks.toggle(FaceMarks.Switch.GRID);
        program = "two";
        marks.ask(SKY);
        assertThat(marks.asked()).containsExactly(SKY);
        assertThat(marks.isOn(FaceMarks.Switch.GRID)).isTrue();
    }
}
