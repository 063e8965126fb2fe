package flyback.machine.vga;

import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ScanTiming;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.util.Locale;

/**
 * The VGA's I/O ports: their index registers, the attribute controller's flip-flop, and the colour that is on its way
 * through the DAC's data port. Every kind of CPU uses this one decoder, on its own thread, and gives it a {@link
 * Target} that reaches the hardware from there. The palette ports behave as they do in dosbox-staging's source.
 */
public final class PortDecoder {
    public static final int PIXEL_MASK = 0x3C6;
    public static final int DAC_DATA = 0x3C9;
    public static final int STATUS = 0x3DA;

    private static final int ATTRIBUTE = 0x3C0;
    private static final int ATTRIBUTE_READ = 0x3C1;
    private static final int MISCELLANEOUS = 0x3C2;
    private static final int SEQUENCER = 0x3C4;
    private static final int SEQUENCER_DATA = 0x3C5;

    private static final int READ_INDEX = 0x3C7;
    private static final int WRITE_INDEX = 0x3C8;

    private static final int FEATURE_READ = 0x3CA;
    private static final int MISCELLANEOUS_READ = 0x3CC;
    private static final int GRAPHICS = 0x3CE;
    private static final int GRAPHICS_DATA = 0x3CF;
    private static final int CRTC = 0x3D4;
    private static final int CRTC_DATA = 0x3D5;
    private static final int LAST_PORT = 0x3DF;

    private static final int DISPLAY_DISABLED = 0x01;
    private static final int VERTICAL_SYNC = 0x08;
    private static final int PALETTE_SOURCE = 0x20;
    private static final int LEVEL_BITS = 6;

    /** What lies behind the ports. Each call is made at the time of the CPU's access. */
    public interface Target {
        int readRegister(RegisterGroup group, int index);

        void writeRegister(RegisterGroup group, int index, int value);

        /** An entry of the lookup table, as 0xRRGGBB. */
        int readTable(int index);

        void writeTable(int index, int rgb);

        /** The controller's {@code MASK} register. */
        int readMask();

        void writeMask(int mask);

        /** The {@linkplain PortDecoder#status status} now. */
        int readStatus();
    }

    private final Target target;

    private int sequencerIndex;
    private int graphicsIndex;
    private int crtcIndex;
    private int attributeIndex = PALETTE_SOURCE;
    private boolean attributeDataNext;

    private int writeIndex;
    private int readIndex;
    private boolean reading;
    private int colour;

    /** Which of red, green and blue the data port means next. */
    private int gun;

    public PortDecoder(Target target) {
        this.target = target;
    }

    /** Whether the card answers a port. It takes all 32, since a 16-bit write to a data port spills on to the next. */
    public static boolean hasPort(int port) {
        return port >= ATTRIBUTE && port <= LAST_PORT;
    }

    /** The input status register at a time in picoseconds: bit 3 in vertical sync, and bit 0 in any blanking. */
    public static int status(ScanTiming timing, long timePicos) {
        long dot = timing.dotDuring(timePicos);
        return (timing.blanked(dot) ? DISPLAY_DISABLED : 0) | (timing.verticalSync(dot) ? VERTICAL_SYNC : 0);
    }

    /** Another decoder on the same target, which starts as this one is now. */
    public PortDecoder copy() {
        PortDecoder copy = new PortDecoder(target);
        copy.sequencerIndex = sequencerIndex;
        copy.graphicsIndex = graphicsIndex;
        copy.crtcIndex = crtcIndex;
        copy.attributeIndex = attributeIndex;
        copy.attributeDataNext = attributeDataNext;
        copy.writeIndex = writeIndex;
        copy.readIndex = readIndex;
        copy.reading = reading;
        copy.colour = colour;
        copy.gun = gun;
        return copy;
    }

    /** Whether the next read or write of {@link #DAC_DATA} goes on to the lookup table. */
    public boolean dataReachesTable(boolean write) {
        return gun == (write ? 2 : 0);
    }

