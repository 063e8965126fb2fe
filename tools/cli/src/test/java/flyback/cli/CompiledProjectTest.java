package flyback.cli;

import static flyback.cli.TestProject.background;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java programs that javac and jar have built. */
class CompiledProjectTest {
    private static TestProject project;
    private static Path classes;
    private static Path library;

    /** The game is in one folder of classes, and the class that it uses in a jar. */
    @BeforeAll
    static void build(@TempDir Path temporary) throws IOException {
        project = new TestProject(temporary.resolve("my game"));
        Path game = project.write("src/Game.java", """
                        package game; import flyback.graphics.*; import java.nio.file.Path;
                        @Setup(pages = 2) public class Game extends Base { String[] args;
                        public Game(String[] args) { this.args = args; }
                        public void run(Graphics g) throws Exception {
                        int sky = Assets.picture(Path.of("sky.png")).getRGB(0, 0) & 0xFF0000;
                        int sea = Game.class.getResourceAsStream("/sea.txt").read() << 8;
                        if (Game.class.getResource("sky.png").openStream().read() != 0x89) { throw new Error(); }
                        g.lut(0, sky + sea + lib.Maths.divide(12, 2 - args.length));
                        g.clear(0); g.swap(); } }
                        abstract class Base implements DisplayProgram { final long big = 1L << 40; }""");
        Path maths = project.write("src/Maths.java", """
                        package lib; public class Maths {
                        public static int divide(int a, int b) { return a / b; } }""");
        classes = project.compile("classes", game, maths);
        Files.createDirectories(project.folder().resolve("libs"));
        Files.move(
                classes.resolve("lib"),
                Files.createDirectory(project.folder().resolve("maths")).resolve("lib"));
        library = project.jar("libs/maths.jar", project.folder().resolve("maths"));
        project.picture("classes/game/sky.png", 0x120000);
        project.write("classes/sea.txt", "4");
    }

    @Test
    void aFolderOfClassesAJarAndAClassPathAllRunWithTheirAssets() {
        Path jar = project.jar("plain.jar", classes);
        assertThat(background(classes, "--class-path", library)).isEqualTo(0x123406);
        assertThat(background(jar, "--class-path", library.resolveSibling("*"))).isEqualTo(0x123406);
        assertThat(background("--class-path", library + File.pathSeparator + jar))
                .isEqualTo(0x123406);
        assertThat(background("--class-path", jar, "--class-path", library, "--class", "Game", "--", "one"))
                .isEqualTo(0x12340C);
    }

    @Test
    void aManifestNamesTheLibrariesAndChoosesTheProgram() throws IOException {
        Path both = project.compile(
                "both",
                project.program("src/Red.java", "", "g.lut(0, 0xFF0000);"),
                project.program("src/Blue.java", "", "g.lut(0, 0xFF);"));
        assertThat(project.complaint(2, project.jar("both.jar", both))).contains("--class: Blue, Red");
        Path chosen = project.jar("chosen.jar", both, "--main-class", "Red");
        assertThat(background(chosen)).isEqualTo(0xFF0000);
        assertThat(background(chosen, "--class", "Blue")).isEqualTo(0xFF);
        Path manifest = project.write("manifest.txt", "Class-Path: libs/maths.jar absent.jar\n");
        assertThat(background(project.jar("whole.jar", classes, "--manifest", manifest)))
                .isEqualTo(0x123406);
    }

    @Test
    void aSourceFileUsesALibraryAndIsBlamedForItsFault() throws IOException {
        Path main = project.program("user/User.java", "", "g.lut(0, lib.Maths.divide(1, 0));");
        assertThat(project.complaint(1, main, "--class-path", library))
                .startsWith("user/User.java:3:1: ArithmeticException")
                .contains("\n    at Maths.divide(lib/Maths.java:2)\n    at User.run(user/User.java:3)\n");
    }

    @Test
    void aJarOfSourcesIsCompiled() throws IOException {
        project.program(
                "zipped/p/Game.java", "package p;", "g.lut(0, q.Sea.rgb() + Assets.palette(Path.of(\"a.hex\"))[0]);");
        project.write("zipped/q/Sea.java", "package q; public class Sea { public static int rgb() { return 7; } }");
        project.write("zipped/a.hex", "100000\n000000\n");
        assertThat(background(project.jar("sources.jar", project.folder().resolve("zipped"))))
                .isEqualTo(0x100007);
    }

    @Test
    void withNoSourceTheFileAndTheLineAreStillNamed() {
        assertThat(project.complaint(1, classes, "--class-path", library, "--", "a", "b"))
                .startsWith("lib/Maths.java:2: ArithmeticException")
                .contains("at Game.run(game/Game.java:8)");
        assertThat(Flyback.run("explain", classes, "--class-path", library, "--at", "5,5", "--frames", 3)
                        .out())
                .contains("Game.java:9", "(in Game.run)");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThat(project.complaint(1, classes))
                .startsWith(
                        "game/Game.java:8: the class lib.Maths is missing; name its jar or folder with --class-path");
        assertThat(project.complaint(2, classes, "--class-path", "absent.jar")).contains("absent.jar: the class path");
        assertThat(project.complaint(2, library)).contains("no class here implements DisplayProgram");
        assertThat(project.complaint(2, classes, "--class", "game.Base")).contains("game.Base is abstract");
        assertThat(project.complaint(2, classes.resolve("game"))).contains("the folder in which its packages begin");
        assertThat(project.complaint(2, "wobble", "--class", "Game")).contains("only for a Java program");
        assertThat(project.complaint(2)).contains("Missing required parameter: 'PROGRAM'");
    }

    @Test
    void aJarForANewerJavaOrADamagedOneIsRefused() throws IOException {
        Path newer = project.compile("newer", project.program("src/New.java", "", ""));
        byte[] bytes = Files.readAllBytes(newer.resolve("New.class"));
        // The major version is in bytes 6 and 7. Java 17's is 61, so Java 99's would be 143.
        bytes[7] = (byte) 143;
        Files.write(newer.resolve("New.class"), bytes);
        Path jar = project.jar("newer.jar", newer);
        assertThat(project.complaint(2, jar))
                .startsWith("newer.jar!/New.class: this was compiled for Java 99, and Flyback is running on Java ");
        Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 200));
        assertThat(project.complaint(2, jar)).startsWith("newer.jar: this is not a jar, or it is damaged");
    }

    @Test
    void aPaletteThatSetupNamesMayBeInTheJar() throws IOException {
        Path built = project.compile("tinted", project.write("src/Tint.java", """
                import flyback.graphics.*;
                @Setup(palette = "art/p.hex")
                public class Tint implements DisplayProgram { public void run(Graphics g) {} }"""));
        project.write("tinted/art/p.hex", "405060\n000000\n");
        assertThat(background(project.jar("tinted.jar", built))).isEqualTo(0x405060);
        assertThat(project.complaint(2, built.resolve("Tint.class"))).contains("give its folder or its jar");
    }
}
