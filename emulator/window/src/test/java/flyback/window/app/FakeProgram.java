package flyback.window.app;

import flyback.hardware.DisplayKind;
import flyback.instruments.debug.Listing;
import flyback.instruments.view.MachineSource;
import flyback.instruments.view.Socket;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.monitor.input.InputSpec;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.Screen;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.observer.Eye;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A program whose machines have nothing to run. A test sets its fields to make it misbehave. */
public final class FakeProgram implements LoadedProgram, ProgramSource {
    public static final Fonts FONTS = new Fonts(new BitmapFont(8, 9, Map.of()), () -> new StrokeFont(Map.of()));

    private static final Listing NO_SOURCE = new Listing() {
        @Override
        public List<Line> lines() {
            return List.of();
        }

        @Override
        public int indexOf(SourcePosition source) {
            return -1;
        }

        @Override
        public SourcePosition caller() {
            return SourcePosition.UNKNOWN;
        }
    };

    /** Every start so far, oldest first. */
    final List<Start> starts = new ArrayList<>();

    final List<Watcher> watchers = new ArrayList<>();
    boolean hasFile = true;

    @Nullable
    String startError;

    @Nullable
    String connectError;

    private final String name;
    private final DisplayKind display;

    public FakeProgram(String name) {
        this(name, DisplayKind.RASTER);
    }

    public FakeProgram(String name, DisplayKind display) {
        this.name = name;
        this.display = display;
    }

    /** A source that does not load. */
    public static ProgramSource unloadable(String message) {
        return () -> {
            throw new ProgramError(message, null);
        };
    }

    Start latest() {
        return starts.get(starts.size() - 1);
    }

    @Override
    public LoadedProgram load() {
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Listing listing() {
        return NO_SOURCE;
    }

    @Override
    public RunningProgram start(MachineSetup setup) throws ProgramError {
        throwIfSet(startError);
        starts.add(new Start(setup));
        return latest();
    }

    @Override
    public Optional<SourceWatcher> watch() {
        if (!hasFile) {
            return Optional.empty();
        }
        Watcher watcher = new Watcher();
        watchers.add(watcher);
        return Optional.of(watcher);
    }

    private static void throwIfSet(@Nullable String message) throws ProgramError {
        if (message != null) {
            throw new ProgramError(message, null);
        }
    }

    static final class Watcher implements SourceWatcher {
        final Deque<ProgramSource> saves = new ArrayDeque<>();
        boolean closed;

        @Override
        public Optional<LoadedProgram> poll() throws ProgramError {
            return saves.isEmpty()
                    ? Optional.empty()
                    : Optional.of(saves.remove().load());
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    final class Start implements RunningProgram {
        final MachineSetup machineSetup;
        final Deque<String> notices = new ArrayDeque<>();
        MonitorSetup monitorSetup = MonitorSetup.NONE;

        @Nullable
        String failure;

        @Nullable
        String inputError;

        boolean closed;
        private final List<Machine> machines;

        private Start(MachineSetup setup) {
            machineSetup = setup;
            machines = displays().stream().map(this::machine).toList();
        }

        @Override
        public List<DisplayKind> displays() {
            return machineSetup.displays().isEmpty() ? List.of(display) : machineSetup.displays();
        }

        @Override
        public VideoMode initialMode() {
            return machineSetup.mode().map(VideoModes::parse).orElse(VideoModes.VGA);
        }

        @Override
        public List<Viewer> connectMonitors(MonitorSetup setup) throws ProgramError {
            throwIfSet(connectError);
            monitorSetup = setup;
            return machines.stream().map(this::viewer).toList();
        }

        @Override
        public void advance(int index, long timePicos) throws ProgramError {
            throwIfSet(inputError);
            machines.get(index).runUntil(timePicos);
        }

        @Override
        public Optional<ProgramError> failure() {
            return Optional.ofNullable(failure).map(message -> new ProgramError(message, null));
        }

        @Override
        public Optional<String> takeNotice() {
            return Optional.ofNullable(notices.poll());
        }

        @Override
        public boolean finished() {
            return false;
        }

        @Override
        public Optional<String> whyNotReplayable() {
            return Optional.empty();
        }

        @Override
        public RunningProgram again() throws ProgramError {
            return start(machineSetup);
        }

        @Override
        public void leaveEarlierRuns() {
            // It prints nothing.
        }

        @Override
        public void close() {
            closed = true;
        }

        private Machine machine(DisplayKind kind) {
            VideoMode mode = initialMode();
            VideoBoard board = new VideoBoard(mode, Depth.EIGHT, 1, OptionalInt.empty(), MemoryChips.STANDARD);
            Extent extent = new Extent(mode.width(), mode.height(), false);
            return Machine.running(
                    new MachineSpec(kind, board, extent, 20 * Time.NANOSECOND, Time.SECOND / 60, false, FONTS),
                    new int[0]);
        }

        private Viewer viewer(Machine machine) {
            String name = monitorSetup.phosphor().orElse("P22");
            int guns = name.equals("P22") ? 3 : 1;
            Phosphor phosphor = new Phosphor(
                    name,
                    "",
                    guns == 3,
                    Collections.nCopies(guns, new Phosphor.Emitter(0.3, 0.6, 1, Decay.exponential(1, 1e-3))));
            MonitorModel model = monitorSetup.model().map(MonitorModel::parse).orElse(MonitorModel.VGA);
            ScreenSpec spec = model.panel().<ScreenSpec>map(PanelSpec::of).orElse(TubeSpec.of(phosphor));
            Screen screen = spec.build(48);
            return new Viewer(
                    Socket.of(new MachineSource(machine), InputSpec.DIRECT),
                    MonitorInputs.of(screen),
                    new Eye(screen, false),
                    spec,
                    monitorSetup
                            .mask()
                            .map(mask -> model.withMask(Names.parse("mask", mask, Mask.values())))
                            .orElse(model));
        }
    }
}
