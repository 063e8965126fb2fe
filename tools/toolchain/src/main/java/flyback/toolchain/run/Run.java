package flyback.toolchain.run;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.formats.pictures.ImageSequence;
import flyback.formats.signals.OutsideSignal;
import flyback.formats.signals.s16.SampledComposite;
import flyback.instruments.view.MachineSource;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.input.RoomLight;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.wall.WallProcessor;
import flyback.signal.cable.SignalSource;
import flyback.signal.cable.VideoOutput;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.assembly.Disassembler;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program in a machine that has been switched on, or a signal from outside that is being played. */
public final class Run implements AutoCloseable {
    private final Program program;
    private final Settings settings;
    private final RunPolicy policy;
    private final SignalSource source;

    /** Exactly one of this and the next is null. */
    private final @Nullable Machine machine;

    private final @Nullable OutsideRun outside;
    private final Watchdog watchdog;
    private final @Nullable CpuThread cpu;
    private @Nullable Failure stuck;
    private final UnseenDrawing unseen;

    /** The sockets of the monitors that are plugged in. */
    private final List<MonitorInputs> monitors = new ArrayList<>();

    /** Those of their viewers that have a {@link Viewer#aid}. */
    private final List<Viewer> viewers = new ArrayList<>();

    /** The walls' processors, whose clocks follow this one. */
    private final List<WallProcessor> walls = new ArrayList<>();

    /**
     * Builds the machine that the program asks for, as changed by the options. Of several displays it has the first.
     */
    public Run(Program program, Settings options, RunPolicy policy) {
        this.program = program;
        Settings given = program.settings().overriddenBy(options);
        Settings asked = program instanceof Program.ForVt11 ? given.withVectorMonitor(MonitorModel.VR14) : given;
        // The user may name a pipe in an option, but the program may not.
        asked.files().stream()
                .filter(file -> !options.files().contains(file))
                .forEach(InputFiles::requireNotPipeOrDevice);
        this.policy = policy;
        watchdog = new Watchdog(
                program.isStream() ? Duration.ZERO : policy.patience(), System::nanoTime, this::programNanos);
        try {
            requireHeads(program, asked);
            if (program instanceof Program.Outside signal) {
                OutsideRun opened = new OutsideRun(signal, asked, policy.live());
                settings = opened.settings();
                outside = opened;
                source = opened.signal();
                machine = null;
                cpu = null;
            } else {
                Loaded loaded = Loaded.of(program, asked, policy);
                settings = asked;
                outside = null;
                machine = loaded.machine()
                        .heads()
                        .get(asked.get(Setting.ONLY_HEAD).orElse(0));
                source = new MachineSource(machine);
                cpu = loaded.cpu();
                prepare(loaded.machine(), program, asked);
            }
        } catch (Refusal refusal) {
            throw new BadInput(program.name() + ": " + refusal.getMessage(), refusal);
        }
        unseen = new UnseenDrawing(this);
    }

    private static void requireHeads(Program program, Settings settings) {
        int heads = settings.get(Setting.HEADS).orElse(1);
        if (heads > 1 && program instanceof Program.Outside) {
            throw new Refusal("two heads need a machine, and a signal from outside has none");
        }
        if (settings.get(Setting.ONLY_HEAD).orElse(0) >= heads) {
            throw new Refusal("there is no head 1; the setting 'heads 2' fits it");
        }
    }

    private static void prepare(Machine machine, Program program, Settings settings) {
        program.notices().forEach(notice -> machine.notices().note(notice));
        settings.get(Setting.TOUCH).ifPresent(machine.input()::fit);
        machine.input()
                .lightRoom(new RoomLight(
                        settings.get(Setting.FALSE_HITS).orElse(0.0),
                        settings.get(Setting.PEN_SEED).orElse(0)));
        if (settings.eachMonitor().stream().allMatch(each -> each.panel().isPresent())) {
            String note = "a light pen needs the flash of a tube's beam, so it sees nothing on a panel;"
                    + " start the program on a tube, as with --monitor vga";
            machine.input().holdPenToPanel(() -> machine.notices().note(note));
        }
        List<Integer> palette = settings.palette();
        IntStream.range(0, palette.size())
                .forEach(index ->
                        machine.heads().forEach(head -> head.display().table().write(index, palette.get(index))));
        if (machine.display().hasPixels()) {
            settings.get(Setting.MIX).map(Path::of).map(ImageSequence::open).ifPresent(machine.controller()::mixWith);
        }
    }

