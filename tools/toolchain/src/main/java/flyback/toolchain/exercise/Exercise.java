package flyback.toolchain.exercise;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileTree;
import flyback.formats.files.InputFiles;
import flyback.formats.input.InputScript;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.List;
import java.util.Set;

/**
 * A task for a student, and how an answer is judged.
 *
 * @param starter the file in the folder that the student begins with. Its opening comment is the task
 * @param answer the file in the folder that holds the model answer
 * @param settings the machine on which every answer runs
 * @param free the settings that an answer may choose for itself
 * @param frames how many frames each run lasts
 * @param skip how many frames at the start of a run are not judged
 * @param cases the runs that are made; never empty
 */
public record Exercise(
        String name,
        String summary,
        FileTree folder,
        String starter,
        String answer,
        Settings settings,
        Set<Setting<?>> free,
        int frames,
        int skip,
        List<Requirement> requirements,
        List<Case> cases) {
    /** One run. Its name is empty if the exercise lists no cases. */
    public record Case(String name, List<InputScript.Entry> input) {}

    /** An expectation, and the teacher's advice for an answer that does not meet it, which may be empty. */
    public record Requirement(Expectation expectation, String hint) {}

    /** The name of the student's copy of the starter. */
    public String fileName() {
        return name + "." + InputFiles.extension(starter);
    }

    public byte[] starterBytes() {
        return folder.read(starter).orElseThrow(() -> new BadInput(folder.describe(starter) + ": no such file"));
    }
}
