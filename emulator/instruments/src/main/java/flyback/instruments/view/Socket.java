package flyback.instruments.view;

import flyback.instruments.probe.Photodiode;
import flyback.monitor.input.InputSpec;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.optics.Scene;
import flyback.monitor.wall.Tile;
import flyback.monitor.wall.Wall;
import flyback.monitor.wall.WallProcessor;
import flyback.signal.cable.Output;
import flyback.signal.cable.SignalSource;
import flyback.signal.picture.Size;
import flyback.signal.xy.Extent;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2f;
import org.joml.Vector2i;
import org.jspecify.annotations.Nullable;

/**
 * Where a monitor is plugged in: straight into a source, or into a wall's processor. It converts between the source's
 * coordinates, by which a user names a pixel, and places on that monitor.
 */
public final class Socket {
    private final SignalSource source;

    /** The cable from the source, and the circuits at its end. */
    private final InputSpec inputs;

    /** Both are null unless the monitor is one of a wall. */
    private final @Nullable WallProcessor processor;

    private final @Nullable Tile tile;

    private Socket(SignalSource source, InputSpec inputs, @Nullable WallProcessor processor, @Nullable Tile tile) {
        this.source = source;
        this.inputs = inputs;
        this.processor = processor;
        this.tile = tile;
    }

    /** The source's own, for a monitor with the given cable and circuits. */
    public static Socket of(SignalSource source, InputSpec inputs) {
        return new Socket(source, inputs, null, null);
    }

    /** Those of a new wall on a source, in reading order. The cable and the decoder are its processor's. */
    public static List<Socket> ofWall(SignalSource source, Wall wall, InputSpec inputs) {
        WallProcessor processor = new WallProcessor(source, inputs);
        return wall.tiles().stream()
                .map(tile -> new Socket(source, inputs, processor, tile))
                .toList();
    }

    public SignalSource source() {
        return source;
    }

    public Optional<WallProcessor> processor() {
        return Optional.ofNullable(processor);
    }

    public Optional<Tile> tile() {
        return Optional.ofNullable(tile);
    }

    public Output output() {
        return processor == null || tile == null ? source.output() : processor.output(tile);
    }

    /** Where the source's pixels lie in the picture just now. On a wall that is the picture of all its monitors. */
    public Placement placement() {
        return Placement.of(source, inputs);
    }

    /** Whether the middle of a pixel falls on this monitor. It falls on at most one monitor of a wall. */
    public boolean shows(int x, int y) {
        Vector2i own = own(x, y);
        return own.x >= 0 && own.x < extent().width() && own.y >= 0 && own.y < extent().height();
    }

    /** What to tell the user of a pixel of the source that no monitor of a wall {@linkplain #shows shows}. */
    public static String notShown(int x, int y) {
        return x + "," + y + " is outside the picture that the decoder gives the wall";
    }

    /** The monitor's own pixel that shows the middle of one of the source's. It may lie off this monitor. */
    public Vector2i own(int x, int y) {
        if (tile == null) {
            return new Vector2i(x, y);
        }
        // A middle that lies between two pixels must go the same way on every monitor, whatever the rounding.
        double half = 0.5 + 1e-6;
        Photodiode.Patch placed = placement().patch(source.extent(), x, y);
        return new Vector2i((int) Math.floor(tile.x(source.extent(), placed.x()) + half), (int)
                Math.floor(tile.y(source.extent(), placed.y()) + half));
    }

    /** The part of this monitor's picture that shows one of the source's pixels. */
    public Photodiode.Patch patch(int x, int y) {
        if (tile == null) {
            return placement().patch(source.extent(), x, y);
        }
        Vector2i own = own(x, y);
        return Photodiode.Patch.of(Wall.MONITOR, own.x, own.y);
    }

    /** The range of the monitor's own pixels. */
    public Extent extent() {
        return tile == null ? source.extent() : Wall.MONITOR;
    }

    /** Converts this monitor's picture coordinates, in place, to those of the source's whole picture. */
    public Vector2f toWholePicture(Vector2f place) {
        // A mullion counts as the edge of this monitor's picture, and not as a part of its neighbour's.
        double edge = 1 - 1e-4;
        return tile == null
                ? place
                : place.set(
                        tile.wallX(Math.max(-edge, Math.min(edge, place.x))),
                        tile.wallY(Math.max(-edge, Math.min(edge, place.y))));
    }

    /** A photodiode on one of the source's pixels, which is yet to be plugged in here. */
    public Photodiode photodiode(ScreenSpec screen, int x, int y) {
        return new Photodiode(screen, () -> patch(x, y));
    }

    /** The mean light of one of the source's pixels, in a scene of this monitor. */
    public Photodiode.Reading read(Scene scene, int x, int y) {
        return Photodiode.read(scene, patch(x, y));
    }

    /** The cable and the circuits of a monitor here, given those that were asked for. A wall's take plain RGB. */
    public InputSpec inputsFor(InputSpec asked) {
        return tile == null ? asked : InputSpec.DIRECT;
    }

    /** Centres a picture on a pixel that this monitor {@linkplain #shows shows}. See {@link SideBySide#pane}. */
    public Framing framingOn(int x, int y, float zoom, MonitorModel monitor) {
        Photodiode.Patch patch = patch(x, y);
        Framing glass = Framing.onPicture(
                zoom, patch.pictureX(0, monitor.shape()), patch.pictureY(0, monitor.shape()), monitor);
        if (tile == null) {
            return glass;
        }
        Size size = monitor.size(Wall.MONITOR.height());
        float share = 2 * SideBySide.halfGlass(monitor, size).y / size.height();
        return new Framing(zoom, (float) tile.wallX(share * glass.x()), (float) tile.wallY(share * glass.y()));
    }
}
