package flyback.toolchain.compiler;

import flyback.formats.files.BadInput;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads the head of a class file, as chapter 4 of the Java Virtual Machine Specification lays it out. */
final class ClassFiles {
    private static final int MAGIC = 0xCAFEBABE;

    /** A class file's major version is its Java's number plus this. */
    private static final int VERSION_OFFSET = 44;

    private static final int HEADER_BYTES = 8;

    private ClassFiles() {}

    /** Returns the bytes. Throws {@link BadInput} unless they are a class that this Java is new enough for. */
    static byte[] requireLoadable(String file, byte[] bytes) {
        ByteBuffer head = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER_BYTES || head.getInt() != MAGIC) {
            throw damaged(file);
        }
        int needed = head.getChar(HEADER_BYTES - Character.BYTES) - VERSION_OFFSET;
        int running = Runtime.version().feature();
        if (needed > running) {
            throw new BadInput(file + ": this was compiled for Java " + needed + ", and Flyback is running on Java "
                    + running + "; compile it with --release " + running + ", or run Flyback on a newer Java");
        }
        return bytes;
    }

    /** Reads a class of any version. Throws {@link BadInput} if the bytes are not one. */
    static DeclaredType typeOf(String file, byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != MAGIC) {
                throw damaged(file);
            }
            in.skipNBytes(Integer.BYTES);
            String[] classes = classNames(file, in);
            boolean concrete = !Modifier.isAbstract(in.readUnsignedShort());
            String name = classes[in.readUnsignedShort()].replace('/', '.');
            // Any number of indices may lead to one long name, which must be copied only once.
            Set<String> supertypes = new LinkedHashSet<>(List.of(classes[in.readUnsignedShort()]));
            for (int left = in.readUnsignedShort(); left > 0; left--) {
                supertypes.add(classes[in.readUnsignedShort()]);
            }
            return new DeclaredType(
                    name,
                    concrete && !name.contains("$"),
                    supertypes.stream()
                            .map(each -> DeclaredType.simple(each.replace('/', '.')))
                            .toList());
        } catch (IOException | ArrayIndexOutOfBoundsException cutShort) {
            throw damaged(file);
        }
    }

    /** Reads the constant pool, and gives for each index the class that it names, with slashes, or an empty name. */
    private static String[] classNames(String file, DataInputStream in) throws IOException {
        int count = in.readUnsignedShort();
        String[] texts = new String[count];
        int[] nameIndices = new int[count];
        for (int i = 1; i < count; i++) {
            switch (in.readUnsignedByte()) {
                case 1 -> texts[i] = in.readUTF();
                case 7 -> nameIndices[i] = in.readUnsignedShort();
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> {
                    // A long or a double takes two indices.
                    in.skipNBytes(8);
                    i++;
                }
                default -> throw damaged(file);
            }
        }
        String[] classes = new String[count];
        for (int i = 0; i < count; i++) {
            classes[i] = Objects.requireNonNullElse(texts[nameIndices[i]], "");
        }
        return classes;
    }

    private static BadInput damaged(String file) {
        return new BadInput(file + ": this is not a class file, or it is damaged");
    }
}
