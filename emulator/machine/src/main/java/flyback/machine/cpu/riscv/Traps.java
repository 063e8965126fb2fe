package flyback.machine.cpu.riscv;

import flyback.machine.bus.Bus;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.Locale;

/**
 * The machine-mode registers, and the two interrupts that they control: the timer's, and the external one, which is the
 * bus's {@link InterruptController}. Numbers and bits are those of the RISC-V privileged specification.
 */
final class Traps {
    private static final int MSTATUS = 0x300;
    private static final int MISA = 0x301;
    private static final int MIE = 0x304;
    private static final int MTVEC = 0x305;
    private static final int MSCRATCH = 0x340;
    private static final int MEPC = 0x341;
    private static final int MCAUSE = 0x342;
    private static final int MTVAL = 0x343;
    private static final int MIP = 0x344;

    /** In mstatus: the enable, the enable before the trap, and the mode before it, which is always machine mode. */
    private static final int ENABLE = 1 << 3;

    private static final int PREVIOUS_ENABLE = 1 << 7;
    private static final int PREVIOUS_MODE = 3 << 11;

    /** Causes, which are also the places of their bits in mie and mip. */
    private static final int TIMER = 7;

    private static final int EXTERNAL = 11;

    /** 32 bits, with the extensions A, C, I and M. */
    private static final int RV32IMAC = 0x4000_1105;

    /** From an interrupt to the first instruction of its handler. An estimate. */
    private static final int ENTRY_CYCLES = 4;

    private final Hart hart;
    private final CpuClock clock;
    private final Bus bus;
    private int status;
    private int enabled;
    private int vector;
    private int scratch;
    private int returnAddress;
    private int cause;
    private int trapValue;
    private boolean inHandler;

    /** mtimecmp, unsigned, in microseconds. */
    private long timerCompare = -1;

    /** When each interrupt is pending from, in picoseconds. */
    private long timerDue = Time.NEVER;

    private long externalDue = Time.NEVER;
    /** When a change of mode will have moved the external interrupt, so that it must be worked out again. */
    private long modeChanged = Time.NEVER;

    private long dueCycle = Long.MAX_VALUE;

    Traps(Hart hart, CpuClock clock, Bus bus) {
        this.hart = hart;
        this.clock = clock;
        this.bus = bus;
    }

    /** The cycle from which an interrupt is to be taken, if nothing changes. */
    long dueCycle() {
        return dueCycle;
    }

    /** The same as a time, in picoseconds; or {@link Time#NEVER}. */
    long duePicos() {
        return (status & ENABLE) == 0 ? Time.NEVER : wakePicos();
    }

    /** When {@code wfi} ends, which does not depend on mstatus. */
    long wakePicos() {
        return Math.min(
                (enabled & 1 << TIMER) == 0 ? Time.NEVER : timerDue,
                (enabled & 1 << EXTERNAL) == 0 ? Time.NEVER : Math.min(externalDue, modeChanged));
    }

    boolean inHandler() {
        return inHandler;
    }

    long timerCompare() {
        return timerCompare;
    }

    void setTimerCompare(long microseconds) {
        timerCompare = microseconds;
        timerDue = picosOf(microseconds);
    }

    /** An unsigned count of microseconds as a time, or {@link Time#NEVER} if no run lasts so long. */
    static long picosOf(long microseconds) {
        return microseconds < 0 || microseconds > 2 * Time.LONGEST / Time.MICROSECOND
                ? Time.NEVER
                : microseconds * Time.MICROSECOND;
    }

    /** Works out again when the next interrupt falls due. The machine's clock must be at the CPU's time. */
    void update() {
        externalDue = bus.interrupts().duePicos();
        long change = bus.modeChangePicos();
        modeChanged = change == Time.NEVER ? change : change + 1;
        dueCycle = duePicos() == Time.NEVER ? Long.MAX_VALUE : clock.cycleAt(duePicos());
    }

