package flyback.firmware.driver;

import flyback.hardware.VideoRegister;
import flyback.machine.bus.Bus;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ScanTiming;
import flyback.machine.cpu.Cpu;
import flyback.machine.processor.Activity;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The VGA's palette and status ports, over the controller's table and registers. The palette ports behave as they do in
 * dosbox-staging's source.
 *
 * <p>Unlike on a VGA, an interrupt handler cannot upset a colour that the main program is part of the way through.
 * Handlers work on a copy of the DAC's state, which they keep until the main program next uses the DAC.
 */
final class VgaPorts {
    private static final int PIXEL_MASK = 0x3C6;
    private static final int READ_INDEX = 0x3C7;
    private static final int WRITE_INDEX = 0x3C8;
    private static final int DATA = 0x3C9;
    private static final int STATUS = 0x3DA;

    private static final int DISPLAY_DISABLED = 0x01;
    private static final int VERTICAL_SYNC = 0x08;
    private static final int LEVEL_BITS = 6;

    /** An input or output on the ISA bus. An estimate. */
    private static final long PORT_ACCESS = Time.MICROSECOND;

    /** The DAC's address registers, and the colour that is on its way through the data port. */
    private static final class Dac {
        int writeIndex;
        int readIndex;
        boolean reading;
        int colour;

        /** Which of red, green and blue the data port means next. */
        int gun;

        Dac copy() {
            Dac copy = new Dac();
            copy.writeIndex = writeIndex;
            copy.readIndex = readIndex;
            copy.reading = reading;
            copy.colour = colour;
            copy.gun = gun;
            return copy;
        }

        void restart(boolean toRead) {
            reading = toRead;
            gun = 0;
        }

        /** Says whether that was the third. */
        boolean nextGun() {
            gun = (gun + 1) % 3;
            return gun == 0;
        }
    }

    private final Cpu cpu;
    private final Dac main = new Dac();
    private @Nullable Dac handlers;

    VgaPorts(Cpu cpu) {
        this.cpu = cpu;
    }

    void write(int port, int value) {
        if (port == STATUS) {
            throw new Refusal("port 0x3DA can only be read");
        }
        spend(port == PIXEL_MASK || (port == DATA && dac().gun == 2), Activity.DRAWING);
        switch (port) {
            case PIXEL_MASK -> cpu.writeRegister(VideoRegister.MASK, 0xFFFF00 | value);
            case READ_INDEX -> {
                dac().readIndex = value;
                dac().restart(true);
            }
            case WRITE_INDEX -> {
                dac().writeIndex = value;
                dac().restart(false);
            }
            case DATA -> writeLevel(dac(), value);
            default -> throw unknown(port);
        }
    }

    int read(int port) {
        long time = spend(port == PIXEL_MASK || (port == DATA && dac().gun == 0), Activity.WAITING);
        return switch (port) {
            case PIXEL_MASK -> cpu.readRegister(VideoRegister.MASK) & 0xFF;
            case READ_INDEX -> dac().reading ? 3 : 0;
            case WRITE_INDEX -> dac().writeIndex;
            case DATA -> readLevel(dac());
            case STATUS -> {
                ScanTiming timing = cpu.timing();
                long dot = timing.dotDuring(time);
                yield (timing.blanked(dot) ? DISPLAY_DISABLED : 0) | (timing.verticalSync(dot) ? VERTICAL_SYNC : 0);
            }
            default -> throw unknown(port);
        };
    }

    /** Spends the time of an access to a port, less the part that the controller will take, and returns the time. */
    private long spend(boolean reachesController, Activity activity) {
        return cpu.spend(PORT_ACCESS - (reachesController ? Bus.ACCESS_PICOS : 0), activity);
    }

    /** The state that belongs to the caller. */
    private Dac dac() {
        if (!cpu.inHandler()) {
            handlers = null;
            return main;
        }
        if (handlers == null) {
            handlers = main.copy();
        }
        return handlers;
    }

    private void writeLevel(Dac dac, int value) {
        dac.colour = (dac.colour << 8 | Rgb.widen(value & (1 << LEVEL_BITS) - 1, LEVEL_BITS)) & Rgb.WHITE;
        if (dac.nextGun()) {
            int index = dac.writeIndex;
            dac.writeIndex = (index + 1) % LookupTable.ENTRIES;
            cpu.writeTable(index, dac.colour);
        }
    }

    private int readLevel(Dac dac) {
        if (dac.gun == 0) {
            dac.colour = cpu.readTable(dac.readIndex);
        }
        int level = (dac.colour >> 8 * (2 - dac.gun) & 0xFF) >> (8 - LEVEL_BITS);
        if (dac.nextGun()) {
            dac.readIndex = (dac.readIndex + 1) % LookupTable.ENTRIES;
        }
        return level;
    }

    private static Refusal unknown(int port) {
        return new Refusal(String.format(
                Locale.ROOT, "there is no port 0x%X; the ports are 0x3C6, 0x3C7, 0x3C8, 0x3C9 and 0x3DA", port));
    }
}
