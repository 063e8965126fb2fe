package flyback.formats.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading the files of a jar. */
class JarTreeTest {
    @TempDir
    Path folder;

    private Path copyFromJarWith(String text) throws IOException {
        Path jar = folder.resolve("game.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("colours.hex"));
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return FileTree.jar(jar).asFile("colours.hex");
    }

    @Test
    void aReloadBringsTheOneCopyUpToDate() throws IOException {
        Path first = copyFromJarWith("ff8000");
        assertThat(first).hasContent("ff8000");

        assertThat(copyFromJarWith("0040ff")).isEqualTo(first).hasContent("0040ff");
    }
}
