package flyback.toolchain.reference;

import flyback.graphics.Graphics;
import flyback.toolchain.Programs;
import flyback.toolchain.program.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Writes a display file, which the processor runs by itself. */
final class AssemblyWriter implements ProgramWriter {
    private final StringBuilder source;
    private final PlainProcessor processor;

    AssemblyWriter(PlainMachine plain) {
        source = new StringBuilder(plain.beam.board.directives());
        processor = plain.processor;
    }

    @Override
    public void add(Consumer<Graphics> call, List<Statement> statements) {
        for (Statement statement : statements) {
            source.append(statement.text()).append('\n');
            processor.instruction(statement.cycles(), statement.effect());
        }
    }

    @Override
    public void addAndWait(Consumer<Graphics> call, Statement statement) {
        add(call, statement);
    }

    @Override
    public void pause(Random random) {
        int turns = random.nextInt(1, 60);
        source.append(String.format("set r0, %d%nl%d: loop r0, l%2$d%n", turns, source.length()));
        processor.instruction(3 + 4 * turns, () -> {});
    }

    @Override
    public Program program() {
        return new Program.ForProcessor("test.fba", Path.of(""), Programs.assemble(source.toString()));
    }
}
