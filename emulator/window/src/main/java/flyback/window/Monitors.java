package flyback.window;

import static org.lwjgl.opengl.GL33C.GL_BGRA;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_8_8_8_8_REV;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glReadPixels;
import static org.lwjgl.opengl.GL33C.glScissor;

import flyback.instruments.view.Caption;
import flyback.instruments.view.Placement;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Optics;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;

/** The part of the window in which the tubes stand, and how close the viewer is to them. */
final class Monitors {
    /**
     * A place on one monitor, in the picture coordinates that it would have if the source's pixels filled the picture.
     */
    record Place(int index, Vector2f picture) {}

    private final Session session;
    private final List<GlFace> faces = new ArrayList<>();
    private final List<GlCaption> captions = new ArrayList<>();
    private Framing framing;
    private Size size = new Size(1, 1);

    /** Pixels under the tubes. */
    private int floor;

    Monitors(Session session, Framing framing) {
        this.session = session;
        this.framing = framing;
    }

    /** They stand at the top left of the window. */
    void place(Size newSize, int newFloor) {
        size = newSize;
        floor = newFloor;
    }

    void draw(double speed) {
        SideBySide layout = layout();
        boolean visible = size.width() >= layout.monitors() && size.height() > 3;
        if (visible && layout.monitors() > 1) {
            clearBackground();
        }
        for (int i = 0; i < layout.monitors(); i++) {
            Viewer viewer = session.viewers().get(i);
            if (i == faces.size()) {
                faces.add(new GlFace());
                captions.add(new GlCaption());
            }
            if (visible) {
                viewer.observer()
                        .source()
                        .regrid(Optics.gridLinesFor(
                                layout.monitor(i).size(),
                                framing,
                                viewer.monitor().shape()));
            }
            // A hidden window still looks, so that no backlog builds up.
            Scene scene = viewer.look(speed);
            if (visible) {
                faces.get(i).draw(scene, layout.monitor(i).raised(floor), framing);
            }
            if (visible && layout.monitors() > 1) {
                captions.get(i)
                        .draw(
                                layout,
                                i,
                                floor,
                                Caption.among(session.viewers(), i).lines(),
                                session.fonts().bitmap());
            }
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
        Vector2f within = within(index, pixel);
        Viewer viewer = session.viewers().get(index);
        Vector2f picture = optics(index).pictureAt(within.x, within.y, viewer.swell());
        Placement placement = viewer.placement();
        return new Place(index, picture.set(placement.filledX(picture.x), placement.filledY(picture.y)));
    }

    /** Comes closer by a factor, keeping what is under a pixel where it is. */
    void zoom(Vector2f pixel, double factor) {
        int index = indexAt(pixel);
        Optics before = optics(index);
        Vector2f within = within(index, pixel);
        float zoom = (float) Math.max(1, Math.min(Framing.CLOSEST, framing.zoom() * factor));
        float grown = zoom / framing.zoom();
        framing = new Framing(zoom, framing.x(), framing.y());
        Optics after = optics(index);
        float swell = session.viewers().get(index).swell();
        pan(
                within.x - (within.x - before.centreX(swell)) * grown - after.centreX(swell),
                after.centreY(swell) - within.y + (within.y - before.centreY(swell)) * grown);
    }

    /** Drags the glass by pixels, right and down. It cannot be dragged out of sight. */
    void pan(float right, float down) {
        float half = optics(0).halfHeight();
        float reach = 1 - 1 / framing.zoom();
        framing = new Framing(
                framing.zoom(),
                Math.max(
                        -reach,
                        Math.min(reach, framing.x() - right / (half * optics(0).aspect()))),
                Math.max(-reach, Math.min(reach, framing.y() + down / half)));
    }

    void showWhole() {
        framing = Framing.WHOLE;
    }

    private void clearBackground() {
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, floor, size.width(), size.height());
        Widgets.clear(SideBySide.BACKGROUND);
        glDisable(GL_SCISSOR_TEST);
    }

    private int indexAt(Vector2f pixel) {
        return layout().indexAt(pixel.x, size.height() - pixel.y);
    }

    private Vector2f within(int index, Vector2f pixel) {
        SideBySide.Area area = layout().monitor(index);
        return new Vector2f(pixel.x - area.x(), size.height() - pixel.y - area.y());
    }

    private Optics optics(int index) {
        Viewer viewer = session.viewers().get(index);
        return new Optics(
                viewer.monitor(),
                viewer.observer().source().raster(),
                false,
                layout().monitor(index).size(),
                framing);
    }

    private SideBySide layout() {
        return SideBySide.of(size, session.viewers());
    }
}
