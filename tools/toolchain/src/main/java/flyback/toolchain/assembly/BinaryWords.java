package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The words that {@code .incbin} puts in a display file: one for each byte, from 0 to 255. */
final class BinaryWords {
    private BinaryWords() {}

    /**
     * Reads a file. Throws {@link BadInput} if it cannot be read, or lacks the bytes that are asked for.
     *
     * @param range nothing for the whole file; or how many bytes to skip, and perhaps how many to take
     */
    static int[] of(Path file, List<Long> range) {
        byte[] bytes = InputFiles.read(InputFiles.requireNotPipeOrDevice(file));
        long skip = range.isEmpty() ? 0 : range.get(0);
        long count = range.size() < 2 ? Math.max(0, bytes.length - skip) : range.get(1);
        if (skip < 0 || count < 0 || skip + count > bytes.length) {
            throw new BadInput(
                    file + " has " + bytes.length + " bytes, so " + count + " cannot be taken after skipping " + skip);
        }
        // One word more than fits is enough for the assembler to refuse it.
        int[] words = new int[(int) Math.min(count, DisplayFile.LONGEST + 1)];
        Arrays.setAll(words, i -> bytes[(int) skip + i] & 0xFF);
        return words;
    }
}
