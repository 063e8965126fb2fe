package flyback.cli;

import flyback.firmware.files.BadInput;
import flyback.machine.clock.Time;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how long a program runs. */
final class RunOptions {
    @Option(names = "--frames", paramLabel = "N", description = "Runs for this many frames.")
    RunLength.@Nullable Frames frames;

    @Option(names = "--time", paramLabel = "TIME", description = "Runs for this much emulated time: 250us, 20ms, 2s.")
    RunLength.@Nullable Span time;

    @Option(
            names = "--patience",
            paramLabel = "TIME",
            description = "How long Java code may keep the clock waiting; 0 for ever. Default: 10s.")
    Duration patience = Run.USUAL_PATIENCE;

    Optional<RunLength> given() {
        if (frames != null && time != null) {
            throw new BadInput("flyback: give --frames or --time, not both");
        }
        return Optional.ofNullable(frames != null ? frames : time);
    }

    /** Runs with no window, and ends the command if the program fails. */
    void play(Run run, Console console, Runnable afterFrame) {
        run.play(given().orElse(new RunLength.ToTheEnd()), afterFrame);
        ProgramFailed.check(run);
        if (given().isEmpty() && run.machine().endedAt().isEmpty()) {
            console.note(run.program().name() + " was still running after "
                    + Time.format(run.machine().now())
                    + ", and was stopped there; --time or --frames sets another length");
        }
    }
}
