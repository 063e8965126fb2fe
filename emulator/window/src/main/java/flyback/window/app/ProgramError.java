package flyback.window.app;

import org.jspecify.annotations.Nullable;

/** A program could not be loaded or started, or has failed while running. The message is ready for the user. */
public final class ProgramError extends Exception {
    private static final long serialVersionUID = 1;

    /** The cause, if there is one, is the exception whose stack trace a user may ask to see. */
    public ProgramError(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Unlike that of other exceptions, the message is never null. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
