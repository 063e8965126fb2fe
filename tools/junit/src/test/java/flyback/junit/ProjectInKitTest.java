package flyback.junit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(FlybackExtension.class)
class ProjectInKitTest {
    @Test
    void aFolderRunsWithItsClassItsLibraryAndItsArguments(TestMachine machine, @TempDir Path folder)
            throws IOException {
        Path classes = folder.resolve("classes");
        Path sky =
                Files.writeString(folder.resolve("Sky.java"), "public class Sky { public static int red = 0x120000; }");
        ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.err, System.err, "-proc:none", "-d", classes.toString(), sky.toString());
        Path game = Files.createDirectory(folder.resolve("game"));
        for (String name : new String[] {"One", "Two"}) {
            Files.writeString(game.resolve(name + ".java"), """
                    record %s(String... args) implements flyback.graphics.DisplayProgram {
                    public void run(flyback.graphics.Graphics g) { g.lut(0, Sky.red + Integer.parseInt(args[0]));
                    g.waitVblank(); g.sleep(java.time.Duration.ofMillis(8)); g.lut(0, 0); } }""".formatted(name));
        }
        machine.withClassPath(classes).withClass("Two").load(game, "86").assertColor(0, 5, 5, 0x120056);
        assertThatThrownBy(machine.runFrames(3)::assertTableWritesOnlyInBlanking)
                .hasMessageContaining("Two.java:3");
    }
}
