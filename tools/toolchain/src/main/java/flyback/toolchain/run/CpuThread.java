package flyback.toolchain.run;

import flyback.firmware.driver.FifoGraphics;
import flyback.machine.clock.Time;
import flyback.machine.cpu.Cpu;
import flyback.machine.cpu.PowerOff;
import flyback.toolchain.compiler.CompiledProgram;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The thread that runs a Java program as a machine's CPU. */
final class CpuThread {
    private final CompiledProgram code;
    private final Thread thread;
    private volatile @Nullable Throwable thrown;

    CpuThread(CompiledProgram code, Cpu cpu) {
        this.code = code;
        thread = new Thread(() -> run(cpu), "flyback-cpu");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Ends any sleep of the program's own. */
    void interrupt() {
        thread.interrupt();
    }

    /** What the program threw, at its own line. */
    Optional<Failure> failure() {
        return Optional.ofNullable(thrown)
                .map(cause -> new Failure(code.report(cause.getStackTrace(), describe(cause)), cause));
    }

    /** Where the program is now, as one that has kept the clock waiting too long. */
    Failure stuck(Duration patience) {
        StackTraceElement[] stack = thread.getStackTrace();
        boolean asleep = stack.length > 0 && stack[0].getMethodName().startsWith("sleep");
        String advice = asleep
                ? "Thread.sleep lets no emulated time pass, so use g.sleep or g.waitVblank"
                : "if this loop is not endless, allow it longer with --patience";
        return new Failure(
                code.report(
                        stack,
                        "stopped: the program kept the clock waiting for "
                                + Time.format(patience.toNanos() * Time.NANOSECOND) + "; " + advice),
                null);
    }

    private void run(Cpu cpu) {
        try {
            code.instantiate().run(new FifoGraphics(cpu));
            cpu.serveInterrupts();
        } catch (PowerOff off) {
            // The run is over, and that is no fault of the program's.
        } catch (Throwable failure) {
            thrown = failure;
        } finally {
            cpu.halt();
        }
    }

    /** The graphics package's refusals speak for themselves. Anything else is named. */
    private static String describe(Throwable cause) {
        if (cause instanceof StackOverflowError) {
            return "stack overflow: this call never returns";
        }
        StackTraceElement[] stack = cause.getStackTrace();
        boolean ours = cause instanceof IllegalArgumentException
                && stack.length > 0
                && stack[0].getClassName().startsWith("flyback.");
        String message = Objects.requireNonNullElse(cause.getMessage(), "");
        return ours ? message : cause.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
    }
}