    public Program program() {
        return program;
    }

    public Settings settings() {
        return settings;
    }

    /** What each head that is looked at gives its monitors, in order. The first is {@link #source}. */
    public List<SignalSource> sources() {
        return machine == null
                ? List.of(source)
                : heads().stream().<SignalSource>map(MachineSource::new).toList();
    }

    /** The machine, at each head that is looked at. The first is {@link #machine}. */
    public List<Machine> heads() {
        return settings.get(Setting.ONLY_HEAD).isPresent()
                ? List.of(machine())
                : machine().heads();
    }

    /** What the monitor is plugged into. */
    public SignalSource source() {
        return source;
    }

    /** The signal, if the run has one from outside in place of a machine. */
    public Optional<OutsideSignal> outside() {
        return Optional.ofNullable(outside).map(OutsideRun::signal);
    }

    public UnseenDrawing unseen() {
        return unseen;
    }

    public boolean hasMachine() {
        return machine != null;
    }

    /** The machine. Throws {@link BadInput} if the run has a signal from outside. */
    public Machine machine() {
        return machineFor("this");
    }

    /** The same. The message says what needed a machine. */
    public Machine machineFor(String purpose) {
        if (machine == null) {
            throw new BadInput(
                    program.name() + ": " + purpose + " needs a machine, and a signal from outside has none");
        }
        return machine;
    }

    /**
     * Takes a monitor, which the caller is about to plug in, as one that {@link #monitorFault} speaks of, and
     * returns it.
     *
     * @throws BadInput if its cable cannot carry the mode that the run starts in
     */
    public MonitorInputs adopt(MonitorInputs inputs) {
        requireCarriedBy(inputs.spec().cable().cable());
        monitors.add(inputs);
        return inputs;
    }

    /** The same for a wall's processor, which is from now on kept up with the clock. It may be given again. */
    void adopt(WallProcessor wall) {
        if (!monitors.contains(wall.inputs())) {
            adopt(wall.inputs());
            walls.removeIf(other -> other.equals(wall) || !other.scanning());
            walls.add(wall);
        }
    }

    /** The same for a viewer that has an aid. */
    Viewer adopt(Viewer viewer) {
        viewers.add(viewer);
        return viewer;
    }

    /** Stops speaking of the monitors so far, because others are about to take their place. */
    public void forgetMonitors() {
        monitors.clear();
        viewers.clear();
    }

    /** Throws {@link BadInput} if a cable cannot carry the mode that the run starts in. Strokes need no such cable. */
    public void requireCarriedBy(Cable cable) {
        if (source.output() instanceof VideoOutput
                && (machine != null || settings.get(Setting.MODE).isPresent())) {
            VideoMode mode = settings.get(Setting.MODE).orElse(VideoModes.VGA);
            Optional<String> refusal = cable.refusal(mode.lineHertz(), mode.fieldHertz());
            if (refusal.isPresent()) {
                throw new BadInput(program.name() + ": " + refusal.get());
            }
        }
    }

    /** Why a monitor's picture is missing or not steady just now, worded for the user. */
    public Optional<String> monitorFault() {
        return monitors.stream()
                .flatMap(monitor -> monitor.fault().stream())
                .findFirst()
                .map(fault -> source instanceof SampledComposite samples ? samples.explain(fault) : fault)
                .or(() -> viewers.stream()
                        .flatMap(viewer -> viewer.aidFault().stream())
                        .findFirst())
                .map(fault -> program.name() + ": note: " + fault);
    }

    /**
     * Runs on for the few lines by which a monitor is behind the signal, so that it shows all that has been sent. A
     * wall scans out its last frame, so the run must not go on afterwards.
     */
    public void letMonitorCatchUp() {
        long delayPicos =
                monitors.stream().mapToLong(MonitorInputs::delayPicos).max().orElse(0);
        if (delayPicos > 0) {
            runUntil(source.nowPicos() + delayPicos);
        }
        walls.forEach(WallProcessor::finish);
    }

