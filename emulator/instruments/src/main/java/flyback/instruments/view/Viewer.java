package flyback.instruments.view;

import flyback.instruments.probe.Photodiode;
import flyback.machine.Machine;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.light.ViewingAid;
import flyback.monitor.light.Volume;
import flyback.monitor.observer.Observer;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.optics.Scene;
import flyback.monitor.wall.WallProcessor;
import flyback.signal.cable.Connection;
import flyback.signal.cable.SignalSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source, a monitor that it drives, and an observer of that monitor. Use it on the thread that runs the source. */
public final class Viewer {
    private final Socket socket;
    private final SignalSource source;
    private final MonitorInputs inputs;
    private final Observer observer;
    private final ScreenSpec screen;
    private final MonitorModel monitor;
    private final Connection cable;
    private final Optional<Connection> stereoLead;
    private final @Nullable ViewingAid aid;

    /** Whether the screen's light is steady. Slow motion then shows no bright spot for an eye to adapt to. */
    private final boolean holdsLight;

    private @Nullable Exposure seen;
    private @Nullable Scene scene;
    private @Nullable StepExposure step;

    private long stepStartPicos;

    /** Whether the picture is the mean of a step of several frames, which is steady and so is not dimmed. */
    private boolean showsLongStep;

    /**
     * Plugs a monitor into a socket. It may be done at any time.
     *
     * @param inputs the monitor's sockets
     * @param observer looks at the screen that those sockets feed
     * @param screen describes that screen
     * @param monitor the glass and cabinet in front of it
     */
    public Viewer(Socket socket, MonitorInputs inputs, Observer observer, ScreenSpec screen, MonitorModel monitor) {
        this.socket = socket;
        source = socket.source();
        this.inputs = socket.processor().map(WallProcessor::inputs).orElse(inputs);
        this.observer = observer;
        this.screen = screen;
        this.monitor = monitor;
        holdsLight = Double.isInfinite(screen.ownHertz().orElse(0));
        aid = observer.source() instanceof ViewingAid used ? used : null;
        cable = socket.output().connect(inputs);
        stereoLead = aid().flatMap(ViewingAid::stereoInput)
                .flatMap(glasses -> source.stereoOutput().map(stereo -> stereo.connect(glasses)));
    }

    /** Unplugs the monitor. It must be done before a viewer is dropped while its machine runs on. */
    public void disconnect() {
        cable.disconnect();
        stereoLead.ifPresent(Connection::disconnect);
    }

    /** The light of a pixel in the last picture seen, or zero if there has been none. */
    public Photodiode.Reading light(int x, int y) {
        return seen == null
                ? new Photodiode.Reading(0, 0, 0, 0)
                : socket.read(new Scene(seen, colours(), monitor, 1), x, y);
    }

    /** The {@link Exposure#swell} of the last picture seen, or 1 if there has been none. */
    public float swell() {
        return seen == null ? 1 : seen.swell();
    }

    public Socket socket() {
        return socket;
    }

    public SignalSource source() {
        return source;
    }

    /** The machine that is the source; empty for a signal from outside. */
    public Optional<Machine> machine() {
        return source instanceof MachineSource own ? Optional.of(own.machine()) : Optional.empty();
    }

    /** Whether the source is a machine's storage tube, which holds the only copy of its picture. */
    public boolean keepsStrokes() {
        return source instanceof MachineSource own && own.machine().display().keepsStrokes();
    }

    /** Where the source's pixels lie in the monitor's picture just now. */
    public Placement placement() {
        return socket.placement();
    }

    /** The sockets at the end of the source's cable: the monitor's own, or on a wall its processor's. */
    public MonitorInputs inputs() {
        return inputs;
    }

    public Observer observer() {
        return observer;
    }

    /** What stands between the screen and the observer, if anything does. */
    public Optional<ViewingAid> aid() {
        return Optional.ofNullable(aid);
    }

    /** Why the picture is missing, not steady or not in depth just now, in words for the user. */
    public Optional<String> fault() {
        return inputs.fault().or(this::aidFault);
    }

    /** The fault of the {@link #aid} alone. Each of two heads has its own, so the head is named. */
    public Optional<String> aidFault() {
        return aid().flatMap(ViewingAid::fault)
                .map(fault -> machine()
                        .filter(machine -> machine.heads().size() > 1)
                        .map(machine -> "on head " + machine.head() + ", " + fault)
                        .orElse(fault));
    }

    /** Moves the viewer's head by millimetres, right and up. That shows only in a varifocal mirror. */
    public void moveHead(double right, double up) {
        if (aid instanceof Volume volume) {
            volume.setHead(volume.head().movedBy(right, up));
        }
    }

    public MonitorModel monitor() {
        return monitor;
    }

    public ScreenSpec screen() {
        return screen;
    }

    public Phosphor phosphor() {
        return screen.phosphor();
    }

    /** The picture to show now. {@code speed} is emulated seconds for each second of the viewer's own time. */
    public Scene look(double speed) {
        Exposure latest = step == null ? observer.look(source.nowPicos(), speed) : null;
        if (latest != null || seen == null) {
            seen = latest != null ? latest : new Exposure(observer.source().raster(), 1);
        }
        showsLongStep &= latest == null;
        float gain = (holdsLight || showsLongStep ? 1 : observer.gain(speed)) * adaptation();
        if (scene == null || !scene.exposure().equals(seen) || scene.gain() != gain) {
            scene = new Scene(seen, colours(), monitor, gain);
        }
        return scene;
    }

    /** Begins a step of the debugger. Until it ends, {@link #look} keeps giving the picture from before it. */
    public void beginStep() {
        if (seen != null) {
            // The tube is about to fill its own exposure again.
            Exposure copy = new Exposure(seen.raster(), seen.planes());
            copy.blend(seen, seen, 1);
            seen = copy;
        }
        step = new StepExposure(observer, source.nowPicos());
        stepStartPicos = source.nowPicos();
    }

    /** Takes in the light of the step so far, which frees the memory that the tube needed for it. */
    public void gatherStep() {
        if (step != null) {
            step.gather(source.nowPicos());
        }
    }

    /** Ends the step, if there is one. The picture is now the mean light of the whole of it. */
    public void endStep() {
        gatherStep();
        Exposure whole = step == null ? null : step.mean();
        if (whole != null) {
            seen = whole;
            showsLongStep =
                    source.nowPicos() - stepStartPicos > 2 * whole.raster().framePicos();
        }
        step = null;
    }

    /** One picture of the end of a run. A viewer who follows a motion is square on to the screen at that moment. */
    public Scene still() {
        if (aid != null) {
            aid.aim(source.nowPicos());
        }
        return new Scene(observer.still(source.nowPicos()), colours(), monitor, adaptation());
    }

    private Phosphor colours() {
        return aid == null ? phosphor() : aid.colours();
    }

    private float adaptation() {
        return aid == null ? 1 : aid.adaptation();
    }
}
