package flyback.instruments.view;

import flyback.machine.Machine;
import flyback.machine.display.Display;
import flyback.machine.display.Load;
import flyback.monitor.light.Volume;
import flyback.monitor.observer.FlickerLimit;
import flyback.monitor.wall.Tile;
import java.util.List;
import java.util.Locale;

/**
 * The words under a monitor, when several stand side by side.
 *
 * @param heading the kind of display
 * @param figures its refresh rate, its memory and its load
 */
public record Caption(String heading, String figures) {
    /** From this size on, memory is given in kilobytes. */
    private static final int KILOBYTES_FROM = 10_000;

    /** The caption for a viewer's display, as of its last whole refresh. */
    public static Caption of(Viewer viewer) {
        if (viewer.machine().isEmpty()) {
            return new Caption(
                    "a signal from outside",
                    String.format(Locale.ROOT, "%.1f Hz", viewer.source().refreshHertz()));
        }
        Display display = viewer.machine().get().display();
        Load load = display.load();
        return switch (display.kind()) {
            case RASTER -> new Caption(rasterHeading(viewer), figures(load));
            case VECTOR -> {
                if (viewer.aid().filter(Volume.class::isInstance).isPresent()) {
                    yield new Caption("varifocal mirror", figures(load));
                }
                boolean flickers = FlickerLimit.of(viewer.screen()).flickers(load.refreshHertz());
                yield new Caption(flickers ? "random scan: too slow, it flickers" : "random scan", figures(load));
            }
            case STORAGE -> new Caption("storage tube: kept until erased", "no refresh, 0 bytes, 0% redrawing");
        };
    }

    /** The caption for one of several viewers. Those that share a signal are told apart by their monitors. */
    public static Caption among(List<Viewer> viewers, int index) {
        Viewer viewer = viewers.get(index);
        List<Viewer> pictures = viewers.stream()
                .filter(other -> other.socket().tile().map(Tile::isFirst).orElse(true))
                .toList();
        long sharing = pictures.stream()
                .filter(other -> other.source().equals(viewer.source()))
                .count();
        Caption plain = of(viewer);
        String monitor = viewer.monitor().name();
        if (sharing == 1) {
            return plain;
        }
        if (viewer.aid().isPresent()) {
            String seen = (sharing == pictures.size() ? "" : plain.heading + ", ")
                    + viewer.aid().get().description();
            boolean alike = viewers.stream().allMatch(other -> other.monitor().equals(viewer.monitor()));
            return alike
                    ? new Caption(seen, plain.figures)
                    : new Caption(monitor + ": " + viewer.monitor().summary(), seen);
        }
        return new Caption(
                monitor + (sharing == pictures.size() ? ": " + viewer.monitor().summary() : ", " + plain.heading),
                plain.figures);
    }

    /** The same, marked as that of the picture which the inspector is showing. */
    public Caption marked() {
        return new Caption("> " + heading + " <", figures);
    }

    public List<String> lines() {
        return List.of(heading, figures);
    }

    private static String rasterHeading(Viewer viewer) {
        Machine machine = viewer.machine().orElseThrow();
        return (machine.heads().size() > 1 ? "head " + machine.head() : "raster")
                + switch (viewer.inputs().spec().cable().cable()) {
                    case RGB -> "";
                    case SVIDEO -> " on S-Video";
                    case COMPOSITE -> " on composite";
                    case RF -> " on RF";
                };
    }

    private static String figures(Load load) {
        if (load.refreshHertz() == 0) {
            return "in its first refresh";
        }
        long bytes = load.memoryBytes();
        String memory = bytes < KILOBYTES_FROM ? bytes + " bytes" : (bytes + 500) / 1000 + " kB";
        return String.format(
                Locale.ROOT, "%.1f Hz, %s, %.0f%% drawing", load.refreshHertz(), memory, 100 * load.busyShare());
    }
}