    /**
     * If the program has ended and any of its monitors is a panel, runs on until the cells have reached its last
     * picture and shown it for a frame. It calls back as {@link #play} does.
     */
    public void letPanelsSettle(Runnable afterFrame) {
        long settlingPicos = settings.eachMonitor().stream()
                .flatMap(each -> each.panel().stream())
                .mapToLong(PanelSpec::settlingPicos)
                .max()
                .orElse(0);
        if (settlingPicos > 0 && machine != null && source.endedAtPicos().isPresent()) {
            play(new RunLength.Span(source.nowPicos() + settlingPicos), afterFrame);
            play(new RunLength.Frames(source.frames() + 2), afterFrame);
            letMonitorCatchUp();
        }
    }

    /** Whether the run has a signal from outside that has ended, so that its clock goes no further. */
    public boolean signalEnded() {
        return outside != null && source.endedAtPicos().isPresent();
    }

    /**
     * Runs the clock towards a time, and says whether it got there. It returns within moments, whatever the CPU does.
     */
    public boolean advance(long time) {
        boolean reached = advanceSource(time);
        for (int i = 0; i < walls.size(); i++) {
            walls.get(i).keepUp();
        }
        return reached;
    }

    private boolean advanceSource(long time) {
        if (outside != null) {
            return outside.signal().runUntil(time);
        }
        // The CPU starts with the clock, so that an instrument can be clipped on before it has done anything.
        if (cpu != null && time > 0) {
            cpu.startOnce();
        }
        boolean reached = machine().runUntil(time);
        // A debugger holds the program still, and slows it many times over while it steps or tests a condition.
        if (cpu != null
                && stuck == null
                && watchdog.expired(source.nowPicos(), !reached)
                && !JavaDebugger.isPresent()) {
            stuck = cpu.stuck(policy);
            close();
        }
        return reached;
    }

    /** Runs the clock to a time, or until the program is stopped for keeping it waiting. */
    public void runUntil(long time) {
        while (!advance(time) && stuck == null) {
            // The CPU's thread is computing.
        }
    }

    /** Runs for a length, or until the program fails. It calls back at the end of each frame, and perhaps between. */
    public void play(RunLength length, Runnable afterFrame) {
        Deadline deadline = new Deadline(length, this);
        while (!deadline.passed()) {
            runUntil(deadline.nextStop());
            afterFrame.run();
        }
    }

    /** Whether the program has been stopped for keeping the clock waiting. Its thread may still be running. */
    public boolean isStuck() {
        return stuck != null;
    }

    /** Why the program has stopped, if it has failed by now. The rest of the machine runs on. */
    public Optional<Failure> failure() {
        if (stuck != null || machine == null) {
            return Optional.ofNullable(stuck);
        }
        Optional<Failure> thrown = cpu != null && machine.hostHalted() ? cpu.failure() : Optional.empty();
        return thrown.isPresent() || machine.fault().isEmpty()
                ? thrown
                : machine.fault().map(fault -> new Failure(describe(fault.source(), fault.cause()), null));
    }

    /** Hands over the notices that have not been read, each worded for the user. */
    public void readNotices(Consumer<String> reader) {
        if (outside != null) {
            outside.readNotices(text -> reader.accept(program.name() + ": note: " + text));
            return;
        }
        for (Notices.Notice notice = machine().notices().take();
                notice != null;
                notice = machine().notices().take()) {
            reader.accept(describe(notice.source(), "note: " + notice.text()));
        }
    }

    @Override
    public void close() {
        if (outside != null) {
            outside.signal().close();
        } else {
            machine().close();
        }
        if (cpu != null) {
            cpu.interrupt();
        }
    }

    private long programNanos() {
        return cpu == null ? 0 : cpu.programNanos();
    }

    private String describe(SourcePosition source, String cause) {
        if (program instanceof Program.ForRiscV compiled) {
            return compiled.code().report(source, cause);
        }
        if (source.address().isEmpty()) {
            return program.name() + ": " + cause;
        }
        int address = source.number();
        if (program instanceof Program.ForProcessor assembled) {
            DisplayFile file = assembled.file();
            return file.originOf(address)
                    .map(origin -> origin.report(cause))
                    .orElseGet(() -> program.name() + ": address " + address + ": " + cause + "\n"
                            + Disassembler.statementAt(file.words(), address));
        }
        if (program instanceof Program.FromPipe piped
                && piped.pipe().originOf(address).isPresent()) {
            return piped.pipe().originOf(address).get().report(cause);
        }
        return program.name() + ": " + cause;
    }
}
