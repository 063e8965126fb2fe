package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.controller.VideoModes;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One program, running on each of the displays that were asked for. The machines share nothing but their input. */
final class RunGroup implements AutoCloseable {
    /** A piped program that has read nothing for so many picoseconds has stopped reading. An estimate. */
    private static final long STOPPED_READING = 100 * Time.MILLISECOND;

    /** How long a notice stays in the window, in emulated picoseconds. An estimate of the time to find and read it. */
    private static final long NOTICE_STAYS = 20 * Time.SECOND;

    private final List<Run> runs = new ArrayList<>();
    private final Console console;
    private final Set<String> said = new HashSet<>();
    private String latestNotice = "";
    private long noticeEnds;

    RunGroup(Program program, Settings options, RunPolicy policy, Console console) {
        this.console = console;
        try {
            for (DisplayKind kind : program.settings().overriddenBy(options).displays()) {
                runs.add(new Run(program, options.with(Setting.DISPLAY, Names.of(kind)), policy));
            }
        } catch (BadInput refusal) {
            runs.forEach(Run::close);
            throw refusal;
        }
        runs.stream()
                .filter(run -> run.settings().display() == DisplayKind.RASTER)
                .flatMap(run -> run.settings().get(Setting.MODE).flatMap(VideoModes::halfLineNotice).stream())
                .forEach(notice -> sayOnce(program.name() + ": note: " + notice));
    }

    List<Run> runs() {
        return runs;
    }

    Run first() {
        return runs.get(0);
    }

    /** The first of the displays that something can be had from. The others are switched off. */
    Run only(String what, DisplayKind... kinds) {
        List<DisplayKind> able = List.of(kinds);
        Run found = runs.stream()
                .filter(run -> able.contains(run.settings().display()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInput("flyback: " + what + " needs --display " + String.join(" or ", Names.of(kinds))));
        runs.stream().filter(run -> !run.equals(found)).forEach(Run::close);
        runs.retainAll(List.of(found));
        return found;
    }

    /** Prints the notices that are new, and gives the first failure if there has been one. */
    Optional<Failure> listen() {
        runs.forEach(run -> run.readNotices(this::sayOnce));
        return runs.stream().flatMap(run -> run.failure().stream()).findFirst();
    }

    /** The last notice that was printed, unless that was long ago. */
    Optional<String> recentNotice() {
        return first().machine().now() < noticeEnds ? Optional.of(latestNotice) : Optional.empty();
    }

    /** Listens, but a failure ends the command. */
    void check() {
        listen().ifPresent(failure -> {
            throw new ProgramFailed(failure);
        });
    }

    /** Says so if a run with no length was cut off. */
    void noteIfUnfinished() {
        runs.stream()
                .filter(run -> run.machine().endedAt().isEmpty())
                .findFirst()
                .ifPresent(run -> console.note(run.program().name() + " was still running after "
                        + Time.format(run.machine().now())
                        + ", so the run ends there; --time or --frames sets another length"));
    }

    /** Says so if a piped program has halted or is in a loop, and so has not asked for the rest of its input. */
    void noteIfInputLeft() {
        Machine machine = first().machine();
        if (first().program() instanceof Program.FromPipe piped
                && (machine.endedAt().isPresent()
                        || machine.now() - machine.processor().grewAt() > STOPPED_READING)
                && piped.pipe().hasUnreadStatements()) {
            console.note(piped.name() + " was not read beyond line "
                    + piped.pipe().lines().size()
                    + ", because the program halted or looped before it came to the rest");
        }
    }

    Console console() {
        return console;
    }

    @Override
    public void close() {
        runs.forEach(Run::close);
    }

    private void sayOnce(String notice) {
        if (said.add(notice)) {
            latestNotice = notice;
            noticeEnds = first().machine().now() + NOTICE_STAYS;
            console.err().println(notice);
        }
    }
}
