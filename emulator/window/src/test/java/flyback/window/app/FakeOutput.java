package flyback.window.app;

import java.util.ArrayList;
import java.util.List;

/** Keeps the messages of the errors that are reported. */
public final class FakeOutput implements TextOutput {
    final List<String> errors = new ArrayList<>();

    @Override
    public void print(List<String> lines) {
        throw new AssertionError("only the inspector prints");
    }

    @Override
    public void report(ProgramError error) {
        errors.add(error.getMessage());
    }
}
