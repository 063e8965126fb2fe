package flyback.machine.cpu;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.Sequence;
import flyback.machine.clock.Time;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.isa.Words;
import flyback.machine.processor.CommandQueue;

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
    public void put(long arrival, Opcode opcode, int registerFlags, int[] operands, int[] tail) {
        long sequence = ring.next();
        Slot slot = ring.get(sequence);
        slot.arrival = arrival;
        slot.length = 1 + operands.length + tail.length;
        if (slot.words.length < slot.length) {
            slot.words = new int[slot.length];
        }
        slot.words[0] = Words.header(opcode, registerFlags, tail.length);
        System.arraycopy(operands, 0, slot.words, 1, operands.length);
        System.arraycopy(tail, 0, slot.words, 1 + operands.length, tail.length);
        ring.publish(sequence);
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
        taken.set(next);
    }
}
