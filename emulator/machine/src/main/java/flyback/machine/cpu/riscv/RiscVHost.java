package flyback.machine.cpu.riscv;

import flyback.machine.bus.Bus;
import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.vga.Vga;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A RISC-V CPU as a host of the {@link Bus}. It runs on the machine's thread. It may be ahead of the clock while it
 * only computes, and brings the clock to its own time before anything that the rest of the machine could notice.
 *
 * <p>An exception does not trap. It stops the program, and {@link #fault} says where and why.
 */
public final class RiscVHost implements InstructionSetCpu {
    /** The period of a 33 MHz clock, in picoseconds. */
    public static final long USUAL_CYCLE_PICOS = 30_303;

    /** The most that the arguments may take at the top of RAM, in bytes. */
    private static final int ARGUMENT_BYTES = 60_000;

    /** The program counter has the place of x0. */
    private static final List<String> REGISTER_NAMES =
            List.of("pc ra sp gp tp t0 t1 t2 s0 s1 a0 a1 a2 a3 a4 a5 a6 a7 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11 t3 t4 t5 t6"
                    .split(" "));

    private final Bus bus;
    private final Hart hart;
    private final CpuClock clock;
    private final Traps traps;
    private final LoopWatcher watcher;
    private final Devices devices;
    private final OpenFiles files;
    private final Services services;
    private long endedAt = Time.NEVER;
    private @Nullable Fault fault;
    private @Nullable Trigger trigger;

    /** The last instruction of the user's that was looked at for the trigger: its line, its address and its number. */
    private SourcePosition tracedLine = SourcePosition.UNKNOWN;

    private int tracedPc;
    private long tracedCount = -1;

    /** The instruction that the end of the last run left unfinished, or 0. Nothing may come before it. */
    private long unfinished;

    RiscVHost(Bus bus, ProgramImage image, long cyclePicos, Environment environment, boolean skipsIdleTurns) {
        this.bus = bus;
        hart = new Hart(image);
        clock = new CpuClock(hart, bus, cyclePicos);
        traps = new Traps(hart, clock, bus);
        watcher = new LoopWatcher(hart, clock, skipsIdleTurns);
        Vga vga = new Vga(bus);
        devices = new Devices(hart, clock, traps, watcher, bus, vga);
        files = new OpenFiles(hart.ram, environment);
        services = new Services(hart, clock, traps, bus, vga, files);
        pushArguments(environment.arguments());
        bus.setHost(this);
    }

    /**
     * Plugs a new CPU, with a program in its RAM, into a bus. Throws a {@link Refusal} if the arguments are too long.
     */
    public static RiscVHost on(Bus bus, ProgramImage image, long cyclePicos, Environment environment) {
        return new RiscVHost(bus, image, cyclePicos, environment, true);
    }

    /**
     * Whether a program may send this command. The others are for a display file, which has no CPU to compute for it.
     */
    public static boolean canSend(Opcode opcode) {
        return opcode.unit() == Opcode.Unit.VIDEO
                || opcode.unit() == Opcode.Unit.ATTRIBUTE
                || opcode.unit() == Opcode.Unit.DRAWING;
    }

    @Override
    public void attach(@Nullable Trigger newTrigger) {
        if (trigger == null && hart.instructions > 0) {
            noteTraced(hart.line());
        }
        trigger = newTrigger;
    }

    @Override
    public SourcePosition position() {
        return hart.line();
    }

    @Override
    public List<Register> registers() {
        return IntStream.range(0, REGISTER_NAMES.size())
                .mapToObj(i -> new Register(
                        REGISTER_NAMES.get(i),
                        AddressMap.hex(i == 0 ? hart.pc : hart.x[i]).substring(2)))
                .toList();
    }

    @Override
    public long retired() {
        return hart.instructions;
    }

    @Override
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public boolean run() {
        try {
            while (endedAt == Time.NEVER && advance()) {
                // Each turn runs the CPU as far as the next thing that needs more than RAM.
            }
        } catch (Refusal refusal) {
            SourcePosition line = hart.line();
            String place = line.known() ? "" : " (the instruction is at " + AddressMap.hex(hart.pc) + ")";
            fault = new Fault(bus.clock().nowPicos(), line, refusal.getMessage() + place);
            end();
        }
        files.flush();
        return true;
    }

    @Override
    public long endedAtPicos() {
        return endedAt;
    }

    @Override
    public void powerOff() {
        endedAt = Math.min(endedAt, bus.clock().nowPicos());
    }

    Hart hart() {
        return hart;
    }

    /** Returns false when the run is over. */
    private boolean advance() {
        if (unfinished == 0) {
            if (trigger != null) {
                trace(trigger);
            }
            long limit = bus.clock().limitPicos();
            if (clock.picos() >= limit || !clock.report()) {
                return false;
            }
            if (hart.cycles >= traps.dueCycle()) {
                return interrupt();
            }
            boolean watching = watcher.watching();
            if (watching) {
                watcher.beforeStep();
            }
            long stop = Math.min(Math.min(traps.dueCycle(), clock.nextReport()), watcher.nextLook());
            if (!watching && clock.picosOf(stop) > limit) {
                stop = clock.cycleAt(limit);
            }
            unfinished = hart.run(watching || trigger != null ? 1 : (int) (stop - hart.cycles));
            if (unfinished == 0 && !watching) {
                return true;
            }
        }
        if (unfinished != 0 && !finish(unfinished)) {
            return false;
        }
        unfinished = 0;
        watcher.afterStep(bus.clock().limitPicos(), traps.dueCycle());
        return true;
    }

    /**
     * Tells of each arrival at one of the user's lines, from another or by a jump back. The rest of a line is not told.
     */
    private void trace(Trigger listener) {
        SourcePosition line = hart.ram.lineAt(hart.pc);
        if (line.known() && hart.instructions != tracedCount) {
            if (!line.equals(tracedLine) || hart.pc <= tracedPc) {
                listener.fetched(line, clock.picos());
            }
            noteTraced(line);
        }
    }

    private void noteTraced(SourcePosition line) {
        tracedLine = line;
        tracedPc = hart.pc;
        tracedCount = hart.instructions;
    }

    private boolean interrupt() {
        if (!clock.reach()) {
            return false;
        }
        watcher.disturb();
        traps.take();
        return true;
    }

    /** Carries out an instruction that the hart has handed back. Returns false if the run ends first. */
    private boolean finish(long decoded) {
        int operation = Decoded.operation(decoded);
        boolean moves = Decoded.isLoad(operation) || Decoded.isStore(operation);
        if (moves && !Ram.holds(hart.addressOf(decoded), Decoded.size(operation))) {
            boolean made = devices.access(decoded);
            if (made) {
                hart.retire(decoded);
            }
            return made;
        }
        if (!clock.reach()) {
            return false;
        }
        if (operation == Decoded.ECALL) {
            return call(decoded);
        }
        if (Decoded.isLoad(operation)) {
            hart.deliver(decoded, hart.ram.read(hart.addressOf(decoded), Decoded.size(operation)));
        } else if (operation == Decoded.CSR && !traps.access(decoded)) {
            watcher.polled(0);
        } else {
            watcher.disturb();
            change(decoded, operation);
        }
        hart.retire(decoded);
        if (operation == Decoded.MRET) {
            traps.leave();
            watcher.lookNow();
        }
        return true;
    }

    private void change(long decoded, int operation) {
        switch (operation) {
            case Decoded.SB, Decoded.SH, Decoded.SW ->
                hart.ram.write(hart.addressOf(decoded), Decoded.size(operation), hart.x[Decoded.rs2(decoded)]);
            case Decoded.ATOMIC -> hart.atomic(decoded);
            case Decoded.WFI -> {
                traps.update();
                clock.beginWaiting();
                clock.stallUntil(traps.wakePicos());
                clock.turnTo(Activity.COMPUTING);
            }
            case Decoded.EBREAK -> throw new Refusal("the program reached a trap (ebreak)");
            case Decoded.ILLEGAL ->
                throw new Refusal(
                        "illegal instruction " + AddressMap.hex(Decoded.immediate(decoded)) + ": the CPU is RV32IMAC");
            case Decoded.NO_MEMORY ->
                throw new Refusal(
                        hart.pc == 0
                                ? "null pointer: this jumps to address 0"
                                : "wild address: this jumps to " + AddressMap.hex(hart.pc)
                                        + ", where there is no memory");
            default -> {
                // A CSR has been written already, and mret acts once it has been retired.
            }
        }
    }

    private boolean call(long decoded) {
        watcher.disturb();
        Services.Outcome outcome = services.call();
        if (outcome == Services.Outcome.CUT_SHORT) {
            return false;
        }
        traps.update();
        if (outcome == Services.Outcome.DONE) {
            hart.retire(decoded);
        } else if (outcome == Services.Outcome.EXITED) {
            end();
        }
        return true;
    }

    private void end() {
        clock.beginWaiting();
        endedAt = bus.clock().nowPicos();
    }

    /** Leaves the stack pointer at the count of the arguments, with their addresses above it, as Linux does. */
    private void pushArguments(List<String> arguments) {
        List<byte[]> strings = arguments.stream()
                .map(each -> (each + "\0").getBytes(StandardCharsets.UTF_8))
                .toList();
        int table = 4 * (strings.size() + 3);
        long bytes = table + strings.stream().mapToLong(each -> each.length).sum();
        if (bytes > ARGUMENT_BYTES) {
            throw new Refusal("the arguments take more than " + ARGUMENT_BYTES + " bytes");
        }
        int start = AddressMap.RAM_BYTES - (int) bytes & ~15;
        ByteBuffer block =
                ByteBuffer.wrap(hart.ram.bytes).order(ByteOrder.LITTLE_ENDIAN).position(start + table);
        block.putInt(start, strings.size());
        for (int i = 0; i < strings.size(); i++) {
            block.putInt(start + 4 + 4 * i, AddressMap.RAM + block.position()).put(strings.get(i));
        }
        hart.x[Hart.SP] = AddressMap.RAM + start;
    }
}
