package flyback.firmware.driver;

import flyback.machine.cpu.Cpu;
import flyback.machine.processor.isa.Opcode;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Writes the commands of each call to the FIFO without a break, and yet never holds up an interrupt.
 *
 * <p>A call that could be interrupted is done in two steps. The first takes no emulated time, so no handler can run in
 * it: the driver brings its own state up to date, and the commands go into a queue. In the second the queue is sent,
 * and interrupts are taken. A handler that uses only the controller leaves the queue alone. One that makes a call of
 * its own first sends what is left in the queue, so it always finds the interrupted call complete.
 */
final class FifoWriter implements CommandSink {
    private sealed interface Step {}

    private record Send(Command command) implements Step {}

    /** Nothing after it is sent until the processor has done all before it, and the action has been run. */
    private record Barrier(Runnable action) implements Step {}

    private final Cpu cpu;
    private final Deque<Step> queue = new ArrayDeque<>();

    /** How many calls are in their first step, one inside another. */
    private int depth;

    private boolean finishWanted;
    private @Nullable CommandSink listener;

    FifoWriter(Cpu cpu) {
        this.cpu = cpu;
    }

    /** Sets what is told of each instruction just before it is sent. It may send others ahead of that one, unheard. */
    void setListener(CommandSink newListener) {
        listener = newListener;
    }

    /** Makes a call. Its body may use the other methods here, and must not let the CPU's time pass in any other way. */
    void call(Runnable body) {
        if (depth == 0) {
            flush();
            finishWanted = false;
        }
        depth++;
        try {
            body.run();
        } finally {
            depth--;
        }
        if (depth == 0) {
            boolean finish = finishWanted;
            flush();
            if (finish) {
                cpu.finish();
            }
        }
    }

    /** Whether a call is being made, so that the CPU's time must not pass. */
    boolean inCall() {
        return depth > 0;
    }

    /** Whether this call is a part of a larger one, such as a call of {@code Gks}. */
    boolean inCompoundCall() {
        return depth > 1;
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        if (listener != null) {
            listener.send(opcode, operands, tail);
        }
        sendUnheard(opcode, operands, tail);
    }

    /** Sends an instruction of the driver's own, of which the listener is not told. */
    void sendUnheard(Opcode opcode, int[] operands, int[] tail) {
        if (cpu.handlers().enabled()) {
            queue.addLast(new Send(new Command(cpu, opcode, operands, tail)));
        } else {
            cpu.send(opcode, operands, tail);
        }
    }

    /** The call will not return until the processor has done its commands. A handler may send more meanwhile. */
    void finish() {
        if (cpu.handlers().enabled()) {
            finishWanted = true;
        } else {
            cpu.finish();
        }
    }

    /** Runs an action when the processor has done the commands so far, before even a handler can send another. */
    void whenFinished(Runnable action) {
        if (cpu.handlers().enabled()) {
            queue.addLast(new Barrier(action));
        } else {
            cpu.finish();
            action.run();
        }
    }

    /** Sends what is in the queue. While the CPU spends time on one step, a handler may do that step and the rest. */
    @SuppressWarnings("ReferenceEquality") // It matters whether the very same step is still the first.
    void flush() {
        for (Step step = queue.peekFirst(); step != null; step = queue.peekFirst()) {
            if (step instanceof Send send) {
                Command command = send.command();
                cpu.prepareToPut(1 + command.operands.length + command.tail.length);
                if (queue.peekFirst() == step) {
                    queue.removeFirst();
                    cpu.put(command.source, command.opcode, command.operands, command.tail);
                }
            } else if (step instanceof Barrier barrier) {
                cpu.finish();
                if (queue.peekFirst() == step) {
                    queue.removeFirst();
                    barrier.action().run();
                }
            }
        }
    }
}
