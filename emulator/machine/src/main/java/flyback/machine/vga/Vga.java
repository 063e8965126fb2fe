package flyback.machine.vga;

import flyback.hardware.VideoRegister;
import flyback.machine.bus.Bus;
import flyback.machine.bus.LinearPort;
import flyback.machine.controller.MemoryArbiter;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.MissingPart;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PlaneMap;
import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A VGA on the {@link Bus}: its ports, its window of memory at 0xA0000, and its BIOS's modes. The manual's page on the
 * VGA says what is modelled.
 *
 * <p>It belongs to the machine's thread, and a host has one. Each access is made at the time to which the host has
 * brought the bus's clock, and takes no time here: the host adds {@link #PORT_PICOS} or {@link #accessPicos}. A write
 * to a port may retime the scan when the frame ends; {@link Bus#modeChangePicos} tells a host that takes interrupts
 * when. On a display that draws strokes only the DAC and the status work, and the user gets a notice.
 */
public final class Vga {
    /** An input or output on the ISA bus, in picoseconds. An estimate. */
    public static final long PORT_PICOS = Time.MICROSECOND;

    /** The bytes from 0xA0000 to 0xBFFFF. An <em>address</em> counts from the first of them. */
    public static final int WINDOW_BYTES = 0x20000;

    /** The text mode that a PC starts in, and that programs return to. */
    private static final int USUAL_TEXT_MODE = 3;

    /** By bits 3-2 of graphics register 6: the first address that the VGA answers, and how many it does. */
    private static final int[] MAP_STARTS = {0, 0, 0x10000, 0x18000};

    private static final int[] MAP_SIZES = {0x20000, 0x10000, 0x8000, 0x8000};

    private final Bus bus;
    private final VgaRegisters registers = new VgaRegisters();
    private final GraphicsController graphics = new GraphicsController();
    private final PortDecoder ports = new PortDecoder(new OnBus());

    /** Both are null on a display that draws strokes. */
    private final @Nullable LinearPort memory;

    private final @Nullable ScanBridge scan;

    private int biosMode = USUAL_TEXT_MODE;
    private SourcePosition portSource = SourcePosition.UNKNOWN;

    /** The registers that steer an access to memory, decoded. */
    private int mapStart;

    private int mapSize;
    private int mapMask;
    private boolean chained;

    /** Whether the window's memory has been written since power-on. */
    private boolean written;

    /** Whether a write has gone past the end of that memory. Any that then reach 0xB8000 are not meant as text. */
    private boolean overran;

    public Vga(Bus bus) {
        this.bus = bus;
        memory = bus.linear();
        scan = memory == null ? null : new ScanBridge(bus, memory, registers, this::decodeRegisters);
        BiosMode.MODE_13.load(registers);
        decodeRegisters();
    }

    /** Whether {@link #in} and {@link #out} take a port. They refuse any other. */
    public static boolean hasPort(int port) {
        return PortDecoder.hasPort(port);
    }

    public int in(int port) {
        return ports.read(port);
    }

    /**
     * Writes the low byte of a value. A 16-bit output is its low byte to a port, and then its high byte to the next.
     */
    public void out(int port, int value, SourcePosition source) {
        portSource = source;
        ports.write(port, value & 0xFF);
    }

    /**
     * The first time, strictly after another that is not in the past, at which the status port may read differently.
     */
    public long statusChangePicos(long timePicos) {
        return bus.timingAt(timePicos + 1).edgeAfter(timePicos);
    }

    /** The first time, at or after another that is not in the past, at which an access to the window may begin. */
    public long grantPicos(long timePicos) {
        return memory == null
                ? timePicos
                : MemoryArbiter.grantPicos(memory.board().chips().port(), bus.timingAt(timePicos), timePicos);
    }

    /** How long an access to 1, 2 or 4 bytes lasts. It takes a cycle for each offset of the planes that it reaches. */
    public long accessPicos(int address, int bytes) {
        long cycle = scan == null ? 0 : scan.follow().chips().cyclePicos();
        return (chained ? ((address & 3) + bytes + 3) / 4 : bytes) * Math.max(Bus.ACCESS_PICOS, cycle);
    }

    /** Reads a byte of the window, and loads the latches. An address that the VGA does not answer reads as 0xFF. */
    public int read(int address) {
        PlaneMap planes = planes(SourcePosition.UNKNOWN);
        if (planes == null || memory == null) {
            return 0;
        }
        int mapped = address - mapStart;
        if (mapped < 0 || mapped >= mapSize) {
            return 0xFF;
        }
        return graphics.read(memory.read(planes, offsetOf(mapped)), chained ? mapped & 3 : graphics.readPlane());
    }

    /** Reads 1, 2 or 4 bytes, the lowest first. The last one leaves the latches loaded. */
    public int read(int address, int bytes) {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= read(address + i) << 8 * i;
        }
        return value;
    }

    /** Writes the low byte of a value to the window. The host must have waited for {@link #grantPicos}. */
    public void write(int address, int value, SourcePosition source) {
        write(address, value, 1, source);
    }

    /** Writes 1, 2 or 4 bytes, the lowest first. */
    public void write(int address, int value, int bytes, SourcePosition source) {
        PlaneMap planes = planes(source);
        if (planes == null || memory == null) {
            return;
        }
        int first = address - mapStart;
        if (!written && first >= 0 && first < mapSize) {
            written = true;
            noteIfNoMode(memory.board(), source);
        }
        if (chained && first >= 0 && first < mapSize && (first & 3) + bytes <= 4 && graphics.passesThrough()) {
            int planeMask = (1 << bytes) - 1 << (first & 3) & mapMask;
            memory.write(planes, offsetOf(first), value << 8 * (first & 3), planeMask, 0xFF, source);
            return;
        }
        for (int mapped = first; mapped < first + bytes; mapped++) {
            int data = value >>> 8 * (mapped - first) & 0xFF;
            if (mapped >= 0 && mapped < mapSize) {
                int planeMask = chained ? 1 << (mapped & 3) & mapMask : mapMask;
                memory.write(
                        planes, offsetOf(mapped), graphics.write(data), planeMask, graphics.drawnBits(data), source);
            } else if (mapped >= mapSize && mapped + mapStart < MAP_STARTS[3]) {
                overran = true;
                bus.note(source, "this writes past the end of video memory, which is 64 KB from 0xA0000");
            } else if (mapped + mapStart >= MAP_STARTS[3] && !overran) {
                bus.note(source, "text modes are not modelled, so what is written to 0xB8000 is not shown");
            }
        }
    }

    /**
     * Sets a mode as INT 10h does: the registers, the DAC's colours, and blank memory unless bit 7 is set. The mode
     * begins when this frame ends. A text mode leaves the picture as it is, and gets a notice unless it is a return to
     * mode 3.
     *
     * @return the time until which the host must wait, which is now if nothing changes
     * @throws Refusal if there is no such mode, or the memory is too slow for it
     */
    public long setMode(int number, SourcePosition source) {
        int wanted = number <= 0xFF ? number & 0x7F : number;
        long ready = bus.clock().nowPicos();
        if (wanted <= USUAL_TEXT_MODE || wanted == 7) {
            if (wanted != USUAL_TEXT_MODE || memory == null || !memory.board().vgaMemory()) {
                bus.note(
                        source,
                        "mode " + wanted + " is a text mode, and those are not modelled: the picture stays"
                                + " as it is, and printed text goes to standard error");
            }
        } else {
            BiosMode mode = BiosMode.of(wanted);
            if (scan == null) {
                bus.noteMissing(MissingPart.VIDEO_CONTROLLER);
            } else {
                ready = scan.setMode(mode, wanted == number) + 1;
                ports.modeSet();
            }
        }
        biosMode = wanted;
        return ready;
    }

    /** The first time in a mode that the VGA's registers have asked for, or {@link Time#NEVER} if none is waiting. */
    public long retimesAtPicos() {
        boolean waiting = scan != null && scan.changeWaiting() && bus.modeChangePicos() != Time.NEVER;
        return waiting ? bus.modeChangePicos() + 1 : Time.NEVER;
    }

    /** The last mode that was set, or 3 if none has been. */
    public int mode() {
        return biosMode;
    }

    /** A register, for a CPU that has a {@link PortDecoder} of its own. */
    public int readRegister(RegisterGroup group, int index) {
        if (scan != null) {
            scan.follow();
        }
        return registers.get(group, index);
    }

    /** Writes a register, as far as it is not locked, for a CPU that has a {@link PortDecoder} of its own. */
    public void writeRegister(RegisterGroup group, int index, int value, SourcePosition source) {
        int changes = (readRegister(group, index) ^ value) & writableBits(group, index);
        if (changes == 0) {
            return;
        }
        registers.set(group, index, registers.get(group, index) ^ changes);
        decodeRegisters();
        if (scan == null) {
            bus.noteMissing(MissingPart.VIDEO_CONTROLLER);
        } else {
            scan.changed(group, index, changes, source);
        }
    }

    /** A program whose settings give another mode or depth has chosen its picture, and needs no BIOS. */
    private void noteIfNoMode(VideoBoard board, SourcePosition source) {
        if (!board.vgaMemory() && board.depth() == Depth.EIGHT && board.mode().equals(VideoModes.VGA)) {
            bus.note(
                    source,
                    "this writes to the VGA's memory before a graphics mode is set, so the screen is still 640 x 480;"
                            + " set one first, such as 0x13 with int86(0x10, ...) or fb_vga_mode");
        }
    }

    private int writableBits(RegisterGroup group, int index) {
        if (group == RegisterGroup.CRTC && index <= 7 && registers.bit(RegisterGroup.CRTC, 0x11, 7) != 0) {
            // The line compare's ninth bit is outside the lock.
            return index == 7 ? 0x10 : 0;
        }
        boolean paletteInUse =
                group == RegisterGroup.ATTRIBUTE && index < 16 && registers.get(RegisterGroup.PALETTE_SOURCE, 0) != 0;
        return paletteInUse || index >= group.size() ? 0 : 0xFF;
    }

    private void decodeRegisters() {
        graphics.follow(registers);
        int map = registers.get(RegisterGroup.GRAPHICS, 6) >> 2 & 3;
        mapStart = MAP_STARTS[map];
        mapSize = MAP_SIZES[map];
        mapMask = registers.get(RegisterGroup.SEQUENCER, 2) & 15;
        chained = registers.bit(RegisterGroup.SEQUENCER, 4, 3) != 0;
    }

    private int offsetOf(int mapped) {
        return mapped & (chained ? 0xFFFC : 0xFFFF);
    }

    private @Nullable PlaneMap planes(SourcePosition source) {
        if (scan == null) {
            bus.noteMissing(MissingPart.FRAME_BUFFER);
            return null;
        }
        return scan.planes(source);
    }

    /** The hardware behind the ports, for a CPU that runs on the machine's thread. */
    private final class OnBus implements PortDecoder.Target {
        @Override
        public int readRegister(RegisterGroup group, int index) {
            return Vga.this.readRegister(group, index);
        }

        @Override
        public void writeRegister(RegisterGroup group, int index, int value) {
            Vga.this.writeRegister(group, index, value, portSource);
        }

        @Override
        public int readTable(int index) {
            return bus.readTable(index);
        }

        @Override
        public void writeTable(int index, int rgb) {
            bus.writeTable(index, rgb, portSource);
        }

        @Override
        public int readMask() {
            return bus.readRegister(VideoRegister.MASK);
        }

        @Override
        public void writeMask(int mask) {
            bus.writeRegister(VideoRegister.MASK, mask, portSource);
        }

        @Override
        public int readStatus() {
            long now = bus.clock().nowPicos();
            return PortDecoder.status(bus.timingAt(now), now);
        }
    }
}
