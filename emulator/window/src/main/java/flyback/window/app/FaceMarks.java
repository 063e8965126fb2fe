package flyback.window.app;

import flyback.instruments.view.Viewer;
import flyback.signal.xy.Extent;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What the window draws over the face of each monitor: the switches, and the pixels that have been asked. None of it is
 * light, so none of it is in a saved picture or a recording. Use it on the main thread.
 */
public final class FaceMarks {
    /** Something that can be switched on and off. */
    public enum Switch {
        /** The beam and its recent path, in slow motion and while paused. It is on at first. */
        BEAM,

        /** The edges of the pixels, when they are large enough to tell apart. */
        GRID,

        /** Shows a raster's light as flat squares, without the mask, the scan lines and the glass. */
        BARE_PIXELS
    }

    /** A pixel in its source's coordinates, and the index of the monitor on which it was asked. */
    public record Pixel(int monitor, int x, int y) {}

    private final Set<Switch> on = EnumSet.of(Switch.BEAM);
    private final Supplier<String> programName;
    private List<Pixel> asked = List.of();
    private String askedOf = "";

    /** The asked pixels are forgotten when the program's name changes, and so outlast a restart. */
    public FaceMarks(Supplier<String> programName) {
        this.programName = programName;
    }

    public boolean isOn(Switch which) {
        return on.contains(which);
    }

    public void set(Switch which, boolean wanted) {
        if (wanted) {
            on.add(which);
        } else {
            on.remove(which);
        }
    }

    public void toggle(Switch which) {
        set(which, !isOn(which));
    }

    /** None, A alone, or A and then B. */
    public List<Pixel> asked() {
        if (!askedOf.equals(programName.get())) {
            askedOf = programName.get();
            asked = List.of();
        }
        return asked;
    }

    /** The first pixel becomes A. Each later one becomes B, so that many can be compared with A. */
    public void ask(Pixel pixel) {
        if (!asked().contains(pixel)) {
            asked = asked.isEmpty() ? List.of(pixel) : List.of(asked.get(0), pixel);
        }
    }

    /** Forgets one pixel. If that was A, then B takes its place. */
    public void forget(Pixel pixel) {
        asked = asked().stream().filter(other -> !other.equals(pixel)).toList();
    }

    /** Forgets any pixel that these monitors do not have, as after a change of mode. */
    public void forgetMissing(List<Viewer> viewers) {
        asked = asked().stream()
                .filter(pixel -> pixel.monitor() < viewers.size() && has(viewers.get(pixel.monitor()), pixel))
                .toList();
    }

    public void forgetPixels() {
        asked = List.of();
    }

    /** The letter of the pixel at an index of {@link #asked}. */
    public static String letter(int index) {
        return index == 0 ? "A" : "B";
    }

    private static boolean has(Viewer viewer, Pixel pixel) {
        Extent extent = viewer.source().extent();
        return viewer.machine().isPresent()
                && pixel.x() >= 0
                && pixel.x() < extent.width()
                && pixel.y() >= 0
                && pixel.y() < extent.height();
    }
}
