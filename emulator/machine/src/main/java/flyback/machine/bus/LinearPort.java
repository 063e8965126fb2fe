package flyback.machine.bus;

import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.HostPort;
import flyback.machine.controller.LinearMode;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.LinearScan;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoController;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.DisplayTap;
import flyback.machine.display.Wiring;
import flyback.machine.memory.PlaneMap;
import flyback.machine.memory.VideoMemory;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of the {@link Bus} that a VGA is bridged on to: memory as four planes, and the controller's {@link
 * LinearScan}. Each access is made at the clock's time. Apart from {@link #planes} and {@link #change}, the mode must
 * have planes.
 */
public final class LinearPort {
    private static final int NO_READ = -1;

    private final VideoController controller;
    private final LinearScan scan;
    private final HostPort hostPort;
    private final Clock clock;
    private final Wiring wiring;
    private final int[] values = new int[8];

    /** The offset of a read that the instruments have yet to hear of, as it may only be loading the latches. */
    private int lastRead = NO_READ;

    LinearPort(VideoController controller, Clock clock, Wiring wiring) {
        this.controller = controller;
        this.clock = clock;
        this.wiring = wiring;
        scan = controller.linear();
        hostPort = new HostPort(controller);
    }

    /** The board as it is now. Each change of mode makes a new one. */
    public VideoBoard board() {
        return controller.board();
    }

    /** Memory in the mode that is in force now, or null if that mode cannot have planes. */
    public @Nullable PlaneMap planes() {
        return scan.planes();
    }

    /** The four bytes at an offset of the current {@link #planes}. */
    public int read(PlaneMap planes, int offset) {
        if (controller.tap() != null) {
            reportRead(planes, NO_READ);
            lastRead = offset;
        }
        return planes.read(offset);
    }

    /**
     * Writes some of the four bytes at an offset of the current {@link #planes}.
     *
     * @param planeMask a bit for each plane that is written
     * @param bitMask at 4 bits a pixel, the bits of a byte that the host means to draw. The others are written too, but
     *     the instruments hear of those pixels only if they change
     */
    public void write(PlaneMap planes, int offset, int bytes, int planeMask, int bitMask, SourcePosition source) {
        int address = planes.addressOf(offset);
        if (address == PlaneMap.ABSENT || planeMask == 0) {
            return;
        }
        VideoMemory memory = planes.memory();
        int old = memory.word(address);
        int word = old ^ (old ^ planes.wordOf(bytes)) & planes.bitsOf(planeMask);
        int pixels = planes.planar() ? Integer.reverse(bitMask) >>> 24 | changedNibbles(old ^ word) : planeMask;
        int bits = planes.planar() ? 4 : 8;
        if (controller.tap() != null || memory.phases() != null) {
            reportRead(planes, offset);
            writeRuns(address, word, bits, pixels, planes.planar() && planeMask != 15 ? planeMask : -1, source);
        } else if (pixels != 0) {
            int last = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(pixels);
            hostPort.writeWord(
                    clock.nowPicos(), address, planes.wordPixels(), word, word >>> last * bits & (1 << bits) - 1);
        }
    }

    public void writeRegister(LinearRegister register, int value, SourcePosition source) {
        announce(source);
        scan.write(clock.nowPicos(), register, value);
    }

    public void writePalette(AttributePalette palette, SourcePosition source) {
        announce(source);
        scan.writePalette(clock.nowPicos(), palette);
    }

    /** See {@link LinearScan#change}. */
    public long change(LinearMode mode, boolean keepsMemory, Runnable started) {
        return scan.change(clock.nowPicos(), mode, keepsMemory, started);
    }

    /** See {@link LinearScan#cancelChange}. */
    public void cancelChange(@Nullable Runnable instead) {
        scan.cancelChange(clock.nowPicos(), instead);
    }

    /** See {@link LinearScan#preset}. */
    public void preset(ToIntFunction<LinearRegister> registers, AttributePalette palette, List<Integer> colours) {
        scan.preset(registers, palette, colours);
    }

    /** Writes each run of consecutive pixels that has its bits set in a mask. */
    private void writeRuns(int address, int word, int bits, int pixels, int planeMask, SourcePosition source) {
        for (int left = pixels; left != 0; ) {
            int first = Integer.numberOfTrailingZeros(left);
            int count = Integer.numberOfTrailingZeros(~(left >>> first));
            for (int i = 0; i < count; i++) {
                values[i] = word >>> (first + i) * bits & (1 << bits) - 1;
            }
            announce(source);
            hostPort.write(clock.nowPicos(), address + first, values, 0, count, planeMask);
            left &= -1 << first + count;
        }
    }

    private void reportRead(PlaneMap planes, int writtenOffset) {
        DisplayTap tap = wiring.testPoints().tap();
        if (tap != null
                && lastRead != NO_READ
                && lastRead != writtenOffset
                && planes.addressOf(lastRead) != PlaneMap.ABSENT) {
            tap.busRead(clock.nowPicos(), planes.addressOf(lastRead), planes.wordPixels());
        }
        lastRead = NO_READ;
    }

    private void announce(SourcePosition source) {
        DisplayTap tap = wiring.testPoints().tap();
        if (tap != null) {
            tap.busWrite(clock.nowPicos(), source);
        }
    }

    /** A bit for each nibble that is not 0. */
    private static int changedNibbles(int difference) {
        int mask = 0;
        for (int left = difference, pixel = 0; left != 0; left >>>= 4, pixel++) {
            mask |= (left & 15) != 0 ? 1 << pixel : 0;
        }
        return mask;
    }
}
