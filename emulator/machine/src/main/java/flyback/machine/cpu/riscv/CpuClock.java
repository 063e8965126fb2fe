package flyback.machine.cpu.riscv;

import flyback.machine.bus.Bus;
import flyback.machine.bus.Clock;
import flyback.machine.bus.HostProbe;
import flyback.machine.processor.Activity;
import flyback.signal.time.Time;

/** Relates the CPU's cycles to the machine's clock, and tells the instruments what the cycles are spent on. */
final class CpuClock {
    /** Drawing is taken to go on for so many cycles after each access. An estimate: the rest of a tight loop. */
    private static final int DRAWING_CYCLES = 32;

    private final Hart hart;
    private final Clock clock;
    private final HostProbe probe;
    private final long cyclePicos;

    /** A cycle that no run reaches, and whose time does not overflow. */
    private final long never;

    private Activity activity = Activity.COMPUTING;
    private Activity reported = Activity.WAITING;
    private long drawingEnds;

    CpuClock(Hart hart, Bus bus, long cyclePicos) {
        this.hart = hart;
        this.cyclePicos = cyclePicos;
        clock = bus.clock();
        probe = bus.probe();
        never = 3 * Time.LONGEST / cyclePicos;
    }

    /** When the next instruction begins, in picoseconds. */
    long picos() {
        return hart.cycles * cyclePicos;
    }

    long picosOf(long cycle) {
        return cycle * cyclePicos;
    }

    /** The first cycle that begins at or after a time. */
    long cycleAt(long timePicos) {
        return Math.min(never, Time.ceilDiv(timePicos, cyclePicos));
    }

    /** Brings the machine's clock to the CPU's time. Returns false if the run ends first. */
    boolean reach() {
        return clock.reach(picos());
    }

    /** Holds the CPU until a time, if that has not passed. */
    void stallUntil(long timePicos) {
        hart.cycles = Math.max(hart.cycles, cycleAt(timePicos));
    }

    /** From the next {@link #report} on, the CPU does this. Drawing turns to computing by itself. */
    void turnTo(Activity next) {
        activity = next;
        drawingEnds = hart.cycles + DRAWING_CYCLES;
    }

    /** Says that the CPU draws, in an access that has been {@linkplain #reach reached} and that lasts until a time. */
    void drawUntil(long timePicos) {
        beginDrawing();
        stallUntil(timePicos);
        drawingEnds = hart.cycles + DRAWING_CYCLES;
    }

    /** Says that the CPU draws from its time, which has been reached. {@link #drawUntil} must follow. */
    void beginDrawing() {
        activity = Activity.DRAWING;
        tell();
    }

    /** Says that the CPU waits from its time, which has been reached. */
    void beginWaiting() {
        activity = Activity.WAITING;
        tell();
    }

    /** The cycle by which {@link #report} must be called again. */
    long nextReport() {
        return reported == Activity.DRAWING ? drawingEnds : never;
    }

    /** Tells the instruments of any change of activity. Returns false if the run ends first. */
    boolean report() {
        if (activity == Activity.DRAWING && hart.cycles >= drawingEnds) {
            activity = Activity.COMPUTING;
        }
        if (!settled()) {
            if (!reach()) {
                return false;
            }
            tell();
        }
        return true;
    }

    /** Whether the instruments have heard of the present activity, or there are none. */
    boolean settled() {
        return activity == reported || !probe.hasListeners();
    }

    private void tell() {
        if (!settled()) {
            reported = activity;
            probe.report(clock.nowPicos(), activity);
        }
    }
}
