package flyback.toolchain.run;

import flyback.firmware.viewers.ShadedTurntable;
import flyback.formats.files.BadInput;
import flyback.formats.signals.circuit.CircuitSignal;
import flyback.formats.signals.s16.SampledComposite;
import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.controller.VideoModes;
import flyback.signal.cable.SignalSource;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.ScreenNotes;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * One program, running on each of the displays or cables that were asked for. The machines share nothing but their
 * input.
 */
public final class RunGroup implements AutoCloseable {
    /** A piped program that has read nothing for this long is taken to have stopped reading. An estimate. */
    private static final long STOPPED_READING_PICOS = 100 * Time.MILLISECOND;

    private final List<Run> runs = new ArrayList<>();
    private final Consumer<String> noticeListener;
    private final Set<String> reportedNotices = new HashSet<>();
    private final Set<Run> failed = new HashSet<>();

    /**
     * Builds a machine for each display, or for each cable.
     *
     * @param options override the program's own settings
     * @param noticeListener is given each distinct notice once, from this constructor and from {@link #poll}
     * @throws BadInput if a machine cannot be built; none is then left running
     */
    public RunGroup(Program program, Settings options, RunPolicy policy, Consumer<String> noticeListener) {
        this.noticeListener = noticeListener;
        Settings asked = program.settings().overriddenBy(options);
        if (asked.displays().size() > 1 && asked.cables().size() > 1) {
            throw new BadInput(
                    program.name() + ": several displays or several cables may stand side by side, but not both");
        }
        try {
            for (DisplayKind kind : asked.displays()) {
                for (Cable cable : asked.cables()) {
                    Settings own = options.with(Setting.DISPLAY, Names.of(kind));
                    runs.add(new Run(
                            program,
                            asked.cables().size() > 1 ? own.with(Setting.CABLE, Names.of(cable)) : own,
                            policy));
                }
            }
        } catch (BadInput refusal) {
            runs.forEach(Run::close);
            throw refusal;
        }
        runs.stream()
                .filter(run -> run.hasMachine() && run.machine().display().hasPixels())
                .flatMap(run -> run.settings().get(Setting.MODE).flatMap(VideoModes::halfLineNotice).stream())
                .forEach(notice -> reportOnce(program.name() + ": note: " + notice));
        if (!asked.cables().equals(List.of(Cable.RGB))
                && runs.stream().allMatch(run -> run.source().xyOutput().isPresent())) {
            reportOnce(
                    program.name() + ": note: a cable carries a raster, so the cable setting does nothing to strokes");
        }
        noteOtherReadersSettings(program, asked);
        noteOtherCablesSettings(options);
        asked.viewer().panelNote().ifPresent(note -> reportOnce(program.name() + ": note: " + note));
        if (options.get(Setting.PEN_SEED).isPresent()
                && asked.get(Setting.FALSE_HITS).orElse(0.0) == 0) {
            reportOnce(program.name() + ": note: --pen-seed has no effect without --false-hits");
        }
        if (options.get(Setting.NO_MULLIONS).orElse(false) && asked.wall().isEmpty()) {
            reportOnce(program.name() + ": note: --no-mullions has no effect without --wall");
        }
        runs.stream()
                .flatMap(run ->
                        ScreenNotes.of(run.settings(), run.source().xyOutput().isPresent()).stream())
                .forEach(note -> reportOnce(program.name() + ": note: " + note));
    }

    /** A program's own settings are left out, since the user may have chosen another cable on purpose. */
    private void noteOtherCablesSettings(Settings options) {
        noteUnlessOn(options, Setting.TINT, Cable.SVIDEO, Cable.COMPOSITE, Cable.RF);
        noteUnlessOn(options, Setting.COLOUR, Cable.SVIDEO, Cable.COMPOSITE, Cable.RF);
        noteUnlessOn(options, Setting.DECODER, Cable.COMPOSITE, Cable.RF);
        noteUnlessOn(options, Setting.SIGNAL_STRENGTH, Cable.RF);
        noteUnlessOn(options, Setting.GHOST, Cable.RF);
    }

    private void noteUnlessOn(Settings options, Setting<?> setting, Cable... cables) {
        if (!options.texts().containsKey(setting)) {
            return;
        }
        List<Cable> inUse = runs.stream()
                .filter(run -> run.source().xyOutput().isEmpty())
                .flatMap(run -> run.settings().cables().stream())
                .toList();
        if (Collections.disjoint(inUse, List.of(cables))) {
            reportOnce(first().program().name() + ": note: --" + setting.name() + " has no effect"
                    + (inUse.isEmpty() ? " on strokes: it needs a raster and" : " on this cable; add") + " --cable "
                    + String.join(" or ", Names.of(cables)));
        }
    }

    /** Each of these settings is read by one kind of input only. */
    private void noteOtherReadersSettings(Program program, Settings asked) {
        SignalSource source = first().source();
        BiConsumer<Setting<?>, String> note = (setting, input) -> {
            if (asked.texts().containsKey(setting)) {
                reportOnce(program.name() + ": note: --" + setting.name() + " has no effect: it is only for " + input);
            }
        };
        if (!(source instanceof SampledComposite)) {
            note.accept(Setting.RATE, "sampled composite");
        }
        if (asked.get(Setting.SHADING).isPresent()
                && !(program instanceof Program.Resident viewer
                        && !viewer.isStream()
                        && viewer.code().apply(asked) instanceof ShadedTurntable)) {
            note.accept(Setting.SHADING, "an .obj model");
        }
        if (!(source instanceof CircuitSignal)) {
            note.accept(Setting.WIRES, "a VCD");
        }
        if (!(program instanceof Program.Resident && program.isStream())) {
            note.accept(Setting.FRAME_RATE, "Y4M or a run of pictures");
        }
    }

