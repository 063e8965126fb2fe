package flyback.machine.video;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.VideoMemory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The path of the visible dots in one mode: memory, shift register, pixel mask, lookup table, DACs, mixer. It keeps
 * the signal of the frame being scanned and of the one before.
 */
final class PixelPipeline {
    private static final int NO_GLITCH = -1;

    private final VideoMode mode;
    private final int group;
    private final RegisterFile registers;
    private final LookupTable table;
    private final AddressGenerator addresses;

    /** The values fetched so far on this line. The shift register is its last group. */
    private final int[] values;

    private int fetched;
    private int glitch = NO_GLITCH;
    private int[] scanning;
    private int[] finished;

    PixelPipeline(VideoMode mode, int group, VideoMemory memory, RegisterFile registers, LookupTable table) {
        this.mode = mode;
        this.group = group;
        this.registers = registers;
        this.table = table;
        addresses = new AddressGenerator(memory, registers);
        values = new int[mode.width()];
        scanning = new int[mode.across().visible() * mode.down().visible()];
        finished = new int[scanning.length];
    }

    AddressGenerator addresses() {
        return addresses;
    }

    /** The drive at each dot of each scan of this frame, as far as the beam has come. */
    int[] signal() {
        return scanning;
    }

    /** Shifts out the dots of a scan from one up to another. A group is fetched at its first dot. */
    void shiftOut(int scan, int row, int from, int to, int @Nullable [] outside) {
        int wide = mode.dotsPerPixel();

        if (fetched * wide < to) {
            int end = Math.min(values.length, ((to - 1) / wide / group + 1) * group);
            addresses.fetch(row, fetched, end, values);
            fetched = end;
        }
        int start = scan * mode.across().visible();
        if (wide == 1) {
            table.convert(values, from, to, registers.get(VideoRegister.MASK), scanning, start);
        } else {
            for (int dot = from; dot < to; dot++) {
                scanning[start + dot] = table.driveOf(valueAt(dot));
            }
        }
        if (glitch != NO_GLITCH) {
            scanning[start + from] = glitch;
            glitch = NO_GLITCH;
        }
        if (outside != null) {
            int outsideStart = (mode.height() - 1 - row) * mode.width();
            for (int dot = from; dot < to; dot++) {
                if (valueAt(dot) == registers.get(VideoRegister.KEY)) {
                    scanning[start + dot] = outside[outsideStart + dot / wide];
                }
            }
        }
    }

    int valueAt(int dot) {
        return values[dot / mode.dotsPerPixel()] & registers.get(VideoRegister.MASK);
    }

    /** Snow from memory: the rest of the group that holds a dot is replaced by the value being written. */
    void spoilGroup(int dot, int value) {
        int pixel = dot / mode.dotsPerPixel();
        fetched = Math.min(values.length, (pixel / group + 1) * group);
        Arrays.fill(values, pixel, fetched, value);
    }

    /** Snow from the table: the next dot shows the colour being written. */
    void spoilDot(int rgb) {
        glitch = table.throughDacs(rgb);
    }

    void endLine() {
        fetched = 0;
    }

    void endFrame() {
        int[] spare = finished;
        finished = scanning;
        scanning = spare;
    }

    /** The last whole frame, with one pixel for each of the frame buffer's: its first dot, on its first scan. */
    Picture lastFrame() {
        Picture picture = new Picture(mode.width(), mode.height());
        for (int y = 0; y < mode.height(); y++) {
            int start = y * mode.scansPerRow() * mode.across().visible();
            for (int x = 0; x < mode.width(); x++) {
                picture.pixels()[y * mode.width() + x] = finished[start + x * mode.dotsPerPixel()];
            }
        }
        return picture;
    }
}
