package flyback.machine.controller;

import flyback.hardware.Encoding;
import flyback.hardware.VideoRegister;
import flyback.machine.memory.Depth;
import flyback.machine.memory.VideoMemory;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.video.Phase;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The path of the visible dots in one mode: memory, shift register, pixel mask, lookup table, DACs, mixer.
 */
final class PixelPipeline {
    /** What the listeners need of a scan as it goes out. The less they need, the faster the path that it can take. */
    enum Audience {
        /** Nothing is listening, so the table lookup can be put off. */
        NOBODY,
        /** A monitor or the light pen needs the drives. */
        DRIVES,
        /** An instrument or the mixer needs the pixel values too. */
        VALUES
    }

    private static final int NO_GLITCH = -1;

    private final VideoMode mode;
    private final int group;
    private final RegisterFile registers;
    private final LookupTable table;
    private final AddressGenerator addresses;

    /** The values fetched so far on this line. The shift register is its last group. */
    private final int[] values;

    private final VideoMemory memory;

    /** Scratch space for the drives of a held scan. One line stays in the cache, where a frame would not. */
    private final int[] passing;

    private final int[] phases;
    private @Nullable AddressGenerator phaseAddresses;
    private int fetched;

    /** Whether this line's values are in the frame store as bytes instead, which is how most lines go. */
    private boolean inBytes;

    private int glitch = NO_GLITCH;
    private final FrameStore frames;
    private final ShownRun shown;

    PixelPipeline(VideoMode mode, int group, VideoMemory memory, RegisterFile registers, LookupTable table) {
        this.mode = mode;
        this.group = group;
        this.registers = registers;
        this.table = table;
        addresses = new AddressGenerator(memory, registers);
        this.memory = memory;
        values = new int[mode.width()];
        phases = new int[mode.width()];
        passing = new int[mode.width()];
        frames = new FrameStore(mode.across().visible(), mode.down().visible(), table);
        shown = new ShownRun(mode, registers, values);
        table.setListener(frames);
    }

    int group() {
        return group;
    }

    AddressGenerator addresses() {
        return addresses;
    }

    /** The drive at each dot of this scan, as far as the beam has come. */
    int[] signal() {
        return frames.held() ? passing : frames.drives();
    }

    /** Shifts out the dots of a scan from one up to another. A group is fetched at its first dot. */
    void shiftOut(int row, int from, int to, Audience audience, int @Nullable [] outside, @Nullable VideoTap tap) {
        boolean plain =
                (fetched == 0 || inBytes) && audience != Audience.VALUES && glitch == NO_GLITCH && bytesWillDo();
        int start = plain ? addresses.straightStart(row) : AddressGenerator.SCATTERED;
        if (start != AddressGenerator.SCATTERED) {
            shiftBytes(start, from, to, audience);
        } else {
            leaveBytes();
            shiftValues(row, from, to, outside, tap);
        }
    }

    /** The values fetched on this line, when they were shifted out for {@link Audience#VALUES}. */
    int[] values() {
        return values;
    }

    /** How many of this line's pixels have been read from memory. */
    int fetched() {
        return fetched;
    }

    private boolean bytesWillDo() {
        return memory.layout().depth() == Depth.EIGHT
                && mode.dotsPerPixel() == 1
                && memory.phases() == null
                && registers.palette().transparent()
                && (registers.get(VideoRegister.MASK) & 0xFF) == 0xFF;
    }

    private void shiftBytes(int start, int from, int to, Audience audience) {
        byte[] line = frames.values();
        if (fetched == 0) {
            frames.hold();
        }
        inBytes = true;
        if (fetched < to) {
            int end = groupEnd(to - 1);
            memory.read(start + fetched, line, fetched, end - fetched);
            fetched = end;
        }
        if (audience != Audience.NOBODY || !frames.held()) {
            table.convert(line, from, to, signal());
        }
    }

    private void leaveBytes() {
        for (int x = 0; inBytes && x < fetched; x++) {
            values[x] = frames.values()[x] & 0xFF;
        }
        inBytes = false;
    }

    /** The column after the fetch group that holds this one. */
    private int groupEnd(int pixel) {
        return pixel + 1 == values.length ? values.length : Math.min(values.length, (pixel / group + 1) * group);
    }