    /** One run for each display, in the order in which they were asked for. Never empty. */
    public List<Run> all() {
        return runs;
    }

    /** The place of every monitor of every run, in the order in which they stand. */
    public List<Station> stations() {
        return runs.stream()
                .flatMap(run -> Station.of(run, Settings.NONE).stream())
                .toList();
    }

    public Run first() {
        return runs.get(0);
    }

    /**
     * Keeps the first run whose display is one of {@code kinds}, and closes the others. If another such display is
     * among them, the user is told.
     *
     * @param purpose what needs such a display, for the error message
     * @throws BadInput if there is no such run
     */
    public Run keepOnly(String purpose, DisplayKind... kinds) {
        List<DisplayKind> suitable = List.of(kinds);
        Run found = runs.stream()
                .filter(run -> suitable.contains(run.settings().display()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        first().hasMachine()
                                ? "flyback: " + purpose + " needs --display " + String.join(" or ", Names.of(kinds))
                                : first().program().name() + ": " + purpose + " is for a "
                                        + String.join(" or ", Names.of(kinds)) + " display, and this signal drives a "
                                        + Names.of(first().settings().display()) + " display"));
        if (runs.stream()
                        .map(run -> run.settings().display())
                        .distinct()
                        .filter(suitable::contains)
                        .count()
                > 1) {
            reportOnce(found.program().name() + ": note: " + purpose + " takes only the "
                    + Names.of(found.settings().display()) + " display; --display chooses another");
        }
        runs.stream().filter(run -> !run.equals(found)).forEach(Run::close);
        runs.retainAll(List.of(found));
        return found;
    }

    /** Passes any new notices to the listener, and returns the failure of the first run that has failed. */
    public Optional<Failure> poll() {
        // What is noticed after a failure, such as that nothing has been swapped, only follows from it.
        runs.stream().filter(run -> !failed.contains(run)).forEach(run -> run.readNotices(this::reportOnce));
        runs.stream().filter(run -> run.failure().isPresent()).forEach(failed::add);
        return runs.stream().flatMap(run -> run.failure().stream()).findFirst();
    }

    /** Tells the listener why a program's drawing is not on the screen, if it is not. It is for the end of a run. */
    public void reportUnseenDrawing() {
        runs.forEach(run ->
                run.unseen().atEnd().ifPresent(cause -> reportOnce(run.program().name() + ": note: " + cause)));
    }

    /** The same for a run that goes on, which is first given time to show a picture. Call it often. */
    public void watchForUnseenDrawing() {
        for (int i = 0; i < runs.size(); i++) {
            Optional<String> cause = runs.get(i).unseen().whileRunning();
            if (cause.isPresent()) {
                reportOnce(runs.get(i).program().name() + ": note: " + cause.get());
            }
        }
    }

    /** Tells the listener why each monitor's picture is missing or not steady, if it is so just now. */
    public void reportMonitorFaults() {
        runs.forEach(run -> run.monitorFault().ifPresent(this::reportOnce));
    }

    /** For a run that was given no length: what to tell the user if the program had not ended when it was cut off. */
    public Optional<String> unfinishedNote() {
        return runs.stream()
                .filter(run -> run.source().endedAtPicos().isEmpty())
                .findFirst()
                .map(run -> run.program().name() + " was still running after "
                        + Time.format(run.source().nowPicos())
                        + ", so the run ends there; --time or --frames sets another length");
    }

    /** What to tell the user if a signal from outside ended before the length that was asked for. */
    public Optional<String> shortSignalNote(RunLength length) {
        SignalSource source = first().source();
        boolean cutShort = (length instanceof RunLength.Span span && source.nowPicos() < span.picos())
                || (length instanceof RunLength.Frames frames && source.frames() < frames.count());
        return Optional.of(first())
                .filter(run -> run.signalEnded() && cutShort)
                .map(run -> run.program().name() + " ended after " + Time.format(source.nowPicos())
                        + ", so the run ends there");
    }

    /** What to tell the user if a piped program halted or looped before it had read all of its input. */
    public Optional<String> unreadInputNote() {
        if (!first().hasMachine()) {
            return Optional.empty();
        }
        Machine machine = first().machine();
        if (first().program() instanceof Program.FromPipe piped
                && (machine.endedAtPicos().isPresent()
                        || machine.nowPicos() - machine.processor().grewAtPicos() > STOPPED_READING_PICOS)
                && piped.pipe().hasUnreadStatements()) {
            return Optional.of(piped.name() + " was not read beyond line "
                    + piped.pipe().linesRead()
                    + ", because the program halted or looped before it came to the rest");
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        runs.forEach(Run::close);
    }

    private void reportOnce(String notice) {
        if (reportedNotices.add(notice)) {
            noticeListener.accept(notice);
        }
    }
}
