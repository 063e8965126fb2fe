package flyback.firmware.driver;

import flyback.hardware.VideoRegister;
import flyback.machine.bus.Bus;
import flyback.machine.cpu.Cpu;
import flyback.machine.processor.Activity;
import flyback.machine.vga.PortDecoder;
import flyback.machine.vga.RegisterGroup;
import flyback.machine.vga.Vga;
import flyback.signal.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The VGA's ports for a Java program. They are decoded on the program's thread, so that polling the status and writing
 * colours need not wait for the machine.
 *
 * <p>Unlike on a VGA, an interrupt handler cannot upset an index or a colour that the main program is part of the way
 * through. Handlers work on a copy of the decoder, which they keep until the main program next uses an index or a
 * colour.
 */
final class VgaPorts implements PortDecoder.Target {
    private final Cpu cpu;
    private final SpriteColours colours;
    private final PortDecoder main = new PortDecoder(this);
    private @Nullable PortDecoder handlers;

    /** When the last access was made, in picoseconds. */
    private long time;

    VgaPorts(Cpu cpu, SpriteColours colours) {
        this.colours = colours;
        this.cpu = cpu;
    }

    void write(int port, int value) {
        if (port == PortDecoder.STATUS) {
            throw new Refusal("port 0x3DA can only be read");
        }
        spend(port, true);
        decoderFor(port).write(port, value);
    }

    int read(int port) {
        spend(port, false);
        return decoderFor(port).read(port);
    }

    @Override
    public int readRegister(RegisterGroup group, int index) {
        return cpu.readVga(group, index);
    }

    @Override
    public void writeRegister(RegisterGroup group, int index, int value) {
        cpu.writeVga(group, index, value);
    }

    @Override
    public int readTable(int index) {
        return colours.readEntry(index);
    }

    @Override
    public void writeTable(int index, int rgb) {
        colours.writeEntry(index, rgb);
    }

    @Override
    public int readMask() {
        return cpu.readRegister(VideoRegister.MASK);
    }

    @Override
    public void writeMask(int mask) {
        cpu.writeRegister(VideoRegister.MASK, mask);
    }

    @Override
    public int readStatus() {
        return PortDecoder.status(cpu.timing(), time);
    }

    /** Spends the time of an access to a port, less the part that the controller will take. */
    private void spend(int port, boolean write) {
        boolean reachesController = port == PortDecoder.PIXEL_MASK
                || (port == PortDecoder.DAC_DATA && decoderFor(port).dataReachesTable(write));
        time = cpu.spend(
                Vga.PORT_PICOS - (reachesController ? Bus.ACCESS_PICOS : 0),
                write ? Activity.DRAWING : Activity.WAITING);
    }

    /** The decoder that belongs to the caller. */
    private PortDecoder decoderFor(int port) {
        if (!cpu.inHandler()) {
            handlers = port == PortDecoder.STATUS || port == PortDecoder.PIXEL_MASK ? handlers : null;
            return main;
        }
        if (handlers == null) {
            handlers = main.copy();
        }
        return handlers;
    }
}
