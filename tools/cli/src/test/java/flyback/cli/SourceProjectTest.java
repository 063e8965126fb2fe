package flyback.cli;

import static flyback.cli.TestProject.background;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java programs of several source files. */
class SourceProjectTest {
    private static final String SHOW_PICTURE =
            "g.lut(0, Assets.picture(Path.of(\"art/sky.png\")).getRGB(0, 0) & 0xFFFFFF);";

    private TestProject project;

    @BeforeEach
    void makeFolder(@TempDir Path temporary) {
        project = new TestProject(temporary.resolve("my game"));
    }

    @Test
    void findsWhatItUsesAndPassesOverWhatItDoesNot() throws IOException {
        Path main = project.program("Game.java", "import sky.Sky;", "g.lut(0, Sky.BLUE + new Sea().green());");
        project.write("sky/Sky.java", "package sky; public class Sky { public static int BLUE = 0x56; }");
        project.write("Sea.java", "class Sea { int green() { return 0x3400; } }");
        project.write("Broken.java", "class Broken { this is not Java \"");
        project.write("module-info.java", "module game {}");
        Files.write(project.folder().resolve("Binary.java"), new byte[] {0, 0, 0, 1, 2});
        assertThat(background(main)).isEqualTo(0x3456);
        assertThat(background(project.folder())).isEqualTo(0x3456);
    }

    @Test
    void aProgramInAPackageFindsPackagesAboveItAndMavensResources() throws IOException {
        Path main = project.program("src/main/java/a/b/Game.java", "package a.b;", SHOW_PICTURE + "a.Up.mark();");
        project.write("src/main/java/a/Up.java", "package a; public class Up { public static void mark() {} }");
        project.program("src/test/java/Other.java", "", "");
        project.picture("src/main/resources/art/sky.png", 0x123456);
        assertThat(background(main)).isEqualTo(0x123456);
        assertThat(background(project.folder())).isEqualTo(0x123456);
    }

