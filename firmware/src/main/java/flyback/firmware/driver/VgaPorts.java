package flyback.firmware.driver;

import flyback.hardware.VideoRegister;
import flyback.machine.clock.Time;
import flyback.machine.cpu.Cpu;
import flyback.machine.memory.Rgb;
import flyback.machine.refusal.Refusal;
import flyback.machine.video.LookupTable;
import flyback.machine.video.ScanTiming;
import java.util.Locale;

/**
 * The VGA's palette and status ports, over the controller's table and registers. The palette ports behave as they do in
 * dosbox-staging's source.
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

    private final Cpu cpu;
    private int writeIndex;
    private int readIndex;
    private boolean reading;

    /** Which of red, green and blue the data port means next, and the colour that is on its way through. */
    private int gun;

    private int colour;

    VgaPorts(Cpu cpu) {
        this.cpu = cpu;
    }

    void write(int port, int value) {
        if (port == STATUS) {
            throw new Refusal("port 0x3DA can only be read");
        }
        boolean reachesController = port == PIXEL_MASK || (port == DATA && gun == 2);
        cpu.spend(PORT_ACCESS - (reachesController ? Cpu.REGISTER_ACCESS : 0));
        switch (port) {
            case PIXEL_MASK -> cpu.writeRegister(VideoRegister.MASK, 0xFFFF00 | value);
            case READ_INDEX -> {
                readIndex = value;
                restart(true);
            }
            case WRITE_INDEX -> {
                writeIndex = value;
                restart(false);
            }
            case DATA -> {
                colour = (colour << 8 | Rgb.widen(value & (1 << LEVEL_BITS) - 1, LEVEL_BITS)) & Rgb.WHITE;
                if (nextGun()) {
                    cpu.writeTable(writeIndex, colour);
                    writeIndex = (writeIndex + 1) % LookupTable.ENTRIES;
                }
            }
            default -> throw unknown(port);
        }
    }

    int read(int port) {
        boolean reachesController = port == PIXEL_MASK || (port == DATA && gun == 0);
        long time = cpu.spend(PORT_ACCESS - (reachesController ? Cpu.REGISTER_ACCESS : 0));
        return switch (port) {
            case PIXEL_MASK -> cpu.readRegister(VideoRegister.MASK) & 0xFF;
            case READ_INDEX -> reading ? 3 : 0;
            case WRITE_INDEX -> writeIndex;
            case DATA -> readLevel();
            case STATUS -> {
                ScanTiming timing = cpu.timing();
                long dot = timing.dotDuring(time);
                yield (timing.blanked(dot) ? DISPLAY_DISABLED : 0) | (timing.verticalSync(dot) ? VERTICAL_SYNC : 0);
            }
            default -> throw unknown(port);
        };
    }

    private int readLevel() {
        if (gun == 0) {
            colour = cpu.readTable(readIndex);
        }
        int level = (colour >> 8 * (2 - gun) & 0xFF) >> (8 - LEVEL_BITS);
        if (nextGun()) {
            readIndex = (readIndex + 1) % LookupTable.ENTRIES;
        }
        return level;
    }

    private void restart(boolean toRead) {
        reading = toRead;
        gun = 0;
    }

    /** Says whether that was the third. */
    private boolean nextGun() {
        gun = (gun + 1) % 3;
        return gun == 0;
    }

    private static Refusal unknown(int port) {
        return new Refusal(String.format(
                Locale.ROOT, "there is no port 0x%X; the ports are 0x3C6, 0x3C7, 0x3C8, 0x3C9 and 0x3DA", port));
    }
}
