package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.window.Transcript;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What a Java program prints when its run is replayed. These tests replace {@link System#out}, so they run alone. */
@Isolated
class ReplayPrintingTest {
    @TempDir
    Path folder;

    private ReplayHost java(String extra) throws IOException {
        return new ReplayHost(Files.writeString(folder.resolve("P.java"), StepBackTest.JAVA.replace("EXTRA", extra)));
    }

    @Test
    void whatJavaPrintedAndItsFailureComeOnce() throws IOException {
        PrintStream usual = System.out;
        try (ReplayHost host = java("System.out.println(frame); int fails = 1 / (3 - frame);")) {
            System.setOut(Transcript.filtering(host.console.errStream()));
            host.runTo(200);
            List<String> once = host.printedLines();
            assertThat(once).contains("0", "1", "2", "3");
            assertThat(host.runner.error().orElseThrow()).contains("by zero");
            host.seek(20);
            assertThat(host.runner.error()).isEmpty();
            host.runTo(200);
            assertThat(host.runner.error().orElseThrow()).contains("by zero");
            assertThat(host.printedLines()).isEqualTo(once);
        } finally {
            System.setOut(usual);
        }
    }

    @Test
    void aProgramThatDoesNotRepeatPrintsAgainOnlyFromWhereTheReplayArrives() throws IOException {
        PrintStream usual = System.out;
        try (ReplayHost host = java("System.out.println(frame); g.lut(9, (int) System.nanoTime() & 0xFFFFFF);")) {
            System.setOut(Transcript.filtering(host.console.errStream()));
            host.runTo(60);
            host.seek(40);
            host.runTo(60);
            assertThat(host.printedLines())
                    .filteredOn(line -> !line.contains("does not repeat"))
                    .containsExactly("0", "1", "2", "3", "3");
        } finally {
            System.setOut(usual);
        }
    }
}