    private void shiftValues(int row, int from, int to, int @Nullable [] outside, @Nullable VideoTap tap) {
        int wide = mode.dotsPerPixel();
        if (fetched * wide < to) {
            int end = groupEnd((to - 1) / wide);
            addresses.fetch(row, fetched, end, values);
            fetchPhases(row, end);
            if (tap != null) {
                tap.fetched(fetched, end, addresses.locate(row, fetched, end));
            }
            fetched = end;
        }
        int[] scanning = frames.drives();
        AttributePalette palette = registers.palette();
        if (palette.shows() != AttributePalette.Shows.PIXELS) {
            Arrays.fill(scanning, from, to, borderDrive());
        } else if (wide == 1 && palette.transparent()) {
            table.convert(values, from, to, registers.get(VideoRegister.MASK), scanning);
        } else {
            for (int x = from / wide, dot = from; dot < to; x++) {
                int drive = table.driveOf(registers.entryOf(values[x]));
                for (int end = Math.min(to, (x + 1) * wide); dot < end; dot++) {
                    scanning[dot] = drive;
                }
            }
        }
        for (int dot = from; phaseAddresses != null && dot < to; dot++) {
            scanning[dot] |= phases[dot / wide] << Phase.SHIFT;
        }
        if (glitch != NO_GLITCH) {
            scanning[from] = glitch;
            glitch = NO_GLITCH;
        }
        if (outside != null) {
            int outsideStart = (mode.height() - 1 - row) * mode.width();
            for (int dot = from; dot < to; dot++) {
                if (valueAt(dot) == registers.get(VideoRegister.KEY)) {
                    scanning[dot] = outside[outsideStart + dot / wide];
                }
            }
        }
    }

    /** The pixels that began in the dots just shifted out, given the time of the row's first pixel. */
    ShownRun shown(long rowPicos, int row, int from, int to) {
        return shown.set(rowPicos, row, from, to, signal());
    }

    private void fetchPhases(int row, int end) {
        VideoMemory plane = memory.phases();
        if (plane != null) {
            phaseAddresses = phaseAddresses != null ? phaseAddresses : new AddressGenerator(plane, registers);
            Arrays.fill(phases, fetched, end, 0);
            if (registers.format() == Encoding.PLAIN) {
                phaseAddresses.fetch(row, fetched, end, phases);
            }
        }
    }

    int valueAt(int dot) {
        return registers.entryOf(values[dot / mode.dotsPerPixel()]);
    }

    int borderDrive() {
        AttributePalette palette = registers.palette();
        if (palette.shows() == AttributePalette.Shows.NOTHING) {
            return 0;
        }
        return palette.overscan() == AttributePalette.NO_OVERSCAN
                ? table.throughDacs(registers.get(VideoRegister.BORDER))
                : table.driveOf(palette.overscan() & registers.get(VideoRegister.MASK));
    }

    /** Snow from memory: the rest of the group that holds a dot is replaced by the value being written. */
    void spoilGroup(int dot, int value, @Nullable VideoTap tap) {
        int pixel = dot / mode.dotsPerPixel();
        leaveBytes();
        fetched = groupEnd(pixel);
        Arrays.fill(values, pixel, fetched, value);
        if (tap != null) {
            tap.snow(pixel, fetched, value);
        }
    }

    /** Snow from the table: the next dot shows the colour being written. */
    void spoilDot(int rgb) {
        glitch = table.throughDacs(rgb);
    }

    void endScan(int scan) {
        fetched = 0;
        inBytes = false;
        frames.keep(scan);
    }

    void endFrame() {
        frames.endFrame();
    }

    /** The last whole frame, with one pixel for each of the frame buffer's: its first dot, on its first scan. */
    Picture lastFrame() {
        Picture picture = new Picture(mode.width(), mode.height());
        int[] room = new int[mode.across().visible()];
        for (int y = 0; y < mode.height(); y++) {
            int[] finished = frames.lastFrame(y * mode.scansPerRow(), room);
            for (int x = 0; x < mode.width(); x++) {
                picture.pixels()[y * mode.width() + x] = finished[x * mode.dotsPerPixel()] & Rgb.WHITE;
            }
        }
        return picture;
    }
}
