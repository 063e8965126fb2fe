package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import flyback.instruments.view.Caption;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Optics;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.window.app.FaceMarks;
import flyback.window.gl.Shader;
import flyback.window.marks.FaceMap;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** The part of the window in which the tubes stand, and how close the viewer is to them. */
final class Monitors {
    /**
     * A place on one monitor, in the picture coordinates that it would have if the source's pixels filled the picture.
     * On a wall those span all of its monitors.
     */
    record Place(int index, Vector2f picture) {}

    private final Session session;
    private final List<GlFace> faces = new ArrayList<>();
    private final List<GlCaption> captions = new ArrayList<>();
    private final Map<String, Shader> shaders = new HashMap<>();
    private Framing framing;
    private Size size = new Size(1, 1);

    /** Pixels under the tubes. */
    private int floor;

    /** The last layout and the viewers that it was made for; null after a change of size. */
    private @Nullable SideBySide layout;

    private List<Viewer> laidOut = List.of();
    private float captionScale = 1;

    Monitors(Session session, Framing framing) {
        this.session = session;
        this.framing = framing;
    }

    /** They stand at the top left of the window. */
    void place(Size newSize, int newFloor) {
        layout = newSize.equals(size) ? layout : null;
        size = newSize;
        floor = newFloor;
    }

    /** Makes captions larger than they are in a rendered picture, by a factor, as far as there is room. */
    void enlargeCaptions(float factor) {
        layout = Float.compare(factor, captionScale) == 0 ? layout : null;
        captionScale = factor;
    }

    /** The picture of the monitor with the index {@code marked} is marked in its caption; -1 marks none. */
    void draw(double speed, int marked) {
        List<Viewer> viewers = session.viewers();
        boolean visible = size.width() > 3 && size.height() > 3;
        if (visible && (viewers.size() > 1 || viewers.get(0).socket().tile().isPresent())) {
            Widgets.clear(room(), SideBySide.BACKGROUND);
        }
        for (int i = 0; i < viewers.size(); i++) {
            if (i == faces.size()) {
                faces.add(new GlFace(shaders));
            }
            Viewer viewer = viewers.get(i);
            SideBySide.Pane pane = visible ? layout().pane(i, framing).orElse(null) : null;
            if (pane == null) {
                // A monitor that is out of sight is still looked at, so that no backlog builds up.
                viewer.look(speed);
                continue;
            }
            viewer.observer()
                    .source()
                    .regrid(Optics.gridLinesFor(
                            layout().monitorSize(i), framing, viewer.monitor().shape()));
            Scene scene = viewer.look(speed);
            FaceMap face = mapOf(viewer, pane);
            faces.get(i).draw(face.behindGlass(scene), face.area(), face.framing());
        }
        for (int i = 0; visible && i < layout().captions(); i++) {
            if (i == captions.size()) {
                captions.add(new GlCaption(session.fonts().stroke()));
            }
            Caption caption = Caption.among(viewers, layout().firstOf(i));
            boolean inspected =
                    marked >= 0 && layout().pictureOf(marked).equals(layout().pictureOf(layout().firstOf(i)));
            captions.get(i)
                    .draw(
                            inspected ? caption.marked() : caption,
                            layout().captionText(i).raised(floor),
                            session.appearance().highContrast());
        }
    }

    /** What has just been drawn. */
    Picture photograph() {
        int[] upwards = new int[size.width() * size.height()];
        glReadPixels(0, floor, size.width(), size.height(), GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, upwards);
        Picture picture = new Picture(size.width(), size.height());
        Arrays.setAll(
                picture.pixels(),
                i -> upwards[(size.height() - 1 - i / size.width()) * size.width() + i % size.width()] & Rgb.WHITE);
        return picture;
    }

    /** What is under a pixel of the window, counted from its top left. */
    Place at(Vector2f pixel) {
        int index = indexAt(pixel);
        return new Place(
                index,
                face(index)
                        .map(face -> face.pictureAt(pixel.x, floor + size.height() - pixel.y))
                        .orElseGet(Vector2f::new));
    }

    /** How a monitor lies in the window; empty if it is out of sight. */
    Optional<FaceMap> face(int index) {
        return layout().pane(index, framing).map(pane -> mapOf(session.viewers().get(index), pane));
    }

    /** The part of the window that they stand in. */
    SideBySide.Area room() {
        return new SideBySide.Area(0, floor, size);
    }

    /** Comes closer by a factor, keeping what is under a pixel where it is. */
    void zoom(Vector2f pixel, double factor) {
        int index = indexAt(pixel);
        float zoom = (float) Math.max(1, Math.min(Framing.CLOSEST, framing.zoom() * factor));
        float swell = framing.tracking() ? session.viewers().get(index).swell() : 1;
        Vector2f fromCentre = new Vector2f(pixel.x, size.height() - pixel.y)
                .sub(layout().pictureOf(index).centre());
        Vector2f under = new Vector2f(fromCentre)
                .div(halfSize(index, framing.zoom()))
                .add(swell * framing.x(), swell * framing.y());
        frame(zoom, under.sub(fromCentre.div(halfSize(index, zoom))));
    }

    /** Drags the glass by pixels, right and down. */
    void pan(float right, float down) {
        frame(
                framing.zoom(),
                new Vector2f(-right, down).div(halfSize(0, framing.zoom())).add(framing.x(), framing.y()));
    }

    void setFraming(Framing wanted) {
        framing = wanted;
    }

    boolean zoomed() {
        return framing.zoom() > 1;
    }

    void showWhole() {
        framing = Framing.WHOLE;
    }

    private FaceMap mapOf(Viewer viewer, SideBySide.Pane pane) {
        return new FaceMap(
                viewer,
                new SideBySide.Pane(pane.area().raised(floor), pane.framing()),
                session.marks().isOn(FaceMarks.Switch.BARE_PIXELS));
    }

    /** The glass cannot be moved out of sight. */
    private void frame(float zoom, Vector2f centre) {
        float reach = 1 - 1 / zoom;
        framing = new Framing(
                zoom, Math.max(-reach, Math.min(reach, centre.x)), Math.max(-reach, Math.min(reach, centre.y)));
    }

    private Vector2f halfSize(int index, float zoom) {
        return layout().halfSize(index, zoom).max(new Vector2f(1));
    }

    private int indexAt(Vector2f pixel) {
        return layout().indexAt(pixel.x, size.height() - pixel.y, framing);
    }

    private SideBySide layout() {
        if (layout == null || !laidOut.equals(session.viewers())) {
            laidOut = session.viewers();
            layout = new SideBySide(size, SideBySide.slotsOf(laidOut), captionScale);
        }
        return layout;
    }
}
