package flyback.instruments.view;

import flyback.monitor.optics.Framing;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.optics.Optics;
import flyback.monitor.sync.Raster;
import flyback.monitor.wall.Tile;
import flyback.monitor.wall.Wall;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2f;

/**
 * Lays pictures out in an image, in reading order, in as many rows as makes them largest. A <em>picture</em> is one
 * monitor, or a whole wall of them. If there are several, each has a caption under it. It is immutable.
 */
public final class SideBySide {
    /** The colour of whatever is not a monitor. */
    public static final int BACKGROUND = 0x161616;

    /** A caption is a tenth as high as its picture, but not less than this, in pixels, where there is room. */
    private static final int LEAST_CAPTION = 44;

    /** A rectangle of the image, from its lower left. */
    public record Area(int x, int y, Size size) {
        public Area raised(int pixels) {
            return new Area(x, y + pixels, size);
        }

        public boolean contains(double atX, double atY) {
            return atX >= x && atX < x + size.width() && atY >= y && atY < y + size.height();
        }

        public Vector2f centre() {
            return new Vector2f(x + size.width() / 2f, y + size.height() / 2f);
        }

        private double distanceTo(double atX, double atY) {
            return contains(atX, atY)
                    ? -1
                    : Math.hypot(
                            Math.max(0, Math.max(x - atX, atX - x - size.width())),
                            Math.max(0, Math.max(y - atY, atY - y - size.height())));
        }
    }

    /** A monitor that is to be laid out, and its place in a wall if it has one. A wall's come together, in order. */
    public record Slot(MonitorModel monitor, Optional<Tile> tile) {
        private boolean beginsPicture() {
            return tile.map(Tile::isFirst).orElse(true);
        }

        private Wall wall() {
            return tile.map(Tile::wall).orElse(new Wall(1, 1));
        }

        /** That of its whole picture. */
        private AspectRatio shape() {
            return new AspectRatio(
                    monitor.shape().width() * wall().columns(), monitor.shape().height() * wall().rows());
        }
    }

    /** The part of the image that shows one monitor, and how that monitor is framed in it. */
    public record Pane(Area area, Framing framing) {}

    /** One way to stand the pictures: so many across, each in a cell of a size, above a caption of a height. */
    private record Grid(int columns, Size cell, int captionHeight) {}

    private final List<Slot> slots;

    /** The index of each picture's first slot. */
    private final List<Integer> firsts;

    private final Size size;
    private final int leastCaption;
    private final Grid grid;

    /** Takes one slot or more. */
    public SideBySide(Size size, List<Slot> slots) {
        this(size, slots, 1);
    }

    /** The same, with the least height of a caption multiplied by a factor. */
    public SideBySide(Size size, List<Slot> slots, float captionScale) {
        leastCaption = Math.round(LEAST_CAPTION * captionScale);
        this.size = size;
        this.slots = slots;
        firsts = IntStream.range(0, slots.size())
                .filter(index -> slots.get(index).beginsPicture())
                .boxed()
                .toList();
        // Of two grids that are as good, the one with fewer rows comes first, and then the one that is more even.
        grid = pictures() == 1
                ? new Grid(1, size, 0)
                : IntStream.rangeClosed(1, pictures())
                        .mapToObj(rows -> gridOf((pictures() + rows - 1) / rows))
                        .max(Comparator.comparingDouble(this::covered))
                        .orElseThrow();
    }

    /** The layout for the monitors of one or more viewers. */
    public static SideBySide of(Size size, List<Viewer> viewers) {
        return new SideBySide(size, slotsOf(viewers));
    }

    public static List<Slot> slotsOf(List<Viewer> viewers) {
        return viewers.stream()
                .map(viewer -> new Slot(viewer.monitor(), viewer.socket().tile()))
                .toList();
    }

    /** The size of an image in which each picture has a height. Up to three stand in one row. */
    public static Size around(List<Slot> slots, int height) {
        int pictures = (int) slots.stream().filter(Slot::beginsPicture).count();
        int columns = pictures <= 3 ? pictures : (int) Math.ceil(Math.sqrt(pictures));
        int width = slots.stream()
                .mapToInt(slot -> slot.shape().widthFor(height))
                .max()
                .orElseThrow();
        return new Size(
                columns * width,
                (pictures + columns - 1) / columns * (height + (pictures == 1 ? 0 : captionUnder(height))));
    }

    public int pictures() {
        return firsts.size();
    }

    /** How many captions there are: one for each picture, or none. */
    public int captions() {
        return grid.captionHeight() == 0 ? 0 : pictures();
    }

    /** The index of a picture's first monitor. */
    public int firstOf(int picture) {
        return firsts.get(picture);
    }

    /** A last row that is not full is centred. */
    public Area caption(int picture) {
        int rows = (pictures() + grid.columns() - 1) / grid.columns();
        int row = picture / grid.columns();
        int inRow = Math.min(grid.columns(), pictures() - row * grid.columns());
        int pitch = grid.cell().height() + grid.captionHeight();
        return new Area(
                (size.width() - inRow * grid.cell().width()) / 2
                        + picture % grid.columns() * grid.cell().width(),
                (size.height() - rows * pitch) / 2 + (rows - 1 - row) * pitch,
                new Size(grid.cell().width(), grid.captionHeight()));
    }

    /** Where a caption's text may go. In a single column that is the whole width, however narrow the pictures are. */
    public Area captionText(int picture) {
        Area under = caption(picture);
        return grid.columns() == 1
                ? new Area(0, under.y(), new Size(size.width(), under.size().height()))
                : under;
    }

