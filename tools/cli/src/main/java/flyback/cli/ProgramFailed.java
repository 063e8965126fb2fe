package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.RunGroup;

/** Ends a command whose display program has failed. {@link Main} reports it and chooses the exit status. */
final class ProgramFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Failure failure;

    ProgramFailed(Failure failure) {
        super(failure.message());
        this.failure = failure;
    }

    /** Polls the runs, which prints their notices, and throws if any of them has failed. */
    static void throwIfFailed(RunGroup runs) {
        runs.poll().ifPresent(failure -> {
            // The program that reads a stream is Flyback's own, so what it refuses is the user's input.
            if (runs.first().program().isStream() && failure.thrown() instanceof BadInput damage) {
                throw damage;
            }
            throw new ProgramFailed(failure);
        });
    }

    Failure failure() {
        return failure;
    }
}
