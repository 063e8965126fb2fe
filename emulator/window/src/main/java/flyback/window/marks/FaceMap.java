package flyback.window.marks;

import flyback.instruments.view.Placement;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.optics.Optics;
import flyback.monitor.optics.Scene;
import flyback.monitor.wall.Tile;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import flyback.signal.xy.Extent;
import org.joml.Vector2d;
import org.joml.Vector2f;

/**
 * Where a source's coordinates are in the window, on one monitor as it is being shown. It allows for the place of the
 * picture on the tube, its swell, the curvature of the glass, and the zoom. Places in the window are in pixels, from
 * its lower left.
 */
public final class FaceMap {
    private final Viewer viewer;
    private final SideBySide.Area area;
    private final Optics optics;
    private final Placement placement;
    private final Extent extent;
    private final float swell;

    /**
     * Maps a monitor in its pane. If {@code bare} is set and it is a tube that shows a raster, its glass is replaced by
     * a flat, sharp screen with no mask. What is in the middle of the pane then stays there, at the same size.
     */
    public FaceMap(Viewer viewer, SideBySide.Pane pane, boolean bare) {
        this.viewer = viewer;
        area = pane.area();
        placement = viewer.placement();
        extent = viewer.source().extent();
        swell = viewer.swell();
        Optics own =
                new Optics(viewer.monitor(), viewer.observer().source().raster(), false, area.size(), pane.framing());
        optics = bare && hasPixels() && viewer.monitor().panel().isEmpty() ? bare(own, swell) : own;
    }

    Viewer viewer() {
        return viewer;
    }

    public SideBySide.Area area() {
        return area;
    }

    /** The framing to draw the monitor with. */
    public Framing framing() {
        return optics.framing();
    }

    /** The same light, behind the glass that this map is for. */
    public Scene behindGlass(Scene scene) {
        return scene.monitor().equals(optics.monitor())
                ? scene
                : new Scene(scene.exposure(), scene.phosphor(), optics.monitor(), scene.gain());
    }

    /**
     * The picture coordinates that a place in the window would have if the source's pixels filled the picture. On a
     * wall those span all of its monitors.
     */
    public Vector2f pictureAt(float x, float y) {
        Vector2f picture = viewer.socket().toWholePicture(optics.pictureAt(x - area.x(), y - area.y(), swell));
        return picture.set(placement.filledX(picture.x), placement.filledY(picture.y));
    }

    /** The source's coordinates at a place in the window. Whole numbers are the centres of pixels. */
    Vector2d sourceAt(float x, float y) {
        Vector2f picture = pictureAt(x, y);
        return new Vector2d(extent.x(picture.x, shape()), extent.y(picture.y, shape()));
    }

    /** The inverse of {@link #sourceAt}. The place may be outside the pane. */
    Vector2f windowAt(double x, double y) {
        double across = placement.pictureX(extent.pictureX(x, shape()));
        double up = placement.pictureY(extent.pictureY(y, shape()));
        Tile tile = viewer.socket().tile().orElse(null);
        if (tile != null) {
            across = (across + 1) * tile.wall().columns() - 1 - 2 * tile.column();
            up = (up + 1) * tile.wall().rows() - 1 - 2 * tile.row();
        }
        Framing glass = Framing.onPicture(1, swell * across, swell * up, optics.monitor());
        return new Vector2f(
                area.x() + optics.centreX(swell) + glass.x() * optics.aspect() * optics.halfHeight(),
                area.y() + optics.centreY(swell) + glass.y() * optics.halfHeight());
    }

    /** Whether the dots of a mask can be seen. */
    boolean showsMask() {
        return optics.maskDepth() > 0;
    }

    Extent extent() {
        return extent;
    }

    /** Whether the source is a machine that scans a raster. */
    boolean hasPixels() {
        return viewer.machine().filter(machine -> machine.display().hasPixels()).isPresent();
    }

    private AspectRatio shape() {
        return viewer.monitor().shape();
    }

    private static Optics bare(Optics own, float swell) {
        MonitorModel flat = MonitorModel.parse("plain").withShape(own.monitor().shape());
        Size size = own.size();
        Vector2f middle = own.pictureAt(size.width() / 2f, size.height() / 2f, swell);
        float whole = new Optics(flat, own.raster(), false, size, Framing.WHOLE).halfHeight();
        Framing framing = new Framing(own.halfHeight() * own.fill() / whole, middle.x, middle.y, true);
        return new Optics(flat, own.raster(), false, size, framing);
    }
}
