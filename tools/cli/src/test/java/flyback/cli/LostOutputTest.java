package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command reports success after it has lost output. */
class LostOutputTest {
    @TempDir
    Path folder;

    /** Runs a command whose standard output accepts a given number of bytes and then fails. */
    private static Flyback withRoomFor(int bytes, String arguments) {
        OutputStream disk = new OutputStream() {
            private int room = bytes;

            @Override
            public void write(int value) throws IOException {
                write(new byte[1], 0, 1);
            }

            @Override
            public void write(byte[] data, int offset, int length) throws IOException {
                room -= length;
                if (room < 0) {
                    throw new IOException("No space left on device");
                }
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.execute(new Console(InputStream.nullInputStream(), disk, err), arguments.split(" "));
        return new Flyback(status, new byte[0], err.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--help",
                "--version",
                "render --help",
                "list",
                "completion",
                "tubes",
                "modes",
                "modes vga --json",
                "trace line 0 0 9 4",
                "asm wobble -o -",
                "disasm wobble",
                "check two-pages --frames 5",
                "check two-pages --frames 5 --json",
                "explain wobble --at 1,1 --frames 2",
                "probe wobble --at 1,1",
                "render wobble --frames 2 --size 64x48 -o -",
                "render wobble --frames 2 --view memory -o -",
                "render wobble --frames 2 --size 64x48 --format apng -o -",
                "render two-pages --frames 3 --display vector --format svg -o -"
            })
    void aFullDiskGivesStatus2AndTheCauseOnce(String arguments) {
        Flyback result = withRoomFor(0, arguments);
        assertThat(result.err()).containsOnlyOnce("standard output: No space left on device");
        assertThat(result.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "render wobble --time 1h --size 64x48 --format raw -o -",
                "render wobble --time 1h --size 64x48 --format gif -o -",
                "render wobble --time 1h --format vcd -o -",
                "probe wobble --at 1,1 --time 1h --step 1s"
            })
    void aLongRunEndsWhenItsOutputFails(String arguments) {
        Flyback result = withRoomFor(60, arguments);
        assertThat(result.err()).containsOnlyOnce("standard output: No space left on device");
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theRealStandardOutputIsWatched() throws IOException, InterruptedException {
        Process full =
                Flyback.process("list").redirectOutput(new File("/dev/full")).start();
        assertThat(full.waitFor()).isEqualTo(2);

        Process piped = Flyback.process("render", "wobble", "--time", "1h", "--format", "raw", "-o", "-")
                .start();
        assertThat(piped.getInputStream().readNBytes(10)).hasSize(10);
        piped.getInputStream().close();
        assertThat(new String(piped.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("standard output: ");
        assertThat(piped.waitFor()).isEqualTo(2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatTheShellOpenedForAppendingIsNotReplaced() throws IOException, InterruptedException {
        Path log = Files.writeString(folder.resolve("log"), "before\n");
        Process process = Flyback.process("probe", "wobble", "--at", "1,1", "-o", "/dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readString(log)).startsWith("before\ntime_ms,");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"asm wobble", "probe wobble --at 1,1", "render wobble --frames 2 --view signal"})
    void aNamedFileOnAFullDiskGivesStatus2(String arguments) {
        Flyback result = Flyback.run((Object[]) (arguments + " -o /dev/full").split(" "));
        assertThat(result.err()).contains("/dev/full: ").doesNotContain("I/O error");
        assertThat(result.status()).isEqualTo(2);
    }
}
