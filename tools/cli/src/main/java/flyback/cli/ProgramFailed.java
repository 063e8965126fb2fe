package flyback.cli;

import flyback.toolchain.run.Failure;

/** Ends a command whose program has failed. */
final class ProgramFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Failure failure;

    ProgramFailed(Failure failure) {
        super(failure.message());
        this.failure = failure;
    }

    Failure failure() {
        return failure;
    }
}
