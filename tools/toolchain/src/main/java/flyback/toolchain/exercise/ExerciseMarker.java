package flyback.toolchain.exercise;

import flyback.formats.files.BadInput;
import flyback.machine.cpu.riscv.RiscVHost;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Marks answers to one exercise, by running each case and comparing what the machine does with what it did for the
 * model answer. It runs Java answers in this process, with no protection from them. Use it from one thread.
 */
public final class ExerciseMarker {
    private final Exercise exercise;
    private final RunPolicy policy;

    /** The model answer's run of each case. */
    private final List<Observation> model = new ArrayList<>();

    /**
     * Runs the model answer.
     *
     * @param patience Java that computes for this long without drawing or waiting is taken to be in an endless loop
     * @throws BadInput if the model answer does not pass its own exercise
     */
    public ExerciseMarker(Exercise exercise, Duration patience) {
        this.exercise = exercise;
        policy = new RunPolicy(patience, false, "--timeout")
                .printingTo(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        boolean lags = exercise.requirements().stream()
                .anyMatch(each -> each.expectation() instanceof SamePictures same && same.mostLag() > 0);
        try {
            Program answer = Answers.load(exercise.folder().asFile(exercise.answer()), exercise);
            for (Exercise.Case played : exercise.cases()) {
                Observation seen = observe(answer, played, lags ? SamePictures.MOST_LAG : 0);
                Verdict verdict = judge(played, seen.firstFrames(exercise.frames()), seen);
                if (!verdict.passed()) {
                    throw new BadInput(String.join("\n", verdict.reasons()));
                }
                model.add(seen);
            }
        } catch (BadInput failed) {
            throw new BadInput(
                    exercise.folder().describe(exercise.answer())
                            + ": the model answer does not pass its own exercise\n" + failed.getMessage(),
                    failed);
        }
    }

    /** Passes an answer, or says all that is wrong in the first case that it fails. */
    public Verdict mark(Program answer) {
        for (int i = 0; i < model.size(); i++) {
            Exercise.Case played = exercise.cases().get(i);
            try {
                Verdict verdict = judge(played, observe(answer, played, 0), model.get(i));
                if (!verdict.passed()) {
                    return verdict;
                }
            } catch (BadInput failed) {
                return inCase(played, Verdict.fail(String.valueOf(failed.getMessage())));
            }
        }
        return Verdict.PASS;
    }

    private Verdict judge(Exercise.Case played, Observation got, Observation wanted) {
        Verdict all = Verdict.PASS;
        for (Exercise.Requirement requirement : exercise.requirements()) {
            Verdict verdict = requirement.expectation().judge(got, wanted);
            all = all.and(verdict);
            if (!verdict.passed() && !requirement.hint().isEmpty()) {
                all = all.and(Verdict.fail("Hint: " + requirement.hint()));
            }
        }
        return inCase(played, all);
    }

    private static Verdict inCase(Exercise.Case played, Verdict verdict) {
        return verdict.passed() || played.name().isEmpty()
                ? verdict
                : Verdict.fail("With " + played.name() + ":").and(verdict);
    }

    private Observation observe(Program program, Exercise.Case played, int moreFrames) {
        Settings settings = exercise.settings();
        for (Setting<?> setting : Setting.ALL) {
            String text = program.settings().texts().get(setting);
            if (text == null) {
                continue;
            }
            if (exercise.free().contains(setting)) {
                settings = settings.with(setting, text);
            } else if (changesTheMachine(setting, text)) {
                throw new BadInput("The program asks for '" + setting.name() + " " + text + "', which changes the"
                        + " machine. This exercise must be done on the machine that the starter has.");
            }
        }
        try (Run run = new Run(program, settings, policy)) {
            return new Trial(run, exercise, played).observe(exercise.frames(), moreFrames);
        }
    }

    /** A setting that only repeats a default, or only turns a knob of the monitor, does not. */
    private boolean changesTheMachine(Setting<?> setting, String text) {
        Settings given = exercise.settings();
        Settings asked = given.with(setting, text);
        try {
            return !asked.get(setting).equals(given.get(setting))
                    && !hardware(asked).equals(hardware(given));
        } catch (Refusal impossible) {
            return true;
        }
    }

    /** All that can change what the marker sees. */
    private static List<Object> hardware(Settings settings) {
        return List.of(
                settings.machine(),
                settings.get(Setting.CPU_CLOCK).orElse(RiscVHost.USUAL_CYCLE_PICOS),
                settings.get(Setting.MIX),
                settings.palette(),
                settings.eachMonitor().stream()
                        .map(each -> each.phosphor().name())
                        .toList());
    }
}
