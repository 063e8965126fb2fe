package flyback.window.app;

import java.util.List;

/** Where the window writes text that should outlast it, such as the terminal that it was started from. */
public interface TextOutput {
    /** Writes a result that the user asked for. */
    void print(List<String> lines);

    void report(ProgramError error);
}
