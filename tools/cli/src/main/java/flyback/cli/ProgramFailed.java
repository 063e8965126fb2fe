package flyback.cli;

import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;

/** Ends a command whose program has failed. */
final class ProgramFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Failure failure;

    private ProgramFailed(Failure failure) {
        super(failure.message());
        this.failure = failure;
    }

    static void check(Run run) {
        run.failure().ifPresent(failure -> {
            throw new ProgramFailed(failure);
        });
    }

    Failure failure() {
        return failure;
    }
}