    @Test
    void aPackageNeedNotMatchItsFolder() throws IOException {
        Path main = project.program("Game.java", "package com.me;", "g.lut(0, Sea.RGB + com.me.sky.Sky.RGB);");
        project.write("Sea.java", "package com.me; class Sea { static int RGB = 0x100; }");
        project.write("sky/Sky.java", "package com.me.sky; public class Sky { public static int RGB = 2; }");
        assertThat(background(main)).isEqualTo(0x102);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            | Sea.java | package sea; class Sea {} | Sea.java:1:1: this file says 'package sea;' | delete this line
            package p; | Sea.java | class Sea {} | Sea.java:1:1: this file has no package line | with 'package p;'
            | Things.java | class Sea {} | Game.java:3:5: cannot find | to be found it must be in Sea.java
            | sea/Sea.java | package sea; public class Sea {} | Game.java:3:5: | add 'import sea.Sea;'
            import sea.Sea; | Sea.java | package sea; public class Sea {} | Sea.java:1:1: | or move the file to sea
            | Sea.java | class Sea { int x = y; } | Sea.java:1:21: cannot find symbol | class Sea { int x = y; }
            | Sea.java | class Sea { { System.exit(0); } } | Sea.java:1:15: System.exit | return from run
            | Sea.java | class See {} | Game.java:3:5: cannot access Sea | Sea.java
            import sea.*; | Deep.java | package sea; class Deep {} | Game.java:1: | package, so move it to sea
            """)
    void aSlipIsReportedInItsOwnFileWithWhatToDo(String heading, String file, String text, String place, String advice)
            throws IOException {
        Path main = project.program("Game.java", heading == null ? "" : heading, "new Sea();");
        project.write(file, text);
        assertThat(project.complaint(2, main)).startsWith(place).contains(advice);
    }

    @Test
    void ofSeveralProgramsInAFolderOneMustBeChosen() throws IOException {
        project.program("Red.java", "", "g.lut(0, 0xFF0000);");
        project.write("Base.java", """
                // class Fake implements DisplayProgram
                abstract class Base implements flyback.graphics.DisplayProgram {
                    String text = "} class Fake implements DisplayProgram {";
                    char brace = '}';
                    class Inner extends Red {}
                }""");
        project.write(
                "Blue.java",
                "class Blue extends Base { public void run(flyback.graphics.Graphics g) { g.lut(0, 255); } }");
        assertThat(project.complaint(2, project.folder())).endsWith("choose one with --class: Blue, Red\n");
        assertThat(project.complaint(2, project.folder(), "--class", "Bleu")).contains("did you mean 'Blue'?");
        assertThat(background(project.folder(), "--class", "Blue")).isEqualTo(255);
    }

    @Test
    void runningAHelperNamesTheProgram() throws IOException {
        project.program("Game.java", "", "");
        assertThat(project.complaint(2, project.write("Sea.java", "class Sea {}")))
                .contains("did you mean to run Game.java?");
    }

    @Test
    void aMissingAssetSaysWhereItWasSought() throws IOException {
        Path main = project.program("Game.java", "", SHOW_PICTURE);
        project.picture("Sky.PNG", 0);
        assertThat(project.complaint(1, main))
                .startsWith("Game.java:3:1: art/sky.png: no such file in the working folder or in " + project.folder()
                        + "; did you mean 'Sky.PNG'?");
    }

    @Test
    void anExceptionShowsTheProgramsOwnCallsAndItsCause() throws IOException {
        Path main = project.program("Game.java", "", """
                try { Sea.sink(3); }
                catch (RuntimeException e) { throw new IllegalStateException("lost", e); }""");
        project.write("Sea.java", """
                class Sea { static int sink(int n) {
                return n > 0 ? sink(n - 1) :
                Integer.parseInt("x"); } }""");
        assertThat(project.complaint(1, main).lines().filter(line -> line.contains(".java")))
                .containsExactly(
                        "Game.java:4:1: IllegalStateException: lost",
                        "caused by Sea.java:3:1: NumberFormatException: For input string: \"x\"",
                        "    at Sea.sink(Sea.java:3)",
                        "    at Sea.sink(Sea.java:2), 3 times",
                        "    at Game.run(Game.java:3)");
    }

    @Test
    void aFaultInAStaticFieldIsReportedAtThatField() throws IOException {
        Path main = project.program("Game.java", "", "new Sea();");
        project.write("Sea.java", "class Sea {\nstatic int depth = 1 / \"\".length(); }");
        assertThat(project.complaint(1, main)).startsWith("Sea.java:2:1: ArithmeticException");
    }

    @Test
    void checkAndExplainNameTheLineInAnyFile() throws IOException {
        Path main = project.program("Game.java", "", "Sea.draw(g);\nwhile (true) { sky.Sky.fade(g); }");
        project.write("Sea.java", "class Sea { static void draw(flyback.graphics.Graphics g) {\n\ng.clear(1); } }");
        project.write("sky/Sky.java", """
                package sky; public class Sky { static int level; public static void fade(flyback.graphics.Graphics g) {
                g.sleep(java.time.Duration.ofMillis(5));
                g.lut(1, level += 9); } }""");
        assertThat(project.complaint(1, main)).contains("sky/Sky.java:3: visible-lut-write", "g.lut(1, level += 9);");
        assertThat(Flyback.run("explain", main, "--at", "5,5", "--frames", 2).out())
                .contains("Sea.java:3", "g.clear(1);");
    }

    @Test
    void argumentsGoToAConstructorThatTakesThem() throws IOException {
        Path main = project.write("Game.java", """
                import flyback.graphics.*;
                record Game(String... args) implements DisplayProgram {
                    public void run(Graphics g) { g.lut(0, String.join("+", args).length()); }
                }""");
        assertThat(background(main, "--", "--fast", "a b")).isEqualTo("--fast+a b".length());
        assertThat(background(main)).isZero();
        assertThat(project.complaint(2, project.program("Plain.java", "", ""), "--", "x"))
                .startsWith("Plain.java:2:8: to take arguments, this class needs a constructor Plain(String[] args)");
    }

    @Test
    void newCopiesABundledProgramAndOverwritesNothing(@TempDir Path folder) {
        Path copy = folder.resolve("Mine.java");
        Flyback.run("new", copy, "--from", "charts").out();
        assertThat(copy).hasSameBinaryContentAs(Flyback.ROOT.resolve("display-programs/gallery/Charts.java"));
        assertThat(Flyback.run("new", copy, "--from", "rocks").err()).contains("exists already");
        assertThat(Flyback.run("new", copy, "--from", "wobble").err()).contains("must end in .fba");
        assertThat(Flyback.run("new", copy, "--from", "woble").err()).contains("did you mean 'wobble'?");
    }

    @Test
    void namingEveryFileIsAnsweredWithWhatToName() throws IOException {
        assertThat(project.complaint(
                        2, project.program("Game.java", "", ""), project.write("Sea.java", "class Sea {}")))
                .contains("'Sea.java' is one word too many; name only the program's own file");
    }

    @Test
    void aBundledFolderIsCopiedWholeWithItsPictures() {
        Flyback.run("new", project.folder(), "--from", "telly").out();
        Path original = Flyback.ROOT.resolve("display-programs/gallery/telly");
        assertThat(project.folder().toFile().list())
                .contains("Telly.java", "tiles.png")
                .containsExactlyInAnyOrder(original.toFile().list());
        assertThat(project.folder().resolve("tiles.png")).hasSameBinaryContentAs(original.resolve("tiles.png"));
        assertThat(Flyback.run("new", project.folder(), "--from", "telly").err())
                .contains("not empty");
        assertThat(Flyback.run("new", "Game.java", "--from", "telly").err()).contains("give the name of a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class Random {}", "not Java", "package other; class Random {}"})
    void aWholeProgramRunsThoughANeighbourHasTheNameOfAClassThatItImports(String neighbour) throws IOException {
        Path main = project.program("Game.java", "import java.util.*;", "g.lut(0, 0x56 + new Random().nextInt(1));");
        project.write("Random.java", neighbour);
        assertThat(background(main)).isEqualTo(0x56);
        assertThat(project.complaint(0, main)).contains("runs by itself, because it does not compile with Random.java");
    }

    @Test
    void aNameThatTwoImportsHaveIsAnsweredWithTheImportThatSettlesIt() throws IOException {
        assertThat(project.complaint(2, project.program("Game.java", "import java.awt.*;", "")))
                .contains("add 'import flyback.graphics.Graphics;'");
    }

    @Test
    void aPictureFileCanBeDrawnFlipped() throws IOException {
        BufferedImage pair = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        pair.setRGB(1, 0, 0x123456);
        ImageIO.write(pair, "png", project.picture("dot.png", 0).toFile());
        Path main =
                project.program("Game.java", "import flyback.hardware.*;", "g.sprite(\"dot.png\", 0, 479, Flip.BOTH);");
        assertThat(background(main)).isEqualTo(0x123456);
    }
}
