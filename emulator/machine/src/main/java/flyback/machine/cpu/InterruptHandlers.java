package flyback.machine.cpu;

import flyback.machine.bus.Bus;
import flyback.machine.bus.InterruptController;
import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.OperandRules;
import flyback.signal.time.Time;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The interrupt handlers of a Java program, for the program's thread. Times are in picoseconds. */
public final class InterruptHandlers {
    /** From an interrupt to the first thing that its handler does. An estimate. */
    private static final long LATENCY = Time.MICROSECOND;

    private static final class Handler {
        final Runnable code;

        /** The last round of {@link #takeDue} in which it was run. */
        long round;

        Handler(Runnable code) {
            this.code = code;
        }
    }

    private final Cpu cpu;
    private final Map<InterruptController.Source, Handler> handlers = new HashMap<>();
    private InterruptController interrupts;
    private boolean running;
    private long taken;
    private long rounds;

    InterruptHandlers(Cpu cpu, InterruptController interrupts) {
        this.cpu = cpu;
        this.interrupts = interrupts;
    }

    /** Sets the handler for the start of each vertical blanking; null for none. */
    public void onRetrace(@Nullable Runnable handler) {
        install(InterruptController.Source.RETRACE, handler);
    }

    /** Sets the handler for the horizontal blanking before a row; null for none. */
    public void onRow(int row, @Nullable Runnable handler) {
        OperandRules.row(row, cpu.limits());
        install(new InterruptController.Source(row), handler);
    }

    /** How many times a handler has been entered. It tells one run of a handler from the next. */
    public long taken() {
        return taken;
    }

    /** Whether a handler could run if time passed now. */
    public boolean enabled() {
        return interrupts.next() != null && !running;
    }

    boolean running() {
        return running;
    }

    /** Takes the bus's controller afresh, each time that the CPU meets the machine. */
    void follow(InterruptController current) {
        interrupts = current;
    }

    /** When the next interrupt can be taken, or {@link Time#NEVER}. */
    long duePicos() {
        return running ? Time.NEVER : interrupts.duePicos();
    }

    /**
     * Handlers are not interrupted. An interrupt that falls due meanwhile is taken afterwards, once. None is taken
     * twice in a round, so that the main program goes on even if a handler lasts until its own next interrupt.
     */
    void takeDue() {
        if (duePicos() > cpu.now()) {
            return;
        }
        long round = ++rounds;
        while (duePicos() <= cpu.now()) {
            Handler handler = Objects.requireNonNull(handlers.get(interrupts.next()));
            if (handler.round == round) {
                return;
            }
            handler.round = round;
            interrupts.acknowledge(cpu.now());
            taken++;
            running = true;
            try {
                cpu.spend(LATENCY, Activity.COMPUTING);
                handler.code.run();
            } finally {
                running = false;
            }
        }
    }

    private void install(InterruptController.Source source, @Nullable Runnable handler) {
        long now = cpu.spend(Bus.ACCESS_PICOS);
        if (handler == null) {
            handlers.remove(source);
            interrupts.disable(source);
        } else {
            handlers.put(source, new Handler(handler));
            interrupts.enable(source, now);
        }
    }
}
