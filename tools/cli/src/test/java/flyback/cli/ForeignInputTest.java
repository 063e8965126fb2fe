package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is not exactly one program never ends in silent success. */
class ForeignInputTest {
    @TempDir
    Path folder;

    private static Flyback piped(byte[] input, String command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.execute(new Console(new ByteArrayInputStream(input), out, err), command.split(" "));
        return new Flyback(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    private static byte[] png() {
        return Flyback.piped(".mode vga13\nclear 1", "render", "-", "--view", "signal", "-o", "-")
                .bytes();
    }

    @Test
    void aJarDoesNotPassTheChecker() throws IOException {
        Path jar = folder.resolve("x.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        Flyback result = Flyback.run("check", jar);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("x.jar: this is a jar");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check -",
                "check - --as tek",
                "render - -o -",
                "render - --as fba -o -",
                "asm - -o -",
                "disasm -",
                "probe - --at 1,1",
                "explain - --at 1,1",
                "modes -"
            })
    void noInputIsAnError(String command) {
        Flyback result = piped(new byte[0], command);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("<stdin>: there is no input");
    }

    @Test
    void picturesPipedOneAfterAnotherAreRefused() {
        byte[] one = png();
        ByteArrayOutputStream many = new ByteArrayOutputStream();
        for (int i = 0; i < 25; i++) {
            many.writeBytes(one);
        }
        assertThat(piped(one, "check -").status()).isZero();
        assertThat(piped(many.toByteArray(), "check -").out()).contains("27 frames");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check -", "render - --view signal -o -"})
    void bytesAfterAPictureAreNoted(String command) {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        input.writeBytes(png());
        input.writeBytes(Samples.text("clear 2"));
        assertThat(piped(input.toByteArray(), command).err()).contains("skipped 7 bytes after the end of the picture");
    }
}
