package flyback.toolchain.reference;

import flyback.graphics.Controller;
import flyback.graphics.Graphics;
import flyback.toolchain.Programs;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/** Writes a program for the CPU, which sends its statements through the FIFO and can also use the bus. */
final class JavaWriter implements ProgramWriter {
    /** What the program has read over the bus on each machine. */
    final List<Integer> realReadings = new ArrayList<>();

    final List<Integer> plainReadings = new ArrayList<>();

    private final List<Consumer<Graphics>> calls = new ArrayList<>();
    private final Settings settings;
    private final PlainCpu cpu;

    JavaWriter(PlainMachine plain) {
        settings = Programs.assemble(plain.beam.board.directives()).settings();
        cpu = plain.cpu;
    }

    @Override
    public void add(Consumer<Graphics> call, List<Statement> statements) {
        calls.add(call);
        statements.forEach(cpu::send);
    }

    @Override
    public void addAndWait(Consumer<Graphics> call, Statement statement) {
        add(call, statement);
        cpu.finish();
    }

    /** Half of the pauses leave the CPU between two edges of the processor's clock. */
    @Override
    public void pause(Random random) {
        int nanos = random.nextBoolean() ? 20 * random.nextInt(5, 300) : random.nextInt(100, 6000);
        calls.add(g -> g.sleep(Duration.ofNanos(nanos)));
        cpu.spend(1000L * nanos);
    }

    void writeOverBus(Consumer<Controller> write, Runnable effect) {
        calls.add(g -> write.accept(g.controller()));
        cpu.access(effect);
    }

    void readOverBus(ToIntFunction<Controller> read, IntSupplier plain) {
        writeOverBus(
                controller -> realReadings.add(read.applyAsInt(controller)), () -> plainReadings.add(plain.getAsInt()));
    }

    @Override
    public Program program() {
        return new Program.Resident("program", settings, unused -> g -> calls.forEach(call -> call.accept(g)));
    }
}
