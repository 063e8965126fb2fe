package flyback.machine.bus;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.Sequence;
import com.lmax.disruptor.Sequencer;
import com.lmax.disruptor.SingleProducerSequencer;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.CommandQueue;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The FIFO from the CPU to the display processor: a Disruptor ring with one producer and one consumer. Neither ever
 * waits on it. The CPU stalls in emulated time before it would be full, and the machine waits on the bus.
 *
 * <p>The ring is of words, so that several commands cross between the cores in each line of their caches. A command is
 * its time of arrival, its source and its words. One with a tail leaves only its header there, and lies beside the
 * ring.
 */
public final class CommandFifo implements CommandQueue {
    /** In commands. */
    public static final int CAPACITY = 1024;

    /** In words: what comes before a command's header; the most that a command takes; and the whole ring. */
    private static final int STAMP = 3;

    private static final int LONGEST = STAMP + 1 + Words.MOST_OPERANDS;
    private static final int RING = 2 * Integer.highestOneBit(CAPACITY * LONGEST);

    /** A command that begins near the end runs on past it, rather than around. */
    private final int[] words = new int[RING + LONGEST];

    private final int[][] longCommands = new int[CAPACITY][0];
    private final Sequencer ring = new SingleProducerSequencer(RING, new BusySpinWaitStrategy());
    private final Sequence taken = new Sequence();

    /** The consumer's copy of the cursor, read again only when it has caught up. */
    private final Sequence published = new Sequence();

    /** How many commands with tails each side has dealt with. */
    private int longPut;

    private int longTaken;

    public CommandFifo() {
        ring.addGatingSequences(taken);
    }

    /** On the CPU's thread. */
    public void put(long arrival, SourcePosition source, Opcode opcode, int[] operands, int[] tail) {
        int header = Words.header(opcode, opcode.targets(), tail.length);
        int length = STAMP + 1 + (tail.length > 0 ? 0 : operands.length);
        long last = ring.next(length);
        int at = (int) (last + 1 - length) & RING - 1;
        words[at] = (int) (arrival >>> Integer.SIZE);
        words[at + 1] = (int) arrival;
        words[at + 2] = source.pack();
        words[at + STAMP] = header;
        if (tail.length > 0) {
            putLong(header, operands, tail);
        } else {
            for (int i = 0; i < operands.length; i++) {
                words[at + STAMP + 1 + i] = operands[i];
            }
        }
        ring.publish(last);
    }

    /** On the machine's thread: the commands that had arrived before a time and are still waiting, the next first. */
    public List<Opcode> waiting(long time) {
        List<Opcode> waiting = new ArrayList<>();
        for (long next = taken.get() + 1; next <= ring.getCursor() && arrivalOf(next) < time; ) {
            int header = words[((int) next & RING - 1) + STAMP];
            Opcode opcode = Objects.requireNonNull(Words.opcode(header));
            waiting.add(opcode);
            next += STAMP + 1 + (Words.tailLength(header) > 0 ? 0 : opcode.fixed());
        }
        return waiting;
    }

    @Override
    public long arrival() {
        long next = taken.get() + 1;
        if (next > published.get()) {
            published.set(ring.getCursor());
        }
        return next > published.get() ? Time.NEVER : arrivalOf(next);
    }

    @Override
    public void take(Instruction into, int[] registers) {
        long before = taken.get();
        int at = (int) (before + 1) & RING - 1;
        boolean beside = Words.tailLength(words[at + STAMP]) > 0;
        int[] from = beside ? longCommands[longTaken++ & CAPACITY - 1] : words;
        into.decode(from, beside ? 0 : at + STAMP, from.length, registers);
        into.setSource(words[at + 2]);
        taken.set(before + STAMP + (beside ? 1 : into.length()));
    }

    private long arrivalOf(long sequence) {
        int at = (int) sequence & RING - 1;
        return (long) words[at] << Integer.SIZE | Integer.toUnsignedLong(words[at + 1]);
    }

    private void putLong(int header, int[] operands, int[] tail) {
        int slot = longPut++ & CAPACITY - 1;
        if (longCommands[slot].length < 1 + operands.length + tail.length) {
            longCommands[slot] = new int[1 + operands.length + tail.length];
        }
        longCommands[slot][0] = header;
        System.arraycopy(operands, 0, longCommands[slot], 1, operands.length);
        int[] command = longCommands[slot];
        for (int i = 0; i < tail.length; i++) {
            command[1 + operands.length + i] = Words.tailNumber(tail[i]);
        }
    }
}
