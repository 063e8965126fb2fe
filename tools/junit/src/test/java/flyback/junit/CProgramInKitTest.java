package flyback.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.toolchain.c.CCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit with a folder of C. */
class CProgramInKitTest {
    @Test
    void aFailedAssertionNamesTheLineOfC(@TempDir Path folder) throws IOException {
        boolean present = CCompiler.isAvailable();
        if (!present) {
            assertThat(System.getenv("CI")).as("CI must have a RISC-V GCC").isNull();
            System.err.println("SKIPPED: this test needs a RISC-V GCC");
        }
        assumeTrue(present, "needs a RISC-V GCC");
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
}
