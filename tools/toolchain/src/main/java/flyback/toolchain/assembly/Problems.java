package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers errors, so that one run of the assembler reports several. */
final class Problems {
    private static final int MAX_ERRORS = 10;

    /** A faulty line in a repeat gives the same error at each turn. The assembly ends after so many failures. */
    private static final int MAX_FAILURES = 100;

    /** Unwinds through the enclosing calls of {@link #attempt}, to end the assembly. */
    private static final class Fatal extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Set<String> reports = new LinkedHashSet<>();
    private int failures;

    /** Runs a step, and records any {@link BadInput} from it. Reaching the limit on errors ends the stage. */
    void attempt(Origin origin, Runnable step) {
        try {
            step.run();
        } catch (BadInput problem) {
            reports.add(problem.getMessage() + origin.callers());
            if (reports.size() == MAX_ERRORS || ++failures == MAX_FAILURES) {
                reports.add("The assembler stopped here, so there may be more errors.");
                throw new Fatal();
            }
        }
    }

    /** Records an error that ends the assembly, such as an exceeded limit, and returns an exception to throw. */
    RuntimeException fatal(Origin origin, String cause) {
        reports.add(origin.report(cause));
        return new Fatal();
    }

    /** Runs a stage of the assembly, then throws one {@link BadInput} with all the errors so far, if there are any. */
    void stage(Runnable steps) {
        try {
            steps.run();
        } catch (Fatal stopped) {
            // The fatal error is already in the reports.
        }
        if (!reports.isEmpty()) {
            throw new BadInput(String.join("\n", reports));
        }
    }
}
