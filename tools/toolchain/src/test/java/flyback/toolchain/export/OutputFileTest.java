package flyback.toolchain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs POSIX modes and links")
class OutputFileTest {
    @TempDir
    Path folder;

    private static void write(Path name) {
        try (OutputFile file = OutputFile.open(name)) {
            file.complete(out -> out.write("new".getBytes(StandardCharsets.UTF_8)));
        }
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }

    private Path oldFile(String mode) throws IOException {
        return Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("old"), "old and longer"), PosixFilePermissions.fromString(mode));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
    void anOverwrittenFileKeepsItsMode(String mode) throws IOException {
        Path file = oldFile(mode);
        write(file);
        assertThat(file).hasContent("new");
        assertThat(mode(file)).isEqualTo(mode);
        assertThat(folder.toFile().list()).containsExactly("old");
    }

    @Test
    void aNewFileHasTheModeOfAnyOther() throws IOException {
        write(folder.resolve("new"));
        assertThat(mode(folder.resolve("new"))).isEqualTo(mode(Files.createFile(folder.resolve("other"))));
    }

    @Test
    void theNewContentOfAPrivateFileIsPrivateWhileItIsWritten() throws IOException {
        try (OutputFile file = OutputFile.open(oldFile("rw-------"));
                Stream<Path> files = Files.list(folder)) {
            file.stream().write(1);
            assertThat(files)
                    .hasSize(2)
                    .allSatisfy(each -> assertThat(mode(each)).isEqualTo("rw-------"));
        }
    }

    @Test
    void everyHardLinkHasTheNewContent() throws IOException {
        Path file = oldFile("rw-r-----");
        Path link = Files.createLink(folder.resolve("link"), file);
        write(link);
        assertThat(file).hasContent("new");
        assertThat(Files.isSameFile(file, link)).isTrue();
        assertThat(folder.toFile().list()).containsOnly("old", "link");
    }

    @Test
    void aSymbolicLinkIsFollowedEvenToAFileThatDoesNotExistYet() throws IOException {
        Path file = oldFile("rw-------");
        for (String target : new String[] {"old", "missing"}) {
            Path link = Files.createSymbolicLink(folder.resolve("to-" + target), Path.of(target));
            write(link);
            assertThat(link).isSymbolicLink();
            assertThat(folder.resolve(target)).hasContent("new");
        }
        assertThat(mode(file)).isEqualTo("rw-------");
    }

    @Test
    void aLoopOfLinksIsRefused() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> write(loop)).isInstanceOf(BadInput.class).hasMessageContaining("symbolic links");
    }
}
