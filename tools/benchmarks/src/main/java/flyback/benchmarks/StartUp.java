package flyback.benchmarks;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Whole processes: the launcher rendering a small program, and Java writing a PNG of the same size. */
@State(Scope.Thread)
public class StartUp {
    private Path folder;

    /** The baseline's whole program. */
    public static final class OnlyPng {
        private OnlyPng() {}

        public static void main(String[] file) throws IOException {
            ImageIO.write(new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB), "png", new File(file[0]));
        }
    }

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("flyback-");
        Files.writeString(
                folder.resolve("small.fba"),
                "rect 0, 0, 640, 480\ncolor 4\ncircle 320, 240, 100\ntext 10, 10, \"Hello\"\n");
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(folder.resolve("small.fba"));
        Files.delete(folder.resolve("out.png"));
        Files.delete(folder);
    }

    @Benchmark
    public void flyback() throws IOException, InterruptedException {
        run(Workloads.launcher(), "render", "small.fba", "--view", "signal", "-o", "out.png");
    }

    @Benchmark
    public void baseline() throws IOException, InterruptedException, URISyntaxException {
        Path classes = Path.of(OnlyPng.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(java, "-Djava.awt.headless=true", "-cp", classes.toString(), OnlyPng.class.getName(), "out.png");
    }

    private void run(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
    }
}
