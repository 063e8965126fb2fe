package flyback.benchmarks;

import flyback.machine.bus.CommandFifo;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Run;
import flyback.toolchain.settings.Settings;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Commands from one thread to another. Flyback's are calls of the graphics package, which are checked, timed and
 * carried out. The baseline only hands the same words over, in a new array for each command, and decodes them.
 */
@State(Scope.Thread)
public class Commands {
    private static final int BATCH = 1_000_000;

    private final BlockingQueue<int[]> queue = new ArrayBlockingQueue<>(CommandFifo.CAPACITY);
    private final Thread producer = new Thread(this::produce);
    private final Instruction instruction = new Instruction();
    private final int[] registers = new int[Words.REGISTERS];
    private final Run run = Workloads.start(new Program.Resident("commands", Settings.NONE, settings -> g -> {
        for (int i = 0; ; i++) {
            g.moveTo(i & 511, i & 255);
        }
    }));
    private long sent;

    @Setup
    public void start() {
        producer.start();
    }

    @TearDown
    public void stop() {
        producer.interrupt();
        run.close();
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public void flyback() {
        sent += BATCH;
        while (run.machine().processor().retired() < sent) {
            Workloads.frame(run);
        }
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public int baseline() throws InterruptedException {
        for (int i = 0; i < BATCH; i++) {
            int[] words = queue.take();
            instruction.decode(words, 0, words.length, registers);
        }
        return instruction.operand(0);
    }

    private void produce() {
        try {
            for (int i = 0; ; i++) {
                queue.put(new int[] {Words.header(Opcode.MOVE, 0, 0), i & 511, i & 255});
            }
        } catch (InterruptedException over) {
            // The trial has ended.
        }
    }
}
