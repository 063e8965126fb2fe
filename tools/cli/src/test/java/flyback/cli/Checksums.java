package flyback.cli;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Returns copies of files with their checksums put right, so that a fuzzer's changes get past them. */
final class Checksums {
    private Checksums() {}

    /** For PNGs one after another. It stops at anything else. */
    static byte[] ofPngs(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes.clone());
        for (int at = 0; at + 12 <= bytes.length; ) {
            int length = file.getInt(at);
            if (length == 0x89504E47) {
                at += 8;
            } else if (at > 0 && length >= 0 && length <= bytes.length - at - 12) {
                file.putInt(at + 8 + length, crc(bytes, at + 4, length + 4));
                at += length + 12;
            } else {
                break;
            }
        }
        return file.array();
    }

    static byte[] ofDisplayFile(byte[] bytes) {
        int end = bytes.length - Integer.BYTES;
        return end < 0
                ? bytes
                : ByteBuffer.wrap(bytes.clone()).putInt(end, crc(bytes, 0, end)).array();
    }

    /** Only a checksum of 0 is put right, so that wrong ones are met too. */
    static byte[] ofTape(byte[] bytes) {
        byte[] tape = bytes.clone();
        for (int at = 0; at + 4 < tape.length; at++) {
            int end = at + (tape[at + 2] & 0xFF) + 256 * (tape[at + 3] & 0xFF);
            if (tape[at] == 1 && end < tape.length) {
                if (tape[end] == 0) {
                    tape[end] =
                            (byte) -IntStream.range(at, end).map(i -> tape[i]).sum();
                }
                at = end;
            }
        }
        return tape;
    }

    private static int crc(byte[] bytes, int from, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, length);
        return (int) crc.getValue();
    }
}
