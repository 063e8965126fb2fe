package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Rgb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A teacher's lesson in the real window. */
@UsesScreen
class LessonWindowTest {
    private static final String LESSON = """
            flyback-lesson 1
            set monitor plain
            start 50ms
            pause
            step First
            choice Red
            program red.fba
            choice Blue
            program blue.fba
            step Second
            program own.fba
            """;

    @TempDir
    Path folder;

    @Test
    void theKeysAndButtonsGoThroughALessonAndSavesAreTakenUp() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("red.fba"), "clear 4");
        Files.writeString(folder.resolve("blue.fba"), "clear 1");
        Files.writeString(folder.resolve("own.fba"), "clear 2");
        Files.writeString(folder.resolve("my.lesson"), LESSON);
        try (OpenWindow window = new OpenWindow(folder, "", "learn", "my.lesson", "--size", "640x480")) {
            awaitColour(window, 0xFF0000);
            window.press("End");
            awaitColour(window, 0x0000FF);
            // Next is in the bottom right corner.
            window.click(540, 462);
            window.awaitTitle("my step 2");
            awaitColour(window, 0x00FF00);

            Files.writeString(folder.resolve("own.fba"), "clear 6 ; yellow");
            awaitColour(window, 0xFFFF00);
            window.awaitTitle("paused at 0.050 000 000 s");
            Files.writeString(folder.resolve("my.lesson"), LESSON.replace("50ms", "60ms"));
            window.awaitTitle("paused at 0.060 000 000 s");

            window.press("Prior");
            awaitColour(window, 0xFF0000);
            assertThat(window.escape()).isZero();
        }
    }

    /** Waits until each gun in the middle of the tube is on or off, as in a colour. */
    private static void awaitColour(OpenWindow window, int rgb) {
        window.awaitPicture(
                "the colour " + Rgb.text(rgb), shot -> (shot.getRGB(320, 150) & 0x808080) == (rgb & 0x808080));
    }
}