    /** The area of the picture that a monitor belongs to. */
    public Area pictureOf(int index) {
        int picture = Collections.binarySearch(firsts, index);
        Area under = caption(picture >= 0 ? picture : -picture - 2);
        return new Area(under.x(), under.y() + grid.captionHeight(), grid.cell());
    }

    /** The size of one monitor when all of it is shown. */
    public Size monitorSize(int index) {
        return slots.get(index).tile().isEmpty() ? grid.cell() : tileSize(index, 1);
    }

    /**
     * Where a monitor is drawn; empty if it is out of sight. A framing comes closer to each picture as a whole, and on
     * a wall its coordinates run from -1 to 1 across all of the monitors. Otherwise they are on the first monitor's
     * glass, and every other monitor is centred on the same point of its own picture.
     */
    public Optional<Pane> pane(int index, Framing framing) {
        Area room = pictureOf(index);
        Slot slot = slots.get(index);
        if (slot.tile().isEmpty()) {
            return Optional.of(new Pane(room, framing.carried(slots.get(0).monitor(), slot.monitor())))
                    .filter(pane -> Math.min(room.size().width(), room.size().height()) > 0);
        }
        Size whole = tileSize(index, framing.zoom());
        Vector2f corner = halfSize(index, framing.zoom())
                .mul(-1 - framing.x(), -1 - framing.y())
                .add(room.centre());
        int x = Math.round(corner.x) + slot.tile().get().column() * whole.width();
        int y = Math.round(corner.y) + slot.tile().get().row() * whole.height();
        int left = Math.max(x, room.x());
        int bottom = Math.max(y, room.y());
        Size seen = new Size(
                Math.min(x + whole.width(), room.x() + room.size().width()) - left,
                Math.min(y + whole.height(), room.y() + room.size().height()) - bottom);
        if (Math.min(seen.width(), seen.height()) <= 0) {
            return Optional.empty();
        }
        Area area = new Area(left, bottom, seen);
        Vector2f glass = halfGlass(slot.monitor(), whole);
        Vector2f offset = area.centre().sub(new Area(x, y, whole).centre()).div(glass);
        return Optional.of(new Pane(
                area, new Framing(glass.y / halfGlass(slot.monitor(), seen).y, offset.x, offset.y)));
    }

    /** How many pixels one unit of a framing's coordinates spans each way, in the picture that a monitor belongs to. */
    public Vector2f halfSize(int index, float zoom) {
        Slot slot = slots.get(index);
        if (slot.tile().isEmpty()) {
            return halfGlass(slot.monitor(), grid.cell()).mul(zoom);
        }
        Size each = tileSize(index, zoom);
        return new Vector2f(
                each.width() * slot.wall().columns() / 2f,
                each.height() * slot.wall().rows() / 2f);
    }

    /** The monitor in sight that is nearest to a place in the image, counted from its lower left. */
    public int indexAt(double x, double y, Framing framing) {
        return IntStream.range(0, slots.size())
                .boxed()
                .min(Comparator.comparingDouble(index -> pane(index, framing)
                        .map(pane -> pane.area().distanceTo(x, y))
                        .orElse(Double.MAX_VALUE)))
                .orElseThrow();
    }

    /** Half the size of a monitor's glass, in pixels, when all of the monitor is shown in an image. */
    static Vector2f halfGlass(MonitorModel monitor, Size image) {
        Optics optics = new Optics(monitor, Raster.grid(1, monitor.shape()), false, image, Framing.WHOLE);
        return new Vector2f(optics.aspect(), 1).mul(optics.halfHeight());
    }

    /** Its shape is exact where whole pixels allow, so that no gap opens between monitors that have no cabinets. */
    private Size tileSize(int index, float zoom) {
        Slot slot = slots.get(index);
        AspectRatio shape = slot.monitor().shape();
        int height = (int) (zoom
                * Math.min(
                        grid.cell().height(), slot.shape().heightFor(grid.cell().width()))
                / slot.wall().rows());
        int step = shape.height()
                / BigInteger.valueOf(shape.width())
                        .gcd(BigInteger.valueOf(shape.height()))
                        .intValue();
        return slot.monitor().size(height < 8 * step ? height : height / step * step);
    }

    private Grid gridOf(int columns) {
        int rows = (pictures() + columns - 1) / columns;
        int width = size.width() / columns;
        int room = size.height() / rows;
        int tallest = slots.stream()
                .mapToInt(slot -> slot.shape().heightFor(width))
                .max()
                .orElseThrow();
        int height = Math.min(tallest, room - Math.min(room / 4, Math.max(leastCaption, room / 11)));
        int widest = slots.stream()
                .mapToInt(slot -> slot.shape().widthFor(height))
                .max()
                .orElseThrow();
        return new Grid(
                columns,
                new Size(height == tallest ? width : Math.min(width, widest), height),
                Math.min(room - height, Math.max(leastCaption, captionUnder(height))));
    }

    /** How many pixels the pictures cover in a grid. */
    private double covered(Grid tried) {
        return firsts.stream()
                .mapToDouble(first -> {
                    double ratio = slots.get(first).shape().ratio();
                    double height = Math.min(tried.cell().height(), tried.cell().width() / ratio);
                    return height * height * ratio;
                })
                .sum();
    }

    private static int captionUnder(int pictureHeight) {
        return Math.max(LEAST_CAPTION, pictureHeight / 10);
    }
}
