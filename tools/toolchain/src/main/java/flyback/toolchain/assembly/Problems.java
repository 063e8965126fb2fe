package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers errors, so that one run of the assembler reports several. */
final class Problems {
    private static final int MOST = 10;

    /** Carries an error that ends the assembly through the attempts that enclose it. */
    private static final class Fatal extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Set<String> reports = new LinkedHashSet<>();

    /** Does a step, and notes its error if it has one. */
    void attempt(Origin origin, Runnable step) {
        try {
            step.run();
        } catch (BadInput problem) {
            reports.add(problem.getMessage() + origin.callers());
            if (reports.size() == MOST) {
                throw new Fatal();
            }
        }
    }

    /** An error after which there is no point in going on, such as a limit. */
    RuntimeException fatal(Origin origin, String cause) {
        reports.add(origin.report(cause));
        return new Fatal();
    }

    /** Does a stage of the assembly, and then throws the errors so far, if there are any. */
    void stage(Runnable steps) {
        try {
            steps.run();
        } catch (Fatal stopped) {
            // Its report is among the others.
        }
        if (!reports.isEmpty()) {
            throw new BadInput(String.join("\n", reports));
        }
    }
}
