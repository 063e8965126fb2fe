package flyback.toolchain.run;

import flyback.formats.files.BadInput;
import flyback.machine.cpu.Cpu;
import flyback.machine.cpu.PowerOff;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.compiler.CompiledProgram;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The thread that is a machine's CPU. */
final class CpuThread {
    /** What runs on it. */
    interface Task {
        void run(Cpu cpu) throws Throwable;
    }

    /** Words a cause, at the program's own place in a stack if it has one. */
    interface Reporter {
        String report(StackTraceElement[] stack, String cause);
    }

    private static final Pattern LIBRARY_CLASS =
            Pattern.compile("(java|javax|jdk|sun|com\\.sun|com\\.lmax|org\\.joml)\\..*");
    private static final Pattern FLYBACK_CLASS =
            Pattern.compile("flyback\\.(signal|machine|formats|firmware|graphics|gks|toolchain)\\..*");

    private static final int DEEPEST_CAUSE = 20;

    private final Reporter reporter;
    private final Thread thread;
    private boolean started;
    private @Nullable ProgramClock clock;
    private volatile @Nullable Throwable thrown;

    CpuThread(Cpu cpu, Task task, Reporter reporter) {
        this.reporter = reporter;
        // On Java 25 a thread that has ended still holds its task, which would keep the whole machine alive.
        AtomicReference<@Nullable Runnable> work = new AtomicReference<>(() -> run(task, cpu));
        // The threads that the program starts will be in this group too, and so can be told from all others.
        ThreadGroup group = new ThreadGroup("flyback-program");
        thread = new Thread(
                group, () -> Objects.requireNonNull(work.getAndSet(null)).run(), "flyback-cpu");
        thread.setDaemon(true);
    }

    void startOnce() {
        if (!started) {
            started = true;
            thread.start();
        }
    }

    /** The reading of the program's {@link ProgramClock}, which starts when it is first read. */
    long programNanos() {
        if (clock == null) {
            clock = new ProgramClock(thread);
        }
        return clock.getAsLong();
    }

    /** Ends any sleep of the program's own. */
    void interrupt() {
        thread.interrupt();
    }

    /** What the program threw, at its own line. */
    Optional<Failure> failure() {
        return Optional.ofNullable(thrown).map(this::failureOf);
    }

    /** Where the program is now, as one that has kept the clock waiting too long. */
    Failure stuck(RunPolicy policy) {
        StackTraceElement[] stack = thread.getStackTrace();
        boolean asleep = stack.length > 0 && stack[0].getMethodName().startsWith("sleep");
        String advice = asleep
                ? "Thread.sleep lets no emulated time pass, so use g.sleep or g.waitVblank"
                : "call g.waitVblank() in a loop that waits, or if this loop will end, allow it longer with "
                        + policy.patienceSetting();
        return new Failure(
                reporter.report(
                        stack,
                        "stopped: the program kept the clock waiting for "
                                + Time.format(policy.patience().toNanos() * Time.NANOSECOND) + "; " + advice),
                null);
    }

    private void run(Task task, Cpu cpu) {
        try {
            task.run(cpu);
        } catch (PowerOff off) {
            // The run is over, and that is no fault of the program's.
        } catch (Throwable failure) {
            thrown = failure;
        } finally {
            cpu.halt();
        }
    }

    private Failure failureOf(Throwable cause) {
        if (cause instanceof ExceptionInInitializerError && cause.getCause() != null) {
            return failureOf(cause.getCause());
        }
        StackTraceElement[] stack = cause.getStackTrace();
        if (cause instanceof IllegalArgumentException && !(cause instanceof Refusal) && aroseInFlyback(stack)) {
            return Failure.internal(cause);
        }
        boolean complete = cause instanceof BadInput && !CompiledProgram.calls(stack);
        return new Failure(complete ? describe(cause) : reporter.report(stack, describe(cause)) + origin(cause), cause);
    }

    /** The exception that a program wrapped in another, if it arose in the program's own code. */
    private String origin(Throwable outer) {
        Throwable inner = outer;
        // A chain of causes can be made to run in a circle.
        for (int depth = 0; depth < DEEPEST_CAUSE && inner.getCause() != null; depth++) {
            inner = inner.getCause();
        }
        boolean ours = outer instanceof BadInput || outer instanceof Refusal || outer instanceof LinkageError;
        return ours || inner.equals(outer) || !CompiledProgram.calls(inner.getStackTrace())
                ? ""
                : "\ncaused by " + reporter.report(inner.getStackTrace(), describe(inner));
    }

    /** Whether the innermost call that is not a library's is Flyback's, and not the program's. */
    private static boolean aroseInFlyback(StackTraceElement[] stack) {
        return Arrays.stream(stack)
                .map(StackTraceElement::getClassName)
                .dropWhile(LIBRARY_CLASS.asMatchPredicate())
                .findFirst()
                .filter(FLYBACK_CLASS.asMatchPredicate())
                .isPresent();
    }

    /** The graphics package's refusals speak for themselves. Anything else is named. */
    private static String describe(Throwable cause) {
        if (cause instanceof StackOverflowError) {
            return "stack overflow: this call never returns";
        }
        Optional<String> missing = CompiledProgram.missingClass(cause);
        if (missing.isPresent()) {
            return missing.get();
        }
        boolean ours = cause instanceof BadInput || cause instanceof Refusal;
        String message = Objects.requireNonNullElse(cause.getMessage(), "");
        return ours ? message : cause.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
    }
}
