package flyback.machine.cpu.riscv;

import flyback.machine.bus.Bus;
import flyback.machine.bus.MemoryMap;
import flyback.machine.display.MissingPart;
import flyback.machine.vga.PortDecoder;
import flyback.machine.vga.Vga;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Oscillator;

/** Decodes the addresses that are not RAM, and makes each access on the bus at its own time. */
final class Devices {

    /** The BIOS counts one tick for each 65,536 of the PC's 1,193,182 Hz timer. */
    private static final Oscillator PC_TIMER = new Oscillator(1_193_182, 0);

    private static final int TIMER_TICKS = 65_536;

    /** An address below this is taken to come from a null pointer. */
    private static final int NULL_BYTES = 0x400;

    /** An address within this many bytes of the VGA's first is taken to have run off its end: up to a PC's 1 MB. */
    private static final int OVERRUN_BYTES = 0x10_0000 - AddressMap.VGA;

    private final Hart hart;
    private final CpuClock clock;
    private final Traps traps;
    private final LoopWatcher watcher;
    private final Bus bus;
    private final Registers registers;
    private final Vga vga;
    private final int[] pixel = new int[1];

    /** The time that the access in hand has been granted, if the run ended before it. */
    private long granted;

    /** What the last read of the BIOS tick count gave, or -1. */
    private long ticksRead = -1;

    Devices(Hart hart, CpuClock clock, Traps traps, LoopWatcher watcher, Bus bus, Vga vga) {
        this.hart = hart;
        this.clock = clock;
        this.traps = traps;
        this.watcher = watcher;
        this.bus = bus;
        registers = new Registers(hart, clock, traps, watcher, bus);
        this.vga = vga;
    }

    /**
     * Does the work of a load or a store, and holds the CPU for as long as it takes.
     *
     * @return false, with nothing done, if the run ends first
     * @throws Refusal if nothing answers at the address, or the device refuses
     */
    boolean access(long decoded) {
        int address = hart.addressOf(decoded);
        int size = Decoded.size(Decoded.operation(decoded));
        boolean store = Decoded.isStore(Decoded.operation(decoded));
        int value = hart.x[Decoded.rs2(decoded)];
        int window = address - (address < 0 ? AddressMap.FAR_VGA : AddressMap.VGA);
        if (AddressMap.within(window, size, 0, address < 0 ? AddressMap.FAR_VGA_BYTES : Vga.WINDOW_BYTES)) {
            if (!awaitMemory()) {
                return false;
            }
            if (store) {
                vga.write(window, value, size, hart.line());
            } else {
                value = vga.read(window, size);
            }
            clock.drawUntil(bus.clock().nowPicos() + vga.accessPicos(window, size));
        } else if (AddressMap.within(address, size, AddressMap.PIXELS, AddressMap.PIXEL_BYTES)) {
            if (!awaitMemory()) {
                return false;
            }
            value = pixel(address, size, store, value);
        } else {
            if (!clock.reach()) {
                return false;
            }
            value = other(address, size, store, value);
            if (store) {
                traps.update();
            }
        }
        if (!store) {
            hart.deliver(decoded, value);
        }
        return true;
    }

    /** Brings the clock to the first time at which video memory is granted. The wait states hold up interrupts. */
    private boolean awaitMemory() {
        long time = Math.max(clock.picos(), granted);
        while (bus.clock().reach(time)) {
            time = bus.clock().nowPicos();
            watcher.disturb();
            clock.beginDrawing();
            granted = vga.grantPicos(time);
            if (granted == time) {
                return true;
            }
            time = granted;
        }
        return false;
    }

    private int pixel(int address, int size, boolean store, int value) {
        requireWord(address, size);
        pixel[0] = store ? value : 0;
        MemoryMap map = bus.memoryMap();
        if (map == null) {
            bus.noteMissing(MissingPart.FRAME_BUFFER);
        } else if (store) {
            bus.writePixels((address - AddressMap.PIXELS) / 4, pixel, 0, 1, hart.line());
        } else {
            bus.readPixels((address - AddressMap.PIXELS) / 4, pixel, 0, 1);
        }
        clock.drawUntil(bus.clock().nowPicos() + (map == null ? Bus.ACCESS_PICOS : map.accessPicos()));
        return pixel[0];
    }

