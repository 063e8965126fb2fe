package flyback.window.lesson;

import flyback.window.app.ProgramError;
import flyback.window.app.ProgramSource;
import java.util.List;

/** Some lessons in order, and the programs that they run. Call it from the main thread only. */
public interface Course {
    /** Never empty. */
    List<Lesson> lessons();

    /** Loads the program of a step, with the step's settings and its observer. */
    ProgramSource source(StepProgram program);

    /**
     * Reads the lessons again if a file of them has been saved since the last call, and returns whether it did. The
     * last program that was asked for counts as such a file if it did not load, because nothing else then watches it.
     *
     * @throws ProgramError if the saved file is refused; the lessons stay as they were
     */
    boolean reload() throws ProgramError;
}
