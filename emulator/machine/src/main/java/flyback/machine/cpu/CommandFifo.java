package flyback.machine.cpu;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import flyback.machine.clock.Time;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.isa.Words;
import flyback.machine.processor.CommandQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The FIFO from the CPU to the display processor: a Disruptor ring with one producer and one consumer. Neither ever
 * waits on it. The CPU stalls in emulated time before it would be full, and the machine waits on the {@link Bus}.
 */
public final class CommandFifo implements CommandQueue {
    /** In commands. */
    public static final int CAPACITY = 1024;

    private static final class Slot {
        int[] words = new int[1 + Words.MOST_OPERANDS];
        int length;
        long arrival;
        int source;
    }

    private final RingBuffer<Slot> ring =
            RingBuffer.createSingleProducer(Slot::new, CAPACITY, new BusySpinWaitStrategy());
    private final Sequence taken = new Sequence();

    /** The consumer's copy of the cursor, read again only when it has caught up. */
    private long published = -1;

    public CommandFifo() {
        ring.addGatingSequences(taken);
    }

    /** On the CPU's thread. */
    public void put(long arrival, int source, Opcode opcode, int registerFlags, int[] operands, int[] tail) {
        long sequence = ring.next();
        Slot slot = ring.get(sequence);
        slot.arrival = arrival;
        slot.source = source;
        slot.length = 1 + operands.length + tail.length;
        if (slot.words.length < slot.length) {
            slot.words = new int[slot.length];
        }
        slot.words[0] = Words.header(opcode, registerFlags, tail.length);
        System.arraycopy(operands, 0, slot.words, 1, operands.length);
        System.arraycopy(tail, 0, slot.words, 1 + operands.length, tail.length);
        ring.publish(sequence);
    }

    /** On the machine's thread: the commands that had arrived before a time and are still waiting, the next first. */
    public List<Opcode> waiting(long time) {
        List<Opcode> waiting = new ArrayList<>();
        for (long next = taken.get() + 1; next <= ring.getCursor() && ring.get(next).arrival < time; next++) {
            waiting.add(Objects.requireNonNull(Words.opcode(ring.get(next).words[0])));
        }
        return waiting;
    }

    @Override
    public long arrival() {
        long next = taken.get() + 1;
        if (next > published) {
            published = ring.getCursor();
        }
        return next > published ? Time.NEVER : ring.get(next).arrival;
    }

    @Override
    public void take(Instruction into, int[] registers) {
        long next = taken.get() + 1;
        Slot slot = ring.get(next);
        into.decode(slot.words, 0, slot.length, registers);
        into.setSource(slot.source);
        taken.set(next);
    }
}