    private int other(int address, int size, boolean store, int value) {
        if (AddressMap.within(address, size, AddressMap.PORTS, AddressMap.PORT_BYTES)) {
            return port(address - AddressMap.PORTS, size, store, value);
        }
        boolean atTicks = AddressMap.within(address, size, AddressMap.TICKS, 4)
                || AddressMap.within(address, size, AddressMap.FAR_TICKS, 4);
        if (atTicks && store && Integer.toUnsignedLong(value & -1 >>> 8 * (4 - size)) == ticksRead) {
            // Old programs write back what they have read, to keep the compiler from dropping their loop.
            spend(Bus.ACCESS_PICOS, false);
            return 0;
        }
        if (atTicks && !store) {
            long ticks = (PC_TIMER.ticksBefore(clock.picos() + 1) - 1) / TIMER_TICKS;
            watcher.polled(PC_TIMER.timeOf((ticks + 1) * TIMER_TICKS));
            spend(Bus.ACCESS_PICOS, false);
            ticksRead = Integer.toUnsignedLong((int) ticks >>> 8 * (address & 3) & -1 >>> 8 * (4 - size));
            return (int) ticksRead;
        }
        DeviceRegister register = AddressMap.within(address, size, AddressMap.REGISTERS, AddressMap.REGISTER_BYTES)
                ? DeviceRegister.at(address)
                : null;
        if (register == null) {
            throw nothingAt(address, store);
        }
        requireWord(address, size);
        int index = (address - register.address()) / 4;
        int read = 0;
        if (store) {
            registers.write(register, index, value);
        } else {
            read = registers.read(register, index);
        }
        spend(Bus.ACCESS_PICOS, store);
        return read;
    }

    /** As on a PC, a wider access is to consecutive ports, the lowest first. */
    private int port(int port, int size, boolean store, int value) {
        int read = 0;
        for (int i = 0; i < size; i++) {
            if (store) {
                vga.out(port + i, value >> 8 * i & 0xFF, hart.line());
            } else {
                read |= vga.in(port + i) << 8 * i;
            }
        }
        if (!store && port == PortDecoder.STATUS && size == 1) {
            watcher.polled(vga.statusChangePicos(clock.picos()));
        } else {
            watcher.disturb();
        }
        spend(Vga.PORT_PICOS, store);
        return read;
    }

    private void spend(long picos, boolean store) {
        if (store) {
            watcher.disturb();
            clock.drawUntil(clock.picos() + picos);
        } else {
            clock.stallUntil(clock.picos() + picos);
        }
    }

    private static void requireWord(int address, int size) {
        if (size != 4 || address % 4 != 0) {
            throw new Refusal(AddressMap.hex(address) + " is a device that is read and written in whole words");
        }
    }

    private Refusal nothingAt(int address, boolean store) {
        String access = (store ? "this writes to " : "this reads from ") + AddressMap.hex(address);
        int stack = hart.x[Hart.SP];
        // The stack lies at the bottom of RAM, and an instruction reaches 2048 bytes either way from its pointer.
        if (address > AddressMap.FAR_TICKS && stack > AddressMap.FAR_TICKS && address >= stack - 2048) {
            return new Refusal("stack overflow: the calls go too deep, or a local array is too large");
        }
        if (address >= 0 && address < NULL_BYTES) {
            return new Refusal("null pointer: " + access);
        }
        if (AddressMap.within(address, 1, AddressMap.FAR_TEXT, 0x1000_0000)) {
            return new Refusal(access + ", where a PC has its text modes, which are not modelled");
        }
        boolean ticks = (address & ~3) == AddressMap.TICKS || (address & ~3) == AddressMap.FAR_TICKS;
        if (ticks && store) {
            return new Refusal(access + ", the BIOS tick count, which can only be read");
        }
        if (address >= 0 && address < AddressMap.VGA) {
            return new Refusal("probably a null pointer with an index: " + access + ", where there is no memory");
        }
        if (AddressMap.within(address, 1, AddressMap.VGA, OVERRUN_BYTES)
                || AddressMap.within(address, 1, AddressMap.FAR_VGA, OVERRUN_BYTES)) {
            return new Refusal("the program ran past the end of video memory: " + access);
        }
        return new Refusal("wild address: " + access + ", where there is no memory");
    }
}
