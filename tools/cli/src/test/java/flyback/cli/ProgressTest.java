package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import flyback.cli.console.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A film has a progress bar if standard error is a terminal, whatever the other two streams are. */
class ProgressTest {
    private static final String[] SIX_FRAMES =
            "render test-card --view signal --time 0.6s --fps 10 --format raw -o -".split(" ");

    @TempDir
    Path folder;

    /** Draws a bar as the command does, and starts sooner than the command. */
    static final class Job {
        private Job() {}

        public static void main(String[] unused) {
            try (Progress progress = Console.ofProcess().progress("frames", 9)) {
                progress.reach(6);
                progress.complete();
            }
        }
    }

    @Test
    void aFilmCountsItsFramesOnATerminal() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, () -> true);
        assertThat(Main.execute(console, SIX_FRAMES)).isZero();
        assertThat(err.toString(StandardCharsets.UTF_8)).contains("6/6");
    }

    @Test
    void aFilmSaysNothingOfItsProgressOnAnotherStream() {
        Flyback result = Flyback.run((Object[]) SIX_FRAMES);
        assertThat(result.status()).isZero();
        assertThat(result.err()).doesNotContain("\r", "6/6");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theBarIsDrawnThoughInputAndOutputAreRedirected() {
        assertThat(onATerminal("</dev/null >/dev/null")).contains("6/6");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theBarStaysOutOfALogThoughInputAndOutputAreATerminal() throws IOException {
        Path log = folder.resolve("log");
        assertThat(onATerminal("2>'" + log + "' && echo done")).isEqualToIgnoringNewLines("done");
        assertThat(Files.readString(log)).doesNotContain("frames");
    }

    /** Runs the job on a pseudo-terminal, with more words for the shell, and returns what the terminal shows. */
    private static String onATerminal(String words) {
        Flyback.needProgram("script");
        String job = Flyback.process().command().stream()
                .map(word -> "'" + word.replace(Main.class.getName(), Job.class.getName()) + "'")
                .collect(Collectors.joining(" "));
        return new String(Flyback.tool("script", "-qc", job + " " + words, "/dev/null"), StandardCharsets.UTF_8);
    }
}
