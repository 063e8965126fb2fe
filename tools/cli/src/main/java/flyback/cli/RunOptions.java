package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.formats.input.InputScript;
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

/** The options that say how a program is run: on what machine, with what input, and for how long. */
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
            description = "How long Java code may keep the clock waiting; 0 for ever. Default: 10s.")
    Duration patience = RunPolicy.UNATTENDED.patience();

    Optional<RunLength> given() {
        if (frames != null && time != null) {
            throw new BadInput("flyback: give --frames or --time, not both");
        }
        return Optional.ofNullable(frames != null ? frames : time);
    }

    RunLength length() {
        return given().orElse(new RunLength.ToTheEnd());
    }

    RunGroup start(Console console, Settings options) {
        return start(program.load(console), console, options);
    }

    RunGroup start(Program loaded, Console console, Settings options) {
        return start(loaded, console, options, false, console.err()::println);
    }

    RunGroup start(Program loaded, Console console, Settings options, boolean live, Consumer<String> noticeListener) {
        List<InputScript.Entry> script = input == null ? List.of() : InputScript.read(TextFile.read(input));
        if (input != null && script.isEmpty()) {
            console.note(input + ": the input script has no events");
        }
        RunGroup group = new RunGroup(loaded, options, new RunPolicy(patience, live), noticeListener);
        group.runs()
                .forEach(run -> script.forEach(entry -> run.machine().input().schedule(entry.time(), entry.event())));
        return group;
    }

    /** Runs each display with no window, and ends the command if the program fails. */
    void play(RunGroup group, Console console, IntConsumer afterFrame) {
        for (int i = 0; i < group.runs().size(); i++) {
            int index = i;
            group.runs().get(i).play(length(), () -> afterFrame.accept(index));
            ProgramFailed.throwIfFailed(group);
        }
        group.unreadInputNote().ifPresent(console::note);
        if (given().isEmpty()) {
            group.unfinishedNote().ifPresent(console::note);
        }
    }
}
