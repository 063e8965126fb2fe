package flyback.window.marks;

import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.signal.cable.Connection;
import flyback.signal.cable.SignalSource;
import flyback.window.app.FaceMarks;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Pen;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector2f;

/** Decides what is drawn over each face, and listens to the stroke displays so that their beams can be followed. */
public final class FaceOverlay {
    /** The beam is marked at this speed and below, at which it takes over a second to go down the face. */
    private static final double FASTEST_MARKED = 0.011;

    private record Tap(StrokeTrail trail, Connection lead) {}

    private final FaceMarks marks;
    private final Map<SignalSource, Tap> taps = new HashMap<>();
    private List<Viewer> followed = List.of();

    public FaceOverlay(FaceMarks marks) {
        this.marks = marks;
    }

    /** Listens to these viewers' sources, and to no others. Call it before they run. */
    public void follow(List<Viewer> viewers) {
        if (viewers.equals(followed)) {
            return;
        }
        followed = viewers;
        List<SignalSource> sources = viewers.stream().map(Viewer::source).toList();
        for (SignalSource gone : List.copyOf(taps.keySet())) {
            if (!sources.contains(gone)) {
                Objects.requireNonNull(taps.remove(gone)).lead().disconnect();
            }
        }
        for (SignalSource source : sources) {
            if (!taps.containsKey(source) && source.xyOutput().isPresent()) {
                StrokeTrail trail = new StrokeTrail();
                taps.put(source, new Tap(trail, source.xyOutput().get().connect(trail)));
            }
        }
    }

    /** Whether anything might be drawn. The arguments are those of {@link #paint}. */
    public boolean hasMarks(double speed, boolean inspecting) {
        return marksBeam(speed)
                || marks.isOn(FaceMarks.Switch.GRID)
                || (inspecting && !marks.asked().isEmpty());
    }

    /**
     * Draws over one monitor.
     *
     * @param monitor its index
     * @param speed emulated seconds for each real second; 0 while paused or stepping
     * @param inspecting whether the inspector is open, without which the asked pixels are not marked
     */
    public void paint(Pen pen, int monitor, FaceMap face, double speed, boolean inspecting) {
        if (marks.isOn(FaceMarks.Switch.GRID) && face.hasPixels()) {
            PixelPainter.grid(pen, face);
        }
        List<Leg> path = marksBeam(speed) ? pathOn(face.viewer()) : List.of();
        if (!path.isEmpty()) {
            BeamPainter.paint(pen, face, path);
        }
        List<FaceMarks.Pixel> asked = inspecting ? marks.asked() : List.of();
        for (int i = 0; i < asked.size(); i++) {
            if (asked.get(i).monitor() == monitor) {
                PixelPainter.mark(pen, face, asked.get(i).x(), asked.get(i).y(), i);
            }
        }
    }

    /** Draws a border round a pane that a zoomed monitor fills, so that it does not run into its neighbour. */
    public void paintBorder(Pen pen, FaceMap face) {
        if (followed.size() < 2 || face.viewer().socket().tile().isPresent()) {
            return;
        }
        Vector2f half =
                new Vector2f(face.area().size().width(), face.area().size().height()).div(2);
        PixelPainter.box(pen, face.area().centre(), half, 4 * pen.scale(), Colours.QUIET);
    }

    /** Says what the beam's colours mean at the top left of an area, if a beam is marked on any monitor. */
    public void paintLegend(Pen pen, SideBySide.Area area, double speed) {
        if (marksBeam(speed)
                && followed.stream().anyMatch(viewer -> !pathOn(viewer).isEmpty())) {
            BeamPainter.legend(pen, area);
        }
    }

    /** How long a source's beam has stood still since its last stroke, in picoseconds; 0 if that is not known. */
    long idlePicos(SignalSource source) {
        Tap tap = taps.get(source);
        return tap == null ? 0 : tap.trail().idlePicos(source.nowPicos());
    }

    private boolean marksBeam(double speed) {
        return marks.isOn(FaceMarks.Switch.BEAM) && speed <= FASTEST_MARKED;
    }

    /**
     * The path is the one that the source asks for, so there is none where the light is somewhere else: on a panel, on
     * a wall, through a viewing aid, or out of sync.
     */
    private List<Leg> pathOn(Viewer viewer) {
        if (viewer.monitor().panel().isPresent()
                || viewer.socket().tile().isPresent()
                || viewer.aid().isPresent()
                || viewer.fault().isPresent()) {
            return List.of();
        }
        long nowPicos = viewer.source().nowPicos();
        Machine machine = viewer.machine().orElse(null);
        if (machine != null && machine.display().hasPixels()) {
            return RasterPath.at(machine.controller().timing(), viewer.source().extent(), nowPicos);
        }
        Tap tap = taps.get(viewer.source());
        return tap == null ? List.of() : tap.trail().at(nowPicos);
    }
}