    /** Takes the interrupt that is due, unless a change of mode has cancelled it. */
    void take() {
        update();
        if (hart.cycles >= dueCycle) {
            int number = (pending() & enabled & 1 << EXTERNAL) != 0 ? EXTERNAL : TIMER;
            if (!Ram.holds(vector, 4)) {
                throw new Refusal("an interrupt is enabled, but mtvec does not point to a handler");
            }
            returnAddress = hart.pc;
            cause = Integer.MIN_VALUE | number;
            trapValue = 0;
            status = PREVIOUS_ENABLE;
            inHandler = true;
            hart.transfer((vector & ~3) + (vector & 1) * 4 * number);
            hart.cycles += ENTRY_CYCLES;
            update();
        }
    }

    /** Does the work of {@code mret}, after it has been retired. */
    void leave() {
        status = PREVIOUS_ENABLE | ((status & PREVIOUS_ENABLE) == 0 ? 0 : ENABLE);
        inHandler = false;
        hart.transfer(returnAddress);
        update();
    }

    /** Does the work of a CSR instruction, and says whether it wrote. Throws a {@link Refusal} if it is illegal. */
    boolean access(long decoded) {
        int number = Decoded.immediate(decoded) >>> 20;
        int funct3 = Decoded.immediate(decoded) >> 12 & 7;
        int operand = funct3 > 4 ? Decoded.rs1(decoded) : hart.x[Decoded.rs1(decoded)];
        update();
        int old = read(number);
        boolean writes = funct3 % 4 == 1 || Decoded.rs1(decoded) != 0;
        if (writes) {
            write(number, funct3 % 4 == 1 ? operand : funct3 % 4 == 2 ? old | operand : old & ~operand);
            update();
        }
        hart.x[Decoded.rd(decoded)] = old;
        return writes;
    }

    private int pending() {
        return (timerDue <= clock.picos() ? 1 << TIMER : 0) | (externalDue <= clock.picos() ? 1 << EXTERNAL : 0);
    }

    private int read(int number) {
        // A counter's upper half is numbered 0x80 after its lower half.
        int half = (number & 0x80) == 0 ? 0 : Integer.SIZE;
        return switch (number) {
            case MSTATUS -> status | PREVIOUS_MODE;
            case MISA -> RV32IMAC;
            case MIE -> enabled;
            case MTVEC -> vector;
            case MSCRATCH -> scratch;
            case MEPC -> returnAddress;
            case MCAUSE -> cause;
            case MTVAL -> trapValue;
            case MIP -> pending();
            case 0xB00, 0xB80, 0xC00, 0xC80 -> (int) (hart.cycles >> half);
            case 0xC01, 0xC81 -> (int) (clock.picos() / Time.MICROSECOND >> half);
            case 0xB02, 0xB82, 0xC02, 0xC82 -> (int) (hart.instructions >> half);
            // These are mstatush, mvendorid, marchid, mimpid and mhartid.
            case 0x310, 0xF11, 0xF12, 0xF13, 0xF14 -> 0;
            default -> throw illegal(number, "does not exist");
        };
    }

    private void write(int number, int value) {
        switch (number) {
            case MSTATUS -> status = value & (ENABLE | PREVIOUS_ENABLE);
            case MIE -> enabled = value & (1 << TIMER | 1 << EXTERNAL);
            case MTVEC -> vector = value & ~2;
            case MSCRATCH -> scratch = value;
            case MEPC -> returnAddress = value & ~1;
            case MCAUSE -> cause = value;
            case MTVAL -> trapValue = value;
            case MISA, MIP, 0x310 -> {
                // None of their bits can be changed.
            }
            default -> throw illegal(number, "can only be read");
        }
    }

    private static Refusal illegal(int number, String reason) {
        return new Refusal(String.format(Locale.ROOT, "illegal instruction: CSR 0x%03X %s", number, reason));
    }
}
