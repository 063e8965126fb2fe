package flyback.instruments.probe;

import flyback.signal.refusal.Refusal;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list of strokes that can only grow, in bounded memory. A page of a storage tube may be of any length, so all but
 * its first strokes are kept in a temporary file. That is deleted when the list is collected or the process ends.
 */
final class StrokeList extends AbstractList<Stroke> {
    /** So many strokes take about 14 MB. It is more than a pass of random scan has, so that needs no file. */
    static final int USUALLY_IN_MEMORY = 200_000;

    /** Two times, four coordinates, and the ink's intensity, hue and two flags. */
    private static final int STROKE_BYTES = 2 * Long.BYTES + 4 * Double.BYTES + Float.BYTES + Integer.BYTES + 2;

    /** The file is written and read in blocks of so many strokes. */
    static final int BLOCK = 1024;

    private final int inMemory;
    private final List<Stroke> first = new ArrayList<>();
    private int size;

    /** Null until the list has outgrown its memory. */
    private @Nullable Overflow overflow;

    /** Why the file could not be written. It matters only if the lost strokes are read, and most pages never are. */
    private @Nullable IOException writeFailure;

    StrokeList(int inMemory) {
        this.inMemory = inMemory;
    }

    /** Appends a copy of a stroke. Views of the list stay valid. */
    void append(Stroke stroke) {
        if (size < inMemory) {
            first.add(new Stroke().copy(stroke));
        } else if (writeFailure == null) {
            try {
                overflow = overflow != null ? overflow : new Overflow();
                overflow.append(stroke);
            } catch (IOException failure) {
                writeFailure = failure;
            }
        }
        size = Math.incrementExact(size);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Stroke get(int index) {
        if (Objects.checkIndex(index, size) < inMemory) {
            return first.get(index);
        }
        if (writeFailure != null) {
            throw refusal(writeFailure);
        }
        try {
            return Objects.requireNonNull(overflow).get(index - inMemory);
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    private Refusal refusal(IOException failure) {
        String cause = failure instanceof NoSuchFileException || failure instanceof AccessDeniedException
                ? "the folder is missing or cannot be written"
                : failure.getMessage();
        return new Refusal("a page or pass of more than " + inMemory + " strokes needs a temporary file in "
                + System.getProperty("java.io.tmpdir") + ", which failed: " + cause);
    }

    /** The strokes that are not in memory as objects: whole blocks in the file, and then the block being filled. */
    private static final class Overflow {
        private final FileChannel file;
        private final ByteBuffer filling = ByteBuffer.allocate(BLOCK * STROKE_BYTES);
        private final ByteBuffer reading = ByteBuffer.allocate(BLOCK * STROKE_BYTES);
        private int blocksWritten;
        private int blockRead = -1;

        Overflow() throws IOException {
            file = FileChannel.open(
                    Files.createTempFile("flyback-", ".strokes"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }

        void append(Stroke stroke) throws IOException {
            Ink ink = stroke.ink();
            filling.putLong(stroke.startPicos()).putLong(stroke.endPicos());
            filling.putDouble(stroke.x0())
                    .putDouble(stroke.y0())
                    .putDouble(stroke.x1())
                    .putDouble(stroke.y1());
            filling.putFloat(ink.intensity()).putInt(ink.hue());
            filling.put((byte) (ink.defocused() ? 1 : 0)).put((byte) (ink.writeThrough() ? 1 : 0));
            if (!filling.hasRemaining()) {
                for (filling.flip(); filling.hasRemaining(); ) {
                    file.write(filling);
                }
                filling.clear();
                blocksWritten++;
            }
        }

        Stroke get(int index) throws IOException {
            ByteBuffer in = block(index / BLOCK).slice(index % BLOCK * STROKE_BYTES, STROKE_BYTES);
            Stroke stroke = new Stroke();
            stroke.set(
                    in.getLong(),
                    in.getLong(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    in.getDouble(),
                    new Ink(in.getFloat(), in.getInt(), in.get() != 0, in.get() != 0));
            return stroke;
        }

        private ByteBuffer block(int number) throws IOException {
            if (number == blocksWritten) {
                return filling;
            }
            if (number != blockRead) {
                for (reading.clear(); reading.hasRemaining(); ) {
                    if (file.read(reading, (long) number * reading.capacity() + reading.position()) < 0) {
                        throw new EOFException("it has been cut short");
                    }
                }
                blockRead = number;
            }
            return reading;
        }
    }
}
