package flyback.machine.cpu.pdp11;

import flyback.machine.bus.Vt11Port;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputReader;
import java.io.PrintStream;
import java.util.List;

/** The GT40's core and devices at their addresses, and the order of their interrupts. Times are in picoseconds. */
final class Unibus implements AddressSpace {
    private static final int VT11 = 0172000;
    private static final int DL11 = 0175610;
    private static final int LINE_CLOCK = 0177546;
    private static final int CONSOLE = 0177560;
    private static final int SWITCHES = 0177570;
    private static final int CLOCK_LEVEL = 6;

    /** The level of every device but the clock. */
    private static final int DEVICE_LEVEL = 4;

    private static final int RUBOUT = 0177;
    private static final List<Vt11Port.Register> VT11_REGISTERS = List.of(Vt11Port.Register.values());

    private final Vt11Port vt11;
    private final Core core;
    private final InputDevices input;
    private final int switches;
    private final StatusRegister clock = new StatusRegister(0100, true);
    private final SerialLine console;

    /** Nothing is plugged into it. */
    private final SerialLine dl11 = new SerialLine(0300, code -> {});

    /** Those that come after the VT11 on its level, nearest first. */
    private final StatusRegister[] serial;

    private long now;
    private long nextTick = Vt11Port.MAINS.timeOf(1);
    private long nextPoll;
    private int coreCycles;
    private int writes;

    Unibus(Vt11Port vt11, InputDevices input, int switches, PrintStream printer) {
        this.vt11 = vt11;
        this.input = input;
        this.switches = switches;
        core = vt11.core();
        console = new SerialLine(060, code -> print(printer, code & 0177));
        serial = new StatusRegister[] {console.receiver(), console.transmitter(), dl11.receiver(), dl11.transmitter()};
    }

    /** Brings the devices, apart from the VT11, to the time of the next accesses. */
    void advance(long time) {
        now = time;
        if (nextTick <= time) {
            nextTick = Vt11Port.MAINS.timeOf(Vt11Port.MAINS.ticksBefore(time + 1));
            clock.setReady(true);
        }
        if (nextPoll <= time) {
            nextPoll = InputDevices.nextPoll(time);
            pollKeyboard();
        }
        console.advance(time);
        dl11.advance(time);
    }

    /** The earliest time at which one of those devices may change. */
    long nextPicos() {
        return Math.min(Math.min(nextTick, nextPoll), Math.min(console.nextPicos(), dl11.nextPicos()));
    }

    /** Grants the most urgent interrupt above a priority, and returns its vector; or 0 if there is none. */
    int grantInterrupt(int priority) {
        int vector = priority < CLOCK_LEVEL ? grant(clock) : 0;
        if (vector != 0 || priority >= DEVICE_LEVEL) {
            return vector;
        }
        vector = vt11.request();
        vt11.acknowledge();
        for (int i = 0; i < serial.length && vector == 0; i++) {
            vector = grant(serial[i]);
        }
        return vector;
    }

    /** How many cycles of core the processor has used since the last call. */
    int takeCoreCycles() {
        int cycles = coreCycles;
        coreCycles = 0;
        return cycles;
    }

    /** A count that changes with every write. */
    int writes() {
        return writes;
    }

    @Override
    public int read(int address) {
        if (address < core.bytes()) {
            coreCycles++;
            return core.word(address);
        }
        return switch (address & ~7) {
            case VT11 -> vt11.read(VT11_REGISTERS.get((address - VT11) / 2));
            case DL11 -> dl11.read(address - DL11);
            case CONSOLE -> console.read(address - CONSOLE);
            default -> address == LINE_CLOCK ? clock.read() : address == SWITCHES ? switches : NO_ANSWER;
        };
    }

    @Override
    public boolean write(int address, int word, int mask) {
        writes++;
        if (address < core.bytes()) {
            coreCycles++;
            core.setWord(address, (core.word(address) & ~mask) | word);
        } else if ((address & ~7) == VT11) {
            vt11.write(now, VT11_REGISTERS.get((address - VT11) / 2), (read(address) & ~mask) | word);
        } else if ((address & ~7) == DL11 || (address & ~7) == CONSOLE) {
            if ((mask & 0377) != 0) {
                (address < CONSOLE ? dl11 : console).write(now, address % SerialLine.BYTES, word & 0377);
            }
        } else if (address == LINE_CLOCK) {
            clock.writeClock((clock.read() & ~mask) | word);
        } else {
            return address == SWITCHES;
        }
        return true;
    }

    @Override
    public void reset() {
        clock.writeClock(0);
        clock.setReady(true);
        console.reset();
        dl11.reset();
        vt11.reset(now);
    }

    private static int grant(StatusRegister device) {
        int vector = device.request();
        device.acknowledge();
        return vector;
    }

    /** What is typed ahead waits until the program has read the character before. Enter is CR, and backspace rubout. */
    private void pollKeyboard() {
        int typed = console.receiver().ready()
                ? InputReader.NOTHING_TYPED
                : input.at(now).nextTyped();
        if (typed != InputReader.NOTHING_TYPED && typed <= RUBOUT) {
            console.receive(typed == '\n' ? '\r' : typed == '\b' ? RUBOUT : typed);
        }
    }

    /**
     * Of the control codes only the bell, tab and line feed pass, so that a tape cannot command the user's terminal.
     */
    private static void print(PrintStream printer, int code) {
        if ((code >= ' ' && code < RUBOUT) || code == 007 || code == '\t' || code == '\n') {
            printer.write(code);
            printer.flush();
        }
    }
}
