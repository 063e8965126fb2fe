package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The words that {@code .incbin} puts in a display file: one for each byte, from 0 to 255. */
final class BinaryWords {
    private BinaryWords() {}

    /**
     * Reads a file. Throws {@link BadInput} if it cannot be read, or lacks the bytes that are asked for.
     *
     * @param range nothing for the whole file; or how many bytes to skip, and perhaps how many to take
     */
    static int[] of(Path file, List<Long> range) {
        try {
            long size = InputFiles.sizeOf(file);
            long skip = range.isEmpty() ? 0 : range.get(0);
            long count = range.size() < 2 ? Math.max(0, size - skip) : range.get(1);
            if (skip < 0 || count < 0 || skip + count > size) {
                throw new BadInput(
                        file + " has " + size + " bytes, so " + count + " cannot be taken after skipping " + skip);
            }
            // A repeat may take a large file in many parts, so only this part is read.
            try (InputStream in = Files.newInputStream(file)) {
                in.skipNBytes(skip);
                // One word more than fits is enough for the assembler to refuse it.
                byte[] bytes = in.readNBytes((int) Math.min(count, DisplayFile.LONGEST + 1));
                return IntStream.range(0, bytes.length)
                        .map(i -> bytes[i] & 0xFF)
                        .toArray();
            }
        } catch (IOException failure) {
            throw BadInput.of(file, failure);
        }
    }
}
