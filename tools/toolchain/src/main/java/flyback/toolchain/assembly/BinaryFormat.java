package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The {@code .fbd} format. All numbers are big-endian.
 *
 * <pre>
 * 4 bytes   0x89 'F' 'B' 'D'
 * 32 bits   the format's version
 * 32 bits   how many settings follow; each is a name and a value, as a 32-bit length and that much UTF-8
 * 32 bits   how many words follow
 * 32 bits   CRC-32 of everything before it
 * </pre>
 */
public final class BinaryFormat {
    private static final int MAGIC = 0x89464244;
    private static final int VERSION = 1;

    private BinaryFormat() {}

    /** Whether the bytes begin with this format's signature. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == MAGIC;
    }

    public static byte[] write(DisplayFile file) {
        List<byte[]> texts = new ArrayList<>();
        file.settings().forEach((name, value) -> {
            texts.add(name.getBytes(StandardCharsets.UTF_8));
            texts.add(value.getBytes(StandardCharsets.UTF_8));
        });
        int[] words = file.words();
        int textBytes =
                texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum();
        ByteBuffer out = ByteBuffer.allocate(textBytes + (5 + words.length) * Integer.BYTES);
        out.putInt(MAGIC).putInt(VERSION).putInt(texts.size() / 2);
        texts.forEach(text -> out.putInt(text.length).put(text));
        out.putInt(words.length);
        Arrays.stream(words).forEach(out::putInt);
        return out.putInt(checksum(out.array(), out.position())).array();
    }

    /**
     * Reads a whole file. Throws {@link BadInput}, which calls it {@code name}, if it is damaged or of an unknown
     * version.
     */
    public static DisplayFile read(String name, byte[] bytes) {
        if (!recognises(bytes)) {
            throw new BadInput(name + ": this is not a Flyback display file; 'flyback asm' makes one");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(Integer.BYTES);
        try {
            int version = in.getInt();
            if (version != VERSION) {
                throw new BadInput(name + ": the display file has format version " + Integer.toUnsignedString(version)
                        + ", and this Flyback reads version " + VERSION);
            }
            Map<String, String> texts = new LinkedHashMap<>();
            for (int count = count(in, 2 * Integer.BYTES); count > 0; count--) {
                texts.put(text(in), text(in));
            }
            int[] words = new int[count(in, Integer.BYTES)];
            Arrays.setAll(words, i -> in.getInt());
            if (checksum(bytes, in.position()) != in.getInt() || in.hasRemaining()) {
                throw new BadInput(name + ": the display file is damaged: its checksum does not match");
            }
            return DisplayFile.of(words, settings(name, texts));
        } catch (BufferUnderflowException early) {
            throw new BadInput(name + ": the display file is cut off after " + bytes.length + " bytes", early);
        }
    }

    private static Settings settings(String file, Map<String, String> texts) {
        Settings settings = Settings.NONE;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            try {
                settings = settings.with(
                        Names.find("setting", text.getKey(), Setting.ALL, Setting::name), text.getValue());
            } catch (Refusal refusal) {
                throw new BadInput(file + ": " + refusal.getMessage(), refusal);
            }
        }
        return settings;
    }

    /** Reads a count of items, and checks that the rest of the file could hold that many. */
    private static int count(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private static String text(ByteBuffer in) {
        byte[] text = new byte[count(in, 1)];
        in.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
