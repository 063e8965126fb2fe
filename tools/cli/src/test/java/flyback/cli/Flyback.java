package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flyback.cli.console.Console;
import flyback.toolchain.c.CCompiler;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Runs the command in this process, and keeps what it wrote. */
record Flyback(int status, byte[] bytes, String err) {
    static final Path ROOT = Path.of(System.getProperty("flyback.root"));

    static Flyback run(Object... arguments) {
        return piped("", arguments);
    }

    static Flyback piped(String input, Object... arguments) {
        return piped(input.getBytes(StandardCharsets.UTF_8), arguments);
    }

    static Flyback piped(byte[] input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.execute(
                new Console(new ByteArrayInputStream(input), out, err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Flyback(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    /** The command as a process of its own. It ends too soon to gain from the optimising compiler, so it has none. */
    static ProcessBuilder process(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(arguments).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** Skips the test, visibly, if something is missing. In CI that is a failure. */
    static void need(boolean present, String what) {
        if (System.getenv("CI") != null) {
            assertThat(present).as("CI must have " + what).isTrue();
        }
        if (!present) {
            System.err.println("SKIPPED: this test needs " + what);
        }
        assumeTrue(present, "needs " + what);
    }

    static void needProgram(String name) {
        need(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                name);
    }

    /** Runs another program, and returns its output. */
    static byte[] tool(Object... command) {
        try {
            Process process = new ProcessBuilder(
                            Arrays.stream(command).map(Object::toString).toList())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            byte[] output = process.getInputStream().readAllBytes();
            process.waitFor();
            return output;
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    static int[] pixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
    }

    /** The command's standard output, whatever its exit status. */
    String printed() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    String out() {
        assertThat(status).as(err).isZero();
        return new String(bytes, StandardCharsets.UTF_8);
    }

    BufferedImage image() {
        assertThat(status).as(err).isZero();
        try {
            return ImageIO.read(new ByteArrayInputStream(bytes));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Skips the test if a program of the gallery is in C, and there is no compiler. */
    static void needCompilerFor(String name) {
        if (Gallery.named(name).orElseThrow().file().endsWith(".c")) {
            needCompiler();
        }
    }

    /** Skips the test if C cannot be compiled here. */
    static void needCompiler() {
        need(CCompiler.isAvailable(), "a RISC-V GCC with a C library");
    }
}
