package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.junit.TestMachine;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project that {@code flyback new --maven} makes, and running from an IDE. CI builds it with Maven itself. */
class MavenProjectTest {
    @TempDir
    Path folder;

    @Test
    void itRunsFromItsSourcesAndItsOwnTestPasses() throws Exception {
        TestProject project = new TestProject(folder.resolve("my game!"));
        MavenProject.write(project.folder(), List.of());
        assertThat(project.folder().resolve("pom.xml")).content().contains("<artifactId>my-game</artifactId>");
        assertThat(TestProject.background(project.folder())).isEqualTo(0x101830);

        Path classes = project.compile(
                "target",
                Stream.of(
                                "main/java/game/Game",
                                "main/java/game/Ship",
                                "main/java/game/Main",
                                "test/java/game/GameTest")
                        .map(name -> project.folder().resolve("src/" + name + ".java"))
                        .toArray(Path[]::new));
        Path resources = project.folder().resolve("src/main/resources");
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {classes.toUri().toURL(), resources.toUri().toURL()});
                TestMachine machine = new TestMachine()) {
            Constructor<?> constructor = loader.loadClass("game.GameTest").getDeclaredConstructor();
            Method test = constructor
                    .getDeclaringClass()
                    .getDeclaredMethod("theShipGoesRightAsFarAsTheEdge", TestMachine.class);
            AccessibleObject.setAccessible(new AccessibleObject[] {constructor, test}, true);
            test.invoke(constructor.newInstance(), machine);
            assertThat(machine.frames()).isEqualTo(103);

            List<String> command = MainMethodLauncher.commandFor(
                    loader.loadClass("game.Game"), "absent.jar" + File.pathSeparator + resources, "--depth", "4");
            assertThat(command).startsWith("run").endsWith("--depth", "4");
            assertThat(TestProject.background(command.subList(1, command.size()).toArray()))
                    .isEqualTo(0x101830);
        }
    }

    @Test
    void itsJarJoinsTheClassPathAndKeepsEveryService() throws IOException {
        TestProject parts = new TestProject(folder.resolve("parts"));
        for (String part : List.of("a", "b")) {
            parts.write(part + "/META-INF/services/S", part);
            parts.write(part + "/same.txt", part);
            parts.write(part + "/" + part + ".txt", part);
        }
        parts.jar("b.jar", parts.folder().resolve("b"));
        parts.write("a/module-info.class", "");
        parts.write("a/META-INF/MANIFEST.MF", "Class-Path: b.jar\n");
        MavenProject.write(folder.resolve("game"), List.of(parts.folder().resolve("a")));

        FileTree jar = FileTree.jar(folder.resolve("game/lib/flyback.jar"));
        assertThat(jar.walk())
                .containsExactly("META-INF/MANIFEST.MF", "META-INF/services/S", "a.txt", "b.txt", "same.txt");
        assertThat(jar.read("META-INF/services/S").orElseThrow())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("a\nb");
        assertThat(jar.read("same.txt").orElseThrow())
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("a");
    }

    @Test
    void aFolderThatIsInUseIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> MavenProject.write(folder, List.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("not empty");
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void underADebuggerAProgramThatStandsStillIsNotStopped() throws IOException, InterruptedException {
        Path main = new TestProject(folder).program("Game.java", "", "Thread.sleep(1000);");
        Object[] words = {"check", main, "--frames", 2, "--patience", "100ms"};
        assertThat(Flyback.run(words).err()).contains("stopped");
        ProcessBuilder debugged = Flyback.process(words).redirectErrorStream(true);
        debugged.command().add(1, "-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:0");
        Process process = debugged.start();
        assertThat(process.getInputStream().readAllBytes())
                .asString(StandardCharsets.UTF_8)
                .contains("no findings");
        assertThat(process.waitFor()).isZero();
    }
}
