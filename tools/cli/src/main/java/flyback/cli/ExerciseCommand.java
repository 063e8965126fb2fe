package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import flyback.toolchain.exercise.Exercise;
import flyback.toolchain.exercise.Exercises;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code flyback exercise}. */
@Command(name = "exercise", description = "Lists the exercises, or writes the starter of one in the working folder.")
final class ExerciseCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "An exercise's name or folder. Omit it for the list.")
    @Nullable
    String name;

    ExerciseCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (name == null) {
            int width =
                    Exercises.names().stream().mapToInt(String::length).max().orElse(0);
            for (String each : Exercises.names()) {
                console.out()
                        .println(each
                                + " ".repeat(width + 2 - each.length())
                                + Exercises.bundled(each).summary());
            }
            return ExitStatus.SUCCESS;
        }
        Exercise exercise = Exercises.find(name);
        Path file = Path.of(exercise.fileName());
        NewFiles.writeFile(file, exercise.starterBytes());
        console.out().println(file);
        console.note("the task is at the top of the file, and 'flyback grade " + name + " " + file + "' marks it");
        return ExitStatus.SUCCESS;
    }
}
