package flyback.formats.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program that is not trusted can and cannot read. */
class ProgramFolderTest {
    @TempDir
    Path root;

    private Path home;

    @BeforeEach
    void makeFiles() throws IOException {
        home = Files.createDirectories(root.resolve("game"));
        Files.createDirectories(home.resolve("Art"));
        Files.createDirectories(home.resolve(".git"));
        Files.createDirectories(root.resolve("game2"));
        for (String name : List.of("secret", "game2/secret", "game/.env", "game/.git/config", "game/Art/ship.pcx")) {
            Files.writeString(root.resolve(name), name);
        }
        Map<String, String> links = Map.of(
                "out",
                "../secret",
                "up",
                "..",
                "near",
                "../game2/secret",
                "env",
                ".env",
                "loop",
                "loop",
                "ship",
                "Art/ship.pcx");
        for (Map.Entry<String, String> link : links.entrySet()) {
            Files.createSymbolicLink(home.resolve(link.getKey()), Path.of(link.getValue()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Art/ship.pcx", "./Art//ship.pcx", "ART\\SHIP.PCX", "ship"})
    void aFileInTheFolderIsRead(String name) {
        assertThat(new ProgramFolder(home).read(name).orElseThrow()).asString().isEqualTo("game/Art/ship.pcx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret",
                "..\\secret",
                "Art/../../secret",
                "../game/ship",
                "out",
                "OUT",
                "up/secret",
                "up/game/ship",
                "near",
                ".env",
                "env",
                ".git/config",
                "loop",
                "",
                "Art",
                "missing",
                "C:ship",
                "/ship",
                "ship\0"
            })
    void nothingElseIs(String name) {
        assertThat(new ProgramFolder(home).read(name)).isEmpty();
    }

    @Test
    void anAbsolutePathIsRefusedEvenIfItLeadsIntoTheFolder() {
        assertThat(new ProgramFolder(home).read(root.resolve("secret").toString()))
                .isEmpty();
        assertThat(new ProgramFolder(home).read(home.resolve("ship").toString()))
                .isEmpty();
    }
}
