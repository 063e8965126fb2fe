package flyback.signal.refusal;

/**
 * Flyback's deliberate refusal of something in a user's program, settings or input. The message gives the cause in the
 * user's terms, and whoever catches it adds the place.
 *
 * <p>It is an {@link IllegalArgumentException} because Java programs are promised one for an argument out of range.
 * Catch this type and never its parent: any other {@code IllegalArgumentException} is a mistake in Flyback, and must be
 * reported as an internal error.
 */
public final class Refusal extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }

    /** Unlike that of other exceptions, the message is never null. */
    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
