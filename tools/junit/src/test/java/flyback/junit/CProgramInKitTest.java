package flyback.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.toolchain.c.CCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit with a folder of C. */
class CProgramInKitTest {
    @BeforeEach
    void needCompiler() {
        boolean present = CCompiler.isAvailable();
        if (!present) {
            assertThat(System.getenv("CI")).as("CI must have a RISC-V GCC").isNull();
            System.err.println("SKIPPED: this test needs a RISC-V GCC");
        }
        assumeTrue(present, "needs a RISC-V GCC");
    }

    @Test
    void aFailedAssertionNamesTheLineOfC(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("fade.c"), """
    #include <flyback.h>
    int main(void) {
        for (int level = 1;; level++) {
            fb_wait_row(200);
            fb_sleep(15);
            FB_REG_TABLE[0] = level * 8 & 0xFF;
        }
    }
    """);
        try (TestMachine machine = new TestMachine().load(folder).runFrames(5)) {
            assertThat(machine.tableEntry(0)).isEqualTo(5 * 8);
            assertThatThrownBy(machine::assertTableWritesOnlyInBlanking).hasMessageContaining("fade.c:6");
        }
    }

    @Test
    void aScriptWorksEachDeviceThatCReads(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("desk.c"), """
                #include <flyback.h>
                int main(void) {
                    int x = 7, y = 7;
                    FB_REG_TABLE[0] = fb_tablet(&x, &y) == -1 && !fb_touch(&x, &y) && x == 7 && y == 7;
                    while (!fb_button_box()) {}
                    FB_REG_TABLE[1] = fb_button_box() + 100 * fb_key(FB_KEY_BOX16);
                    FB_REG_TABLE[2] = fb_tablet(&x, &y);
                    FB_REG_TABLE[3] = x;
                    FB_REG_TABLE[4] = y;
                    FB_REG_TABLE[5] = fb_touch(&x, &y);
                    FB_REG_TABLE[6] = x;
                    FB_REG_TABLE[7] = y;
                    FB_REG_TABLE[8] = fb_trackball_x() * 100 - fb_trackball_y();
                    FB_REG_TABLE[9] = fb_spaceball(FB_SPACEBALL_X) * 10 + fb_spaceball(FB_SPACEBALL_YAW);
                }
                """);
        try (TestMachine machine = new TestMachine().set("touch", "resistive").load(folder)) {
            machine.input("""
                    5ms tablet 10.5 2 99
                    5ms touch 101 203
                    5ms trackball 3 -4
                    5ms spaceball 1 2 3 4 5 6
                    9ms press box16
                    """).runFrames(1);
            assertThat(IntStream.range(0, 10).map(machine::tableEntry))
                    .containsExactly(1, 116, 99, 168, 32, 1, 101, 203, 304, 15);
        }
    }
}
