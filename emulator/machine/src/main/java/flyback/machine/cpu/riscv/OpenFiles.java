package flyback.machine.cpu.riscv;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A program's descriptors: its output, and the files that it has opened to read. Errors are Linux's negative codes. */
final class OpenFiles {
    private static final int NO_SUCH_FILE = -2;
    private static final int BAD_DESCRIPTOR = -9;
    private static final int INVALID = -22;
    private static final int TOO_MANY_FILES = -24;
    private static final int READ_ONLY = -30;

    /** The flags that ask to write, to create, to truncate and to append. */
    private static final int WRITING = 0x3 | 0x40 | 0x200 | 0x400;

    /** The descriptors below this are standard input, output and error. */
    private static final int FIRST = 3;

    /** The limits on open files, which are held whole in the host's memory: their number, and their bytes. */
    private static final int MOST_FILES = 32;

    private static final long MOST_BYTES = 64 << 20;

    /** In bytes: the longest name, and the most output that is held back for the end of its line. */
    private static final int LONGEST_LINE = 4096;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n\\r]]");

    private static final class OpenFile {
        final byte[] bytes;
        long position;

        OpenFile(byte[] bytes) {
            this.bytes = bytes;
        }
    }

    private final Ram ram;
    private final Environment environment;
    private final Map<Integer, OpenFile> files = new HashMap<>();
    private final ByteBuffer line = ByteBuffer.allocate(LONGEST_LINE);
    private final CharBuffer text = CharBuffer.allocate(LONGEST_LINE);
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    OpenFiles(Ram ram, Environment environment) {
        this.ram = ram;
        this.environment = environment;
    }

    int open(int nameAddress, int flags) {
        String name = ram.string(nameAddress, LONGEST_LINE);
        if ((flags & WRITING) != 0) {
            return READ_ONLY;
        }
        if (files.size() == MOST_FILES
                || files.values().stream().mapToLong(file -> file.bytes.length).sum() > MOST_BYTES) {
            return TOO_MANY_FILES;
        }
        Optional<byte[]> bytes = environment.files().apply(name);
        if (bytes.isEmpty()) {
            return NO_SUCH_FILE;
        }
        int descriptor = FIRST;
        while (files.containsKey(descriptor)) {
            descriptor++;
        }
        files.put(descriptor, new OpenFile(bytes.get()));
        return descriptor;
    }

    int close(int descriptor) {
        return files.remove(descriptor) == null ? BAD_DESCRIPTOR : 0;
    }

    int seek(int descriptor, long offset, int resultAddress, int whence) {
        OpenFile file = files.get(descriptor);
        if (file == null) {
            return BAD_DESCRIPTOR;
        }
        long position = offset + (whence == 1 ? file.position : whence == 2 ? file.bytes.length : 0);
        if (whence < 0 || whence > 2 || position < 0 || position > Integer.MAX_VALUE) {
            return INVALID;
        }
        ram.write(resultAddress, 4, (int) position);
        ram.write(resultAddress + 4, 4, 0);
        file.position = position;
        return 0;
    }

    int read(int descriptor, int address, int most) {
        OpenFile file = files.get(descriptor);
        if (file == null) {
            return BAD_DESCRIPTOR;
        }
        int count = (int) Math.max(0, Math.min(Integer.toUnsignedLong(most), file.bytes.length - file.position));
        if (count > 0) {
            System.arraycopy(file.bytes, (int) file.position, ram.bytes, ram.offsetToWrite(address, count), count);
        }
        file.position += count;
        return count;
    }

    int write(int descriptor, int address, int count) {
        if (descriptor != 1 && descriptor != 2) {
            return BAD_DESCRIPTOR;
        }
        int offset = count == 0 ? 0 : ram.offsetOf(address, count);
        for (int i = offset; i < offset + count; i++) {
            line.put(ram.bytes[i]);
            if (ram.bytes[i] == '\n' || !line.hasRemaining()) {
                flush();
            }
        }
        return count;
    }

    /**
     * Passes on what has been printed, but for half a character. Control characters must not reach the user's terminal.
     */
    void flush() {
        if (line.position() > 0) {
            decoder.decode(line.flip(), text.clear(), false);
            line.compact();
            environment.output().accept(CONTROL.matcher(text.flip()).replaceAll("?"));
        }
    }
}