    /**
     * Writes a byte. A port with no register to write takes no notice.
     *
     * @throws Refusal if there is no such port
     */
    public void write(int port, int value) {
        switch (port) {
            case ATTRIBUTE -> writeAttribute(value);
            case MISCELLANEOUS -> target.writeRegister(RegisterGroup.GENERAL, 0, value);
            case STATUS -> target.writeRegister(RegisterGroup.GENERAL, 1, value);
            case SEQUENCER -> sequencerIndex = value;
            case SEQUENCER_DATA -> target.writeRegister(RegisterGroup.SEQUENCER, sequencerIndex, value);
            case GRAPHICS -> graphicsIndex = value;
            case GRAPHICS_DATA -> target.writeRegister(RegisterGroup.GRAPHICS, graphicsIndex, value);
            case CRTC -> crtcIndex = value;
            case CRTC_DATA -> target.writeRegister(RegisterGroup.CRTC, crtcIndex, value);
            case PIXEL_MASK -> target.writeMask(0xFFFF00 | value);
            case READ_INDEX -> {
                readIndex = value;
                restartColour(true);
            }
            case WRITE_INDEX -> {
                writeIndex = value;
                restartColour(false);
            }
            case DAC_DATA -> writeLevel(value);
            default -> requirePort(port);
        }
    }

    /**
     * Reads a byte.
     *
     * @throws Refusal if there is no such port
     */
    public int read(int port) {
        return switch (port) {
            case ATTRIBUTE -> attributeIndex;
            case ATTRIBUTE_READ -> target.readRegister(RegisterGroup.ATTRIBUTE, attributeIndex & 0x1F);
            // Input status 0: no interrupt is pending, and the monitor is a colour one.
            case MISCELLANEOUS -> 0x10;
            case MISCELLANEOUS_READ -> target.readRegister(RegisterGroup.GENERAL, 0);
            case FEATURE_READ -> target.readRegister(RegisterGroup.GENERAL, 1);
            case SEQUENCER -> sequencerIndex;
            case SEQUENCER_DATA -> target.readRegister(RegisterGroup.SEQUENCER, sequencerIndex);
            case GRAPHICS -> graphicsIndex;
            case GRAPHICS_DATA -> target.readRegister(RegisterGroup.GRAPHICS, graphicsIndex);
            case CRTC -> crtcIndex;
            case CRTC_DATA -> target.readRegister(RegisterGroup.CRTC, crtcIndex);
            case PIXEL_MASK -> target.readMask() & 0xFF;
            case READ_INDEX -> reading ? 3 : 0;
            case WRITE_INDEX -> writeIndex;
            case DAC_DATA -> readLevel();
            case STATUS -> {
                attributeDataNext = false;
                yield target.readStatus();
            }
            default -> {
                requirePort(port);
                yield 0xFF;
            }
        };
    }

    /** Leaves the attribute controller as the BIOS does after it has set a mode. */
    void modeSet() {
        attributeIndex = PALETTE_SOURCE;
        attributeDataNext = false;
    }

    private void writeAttribute(int value) {
        attributeDataNext = !attributeDataNext;
        if (attributeDataNext) {
            attributeIndex = value & 0x3F;
            target.writeRegister(RegisterGroup.PALETTE_SOURCE, 0, value >> 5 & 1);
        } else {
            target.writeRegister(RegisterGroup.ATTRIBUTE, attributeIndex & 0x1F, value);
        }
    }

    private void restartColour(boolean toRead) {
        reading = toRead;
        gun = 0;
    }

    private void writeLevel(int value) {
        colour = (colour << 8 | Rgb.widen(value & (1 << LEVEL_BITS) - 1, LEVEL_BITS)) & Rgb.WHITE;
        if (nextGun()) {
            int index = writeIndex;
            writeIndex = (index + 1) % LookupTable.ENTRIES;
            target.writeTable(index, colour);
        }
    }

    private int readLevel() {
        if (gun == 0) {
            colour = target.readTable(readIndex);
        }
        int level = (colour >> 8 * (2 - gun) & 0xFF) >> (8 - LEVEL_BITS);
        if (nextGun()) {
            readIndex = (readIndex + 1) % LookupTable.ENTRIES;
        }
        return level;
    }

    /** Says whether that was the third. */
    private boolean nextGun() {
        gun = (gun + 1) % 3;
        return gun == 0;
    }

    private static void requirePort(int port) {
        if (!hasPort(port)) {
            throw new Refusal(String.format(
                    Locale.ROOT, "there is no port 0x%X; the only ports are the VGA's, from 0x3C0 to 0x3DF", port));
        }
    }
}
