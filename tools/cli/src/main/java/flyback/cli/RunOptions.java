package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.window.Transcript;
import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
import flyback.signal.cable.SignalSource;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which program is run, with what input, and for how long. */
final class RunOptions {
    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(names = "--frames", paramLabel = "N", description = "Runs for this many frames.")
    RunLength.@Nullable Frames frames;

    @Option(names = "--time", paramLabel = "TIME", description = "Runs for this much emulated time: 250us, 20ms, 2s.")
    RunLength.@Nullable Span time;

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "Plays keys and pointer moves from a script or a recording.")
    @Nullable
    Path input;

    @Option(
            names = "--patience",
            paramLabel = "TIME",
            description = "The timeout for Java code that seems to loop endlessly; 0 for none. Default: 10s.")
    Duration patience = RunPolicy.UNATTENDED.patience();

    /** The events of {@code --input}, once a run has been started. */
    private List<InputScript.Entry> script = List.of();

    /** The length from {@code --frames} or {@code --time}. Throws {@link BadInput} if both were given. */
    Optional<RunLength> givenLength() {
        if (frames != null && time != null) {
            throw new BadInput("flyback: give --frames or --time, not both");
        }
        return Optional.ofNullable(frames != null ? frames : time);
    }

    RunLength length() {
        return givenLength().orElse(new RunLength.ToTheEnd());
    }

    /** Loads the program and starts it with no window. The caller must close the result. */
    RunGroup start(Console console, Settings options) {
        return start(program.loadOrStream(console), console, options);
    }

    /** Starts a loaded program with no window. Its notices go to standard error. */
    RunGroup start(Program loadedProgram, Console console, Settings options) {
        return start(loadedProgram, console, options, false, console.err()::println);
    }

    /**
     * Builds the machines, and schedules the events of {@code --input} on each.
     *
     * @param live whether the clock runs on while a pipe has nothing to give, as it must in a window
     */
    RunGroup start(
            Program loadedProgram, Console console, Settings options, boolean live, Consumer<String> noticeListener) {
        script = input == null ? List.of() : InputScript.read(TextFile.read(input));
        if (input != null && script.isEmpty()) {
            console.note(input + ": the input script has no events");
        }
        RunGroup runs = new RunGroup(
                loadedProgram,
                options,
                new RunPolicy(patience, live).printingTo(Transcript.filtering(console.errStream())),
                noticeListener);
        runs.all()
                .forEach(run -> script.forEach(
                        entry -> run.machineFor("--input").input().schedule(entry.timePicos(), entry.event())));
        return runs;
    }

    /**
     * Runs each display in turn to the end, with no window.
     *
     * @param afterFrame is given the display's index at the end of each frame, and perhaps between
     * @throws ProgramFailed if the program fails
     */
    void play(RunGroup runs, Console console, IntConsumer afterFrame) {
        for (int i = 0; i < runs.all().size(); i++) {
            int index = i;
            runs.all().get(i).play(length(), () -> afterFrame.accept(index));
            ProgramFailed.throwIfFailed(runs);
            runs.all().get(i).letMonitorCatchUp();
        }
        runs.reportMonitorFaults();
        runs.unreadInputNote().ifPresent(console::note);
        noteLateInput(runs, console);
        runs.shortSignalNote(length()).ifPresent(console::note);
        if (givenLength().isEmpty()) {
            runs.unfinishedNote().ifPresent(console::note);
        }
    }

    /**
     * As {@link #play}; but if no length was given, a program that has ended is then left on until its panels settle.
     */
    void playForStill(RunGroup runs, Console console, IntConsumer afterFrame) {
        play(runs, console, afterFrame);

        for (int i = 0; givenLength().isEmpty() && i < runs.all().size(); i++) {
            int index = i;
            runs.all().get(i).letPanelsSettle(() -> afterFrame.accept(index));
        }
    }

    /** At the end of a run, says so if the program was still running and the script had more for it. */
    void noteLateInput(RunGroup runs, Console console) {
        SignalSource source = runs.first().source();
        long late = script.stream()
                .filter(entry -> entry.timePicos() > source.nowPicos())
                .count();
        if (late > 0 && source.endedAtPicos().isEmpty()) {
            console.note(input + ": the run ended at " + Time.format(source.nowPicos()) + ", before " + late
                    + " of the script's events; --time sets another length");
        }
    }
}
