package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.Reloader;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving any file that a Java program has used loads it again. */
class ProjectReloadTest {
    private TestProject project;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) {
        project = new TestProject(temporary);
    }

    @Test
    void anotherSourceAndThenOneThatDidNotExist() throws IOException, InterruptedException {
        project.program("Game.java", "", "g.lut(0, sea.Sea.rgb());");
        String sea = "package sea; public class Sea { public static int rgb() { return %s; } }";
        project.write("sea/Sea.java", sea.formatted("1"));
        try (Reloader reloader = watch(project.folder(), 1)) {
            project.write("sea/Sea.java", sea.formatted("22"));
            assertThat(background(loaded(reloader))).isEqualTo(22);
            project.write("sea/Sea.java", sea.formatted("Wave.RGB"));
            assertThat(next(reloader)).isInstanceOf(Reloader.Refused.class);
            save("sea/Wave.java", "package sea; class Wave { static int RGB = oops; }");
            assertThat(next(reloader))
                    .isInstanceOfSatisfying(
                            Reloader.Refused.class,
                            refused -> assertThat(refused.message()).contains("Wave.java:1"));
            project.write("sea/Wave.java", "package sea; class Wave { static int RGB = 3; }");
            assertThat(background(loaded(reloader))).isEqualTo(3);
        }
    }

    @Test
    void anAssetThatWasMissingAndThenOneThatWasRead() throws IOException, InterruptedException {
        Path main = project.program("Game.java", "", "g.lut(0, Assets.palette(Path.of(\"art/sky.hex\"))[0]);");
        try (Reloader reloader = watch(main, -1)) {
            save("art/sky.hex", "000005\n000000\n");
            assertThat(background(loaded(reloader))).isEqualTo(5);
            save("art/sky.hex", "000006\n000000\n");
            assertThat(background(loaded(reloader))).isEqualTo(6);
        }
    }

    @Test
    void aJarThatIsBuiltAgain() throws IOException, InterruptedException {
        Path classes = project.compile(
                "classes", project.program("Game.java", "", "g.lut(0, getClass().getResourceAsStream(\"n\").read());"));
        project.write("classes/n", "A");
        try (Reloader reloader = watch(project.jar("game.jar", classes), 'A')) {
            project.write("classes/n", "B");
            Files.move(
                    project.jar("next.jar", classes),
                    project.folder().resolve("game.jar"),
                    StandardCopyOption.ATOMIC_MOVE);
            assertThat(background(loaded(reloader))).isEqualTo('B');
        }
    }

    /** Writes a file whole, as an editor that saves by renaming does. */
    private void save(String name, String text) throws IOException {
        Path file = project.folder().resolve(name);
        Files.createDirectories(file.getParent());
        Files.move(project.write(".saving/file", text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Watching begins before the first run, as it does in the window. */
    private static Reloader watch(Path file, int background) {
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err);
        Supplier<Program> loader = () -> ProgramArgument.of(file).load(console);
        Program first = loader.get();
        Reloader reloader = Reloader.watch(file, first, loader);
        assertThat(background(first)).isEqualTo(background);
        return reloader;
    }

    /** Entry 0 of the lookup table when the program has run; -1 if it has failed. */
    private static int background(Program program) {
        try (Run run = new Run(program, Settings.NONE, RunPolicy.UNATTENDED)) {
            run.play(new RunLength.Frames(2), () -> {});
            return run.failure().isPresent()
                    ? -1
                    : run.machine().display().table().entry(0);
        }
    }

    private static Program loaded(Reloader reloader) throws InterruptedException {
        Reloader.Outcome outcome = next(reloader);
        assertThat(outcome).isInstanceOf(Reloader.Loaded.class);
        return ((Reloader.Loaded) outcome).program();
    }

    private static Reloader.Outcome next(Reloader reloader) throws InterruptedException {
        Optional<Reloader.Outcome> outcome = reloader.take();
        while (outcome.isEmpty()) {
            Thread.sleep(10);
            outcome = reloader.take();
        }
        return outcome.get();
    }
}
