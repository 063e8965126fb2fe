package flyback.toolchain.reference;

import flyback.graphics.Graphics;
import flyback.toolchain.program.Program;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Writes one program twice: in a language of the real machine, and as steps for the plain one. */
interface ProgramWriter {
    /** Adds some statements, or the Java call that sends them. */
    void add(Consumer<Graphics> call, List<Statement> statements);

    default void add(Consumer<Graphics> call, Statement statement) {
        add(call, List.of(statement));
    }

    /** The same, for a call that returns only when the processor has done its statement. */
    void addAndWait(Consumer<Graphics> call, Statement statement);

    /** Lets a few microseconds pass. */
    void pause(Random random);

    Program program();
}
