package flyback.machine.cpu.pdp11;

import flyback.machine.bus.Bus;
import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.bus.Vt11Port;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.processor.Activity;
import flyback.signal.time.Time;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The PDP-11/05 of a GT40, as a host. All the accesses of an instruction land at its start, after everything that the
 * VT11 did before then; its time passes afterwards. Times are in picoseconds.
 */
public final class Pdp11 implements InstructionSetCpu {
    /** The stack pointer starts this many bytes below the end of core, about where DEC's loader leaves it. */
    private static final int LOADER_BYTES = 0300;

    private final Bus bus;
    private final Vt11Port vt11;
    private final Notices notices;
    private final Unibus unibus;
    private final Processor processor;
    private final PollDetector polls = new PollDetector();
    private @Nullable Trigger trigger;
    private @Nullable Fault fault;
    private Activity activity = Activity.WAITING;

    /** When it next acts. */
    private long time;

    /** Whether no interrupt came, so that what acts then is the next instruction. */
    private boolean fetched;

    private long retired;
    private long endedAt = Time.NEVER;

    private Pdp11(Bus bus, Notices notices, int start, int switches, PrintStream console) {
        this.bus = bus;
        this.notices = notices;
        vt11 = Objects.requireNonNull(bus.vt11(), "the machine is not a GT40");
        unibus = new Unibus(vt11, bus.input(), switches, console);
        processor = new Processor(unibus, start);
        processor.setRegister(Processor.SP, vt11.core().bytes() - LOADER_BYTES);
        vt11.core().markInstruction(start);
    }

    /**
     * Plugs one into the bus of a GT40.
     *
     * @param start the address of its first instruction
     * @param switches the 16 bits of the switch register
     * @param console takes what it prints
     */
    public static void plugInto(Bus bus, Notices notices, int start, int switches, PrintStream console) {
        bus.setHost(new Pdp11(bus, notices, start, switches, console));
    }

    @Override
    public boolean run() {
        while (reach()) {
            if (fetched) {
                execute();
            } else {
                arbitrate();
            }
        }
        return true;
    }

    @Override
    public long endedAtPicos() {
        return endedAt;
    }

    @Override
    public void powerOff() {
        endedAt = Math.min(endedAt, bus.clock().nowPicos());
        time = Time.NEVER;
    }

    @Override
    public void attach(@Nullable Trigger newTrigger) {
        trigger = newTrigger;
    }

    @Override
    public SourcePosition position() {
        return SourcePosition.atAddress(processor.register(Processor.PC));
    }

    @Override
    public List<Register> registers() {
        return Stream.concat(
                        IntStream.range(0, 8)
                                .mapToObj(n ->
                                        new Register(Pdp11Disassembler.register(n), Octal.word(processor.register(n)))),
                        Stream.of(new Register("PSW", Octal.word(processor.status()))))
                .toList();
    }

    @Override
    public long retired() {
        return retired;
    }

    @Override
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    /**
     * The clock stops after each act of the VT11 on the way, so that a breakpoint in the display file can end the run.
     */
    private boolean reach() {
        while (vt11.nextPicos() < time) {
            if (!bus.clock().reach(vt11.nextPicos() + 1)) {
                return false;
            }
            bus.catchUp();
        }
        return bus.clock().reach(time);
    }

    /** Between instructions: traps come first, then interrupts. A handler can be interrupted before it has begun. */
    private void arbitrate() {
        long granted = vt11.core().grantToCpu(time);
        if (granted > time) {
            time = granted;
            return;
        }
        unibus.advance(time);
        int address = processor.register(Processor.PC);
        int vector = processor.trapPending() ? 0 : unibus.grantInterrupt(processor.priority());
        if (processor.trapPending() || vector != 0) {
            report(Activity.COMPUTING);
            spend(vector != 0 ? processor.interrupt(vector) : processor.takeTrap(), address);
        } else if (processor.state() == Processor.State.WAITING) {
            report(Activity.WAITING);
            time = Math.min(unibus.nextPicos(), vt11.nextPicos() + 1);
        } else {
            // The instruction acts one picosecond on, which leaves a moment at which a debugger can stop before it.
            fetched = true;
            time++;
            vt11.core().markInstruction(address);
            if (trigger != null) {
                trigger.fetched(position(), time);
            }
        }
    }

    private void execute() {
        int address = processor.register(Processor.PC);
        fetched = false;
        unibus.advance(time);
        int nanos = processor.step();
        retired++;
        if (bus.probe().hasListeners()) {
            report(polls.after(address, processor, unibus.writes()) ? Activity.WAITING : Activity.COMPUTING);
        }
        spend(nanos, address);
    }

    private void spend(int nanos, int address) {
        vt11.core().holdForCpu(time, unibus.takeCoreCycles());
        if (processor.state() == Processor.State.HALTED) {
            Optional<Processor.Entry> unhandled = processor.entryAt(address);
            String cause = unhandled
                    .map(entry -> ": " + UnhandledVector.describe(entry, vt11))
                    .orElse("");
            halt(address, "HALT at " + Octal.word(address) + cause, vt11.running() && unhandled.isEmpty());
        } else if (processor.state() == Processor.State.DOUBLE_ERROR) {
            halt(address, "halted at " + Octal.word(address) + ": a trap could not push on the stack", false);
        } else {
            time += nanos * Time.NANOSECOND;
        }
    }

    /**
     * A HALT that leaves the VT11 at work is the end of a program that only had to start it, unless a vector led
     * straight to it. Any other is a failure.
     */
    private void halt(int address, String why, boolean normal) {
        String text = registers().stream()
                .map(register -> register.name() + "=" + register.value())
                .collect(Collectors.joining(" ", why + "\n    ", ""));
        if (normal) {
            notices.note(SourcePosition.atAddress(address), text);
        } else {
            fault = new Fault(time, SourcePosition.atAddress(address), text);
        }
        report(Activity.WAITING);
        endedAt = time;
        time = Time.NEVER;
    }

    private void report(Activity next) {
        if (next != activity) {
            activity = next;
            bus.probe().report(time, next);
        }
    }
}
