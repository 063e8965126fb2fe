package flyback.instruments.debug;

import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Socket;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoController;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.PlaneMap;
import flyback.monitor.gaze.SlicedView;
import flyback.monitor.light.LightSource;
import flyback.monitor.light.Volume;
import flyback.monitor.panel.Panel;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.joml.Vector2i;
import org.jspecify.annotations.Nullable;

/** Why a place on the screen looks as it does: from the line that drew it to its light. */
public final class Explanation {
    /** One link of the chain. */
    public record Fact(String label, String text) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%-12s %s", label, text.replaceAll("\\p{Cc}", " "));
        }
    }

    private final List<Fact> facts = new ArrayList<>();
    private final Analyser analyser;

    private Explanation(Analyser analyser) {
        this.analyser = analyser;
    }

    public static List<Fact> of(Analyser analyser, int x, int y, Photodiode.Reading light) {
        return of(analyser, x, y, light, null);
    }

    /** In a volume, which may be null, the place is one of its image and not of the tube. */
    private static List<Fact> of(Analyser analyser, int x, int y, Photodiode.Reading light, @Nullable Volume volume) {
        Explanation why = new Explanation(analyser);
        why.add("pixel", x + "," + y);
        if (analyser.machine().display().hasPixels()) {
            analyser.pixels().at(x, y).ifPresentOrElse(why::scanned, () -> why.add("scanned", "not yet"));
        } else if (volume != null) {
            analyser.strokes()
                    .seenAt(x, y, volume)
                    .ifPresentOrElse(
                            drawn -> why.inVolume(drawn, volume), () -> why.add("drawn by", "no stroke" + why.since()));
        } else {
            analyser.strokes()
                    .at(x, y)
                    .ifPresentOrElse(why::stroke, () -> why.add("drawn by", "no stroke" + why.since()));
        }
        why.add(
                "light",
                String.format(
                        Locale.ROOT,
                        "red %.3f, green %.3f, blue %.3f; steady white is 1",
                        light.red(),
                        light.green(),
                        light.blue()));
        return List.copyOf(why.facts);
    }

    /** The same, with the pixel's place on a wall and its cell on a panel, if the viewer has either. */
    public static List<Fact> of(Analyser analyser, Viewer viewer, int x, int y, Photodiode.Reading light) {
        List<Fact> all = new ArrayList<>(
                of(analyser, x, y, light, viewer.observer().source() instanceof Volume volume ? volume : null));
        Socket socket = viewer.socket();
        Vector2i own = socket.own(x, y);
        socket.tile()
                .ifPresent(tile -> all.add(
                        all.size() - 1,
                        new Fact("wall", "at " + own.x + "," + own.y + " of the monitor in " + tile.place())));
        LightSource screen = viewer.observer().source() instanceof SlicedView view
                ? view.screen()
                : viewer.observer().source();
        if (screen instanceof Panel panel) {
            AspectRatio shape = viewer.screen().shape();
            Photodiode.Patch patch = socket.patch(x, y);
            all.add(
                    all.size() - 1,
                    new Fact("cell", panel.describe(patch.pictureX(0, shape), patch.pictureY(0, shape))));
        }
        viewer.aid()
                .ifPresent(aid -> all.add(
                        all.size() - 1, new Fact("viewer", aid.description() + "; the light is what reaches the eye")));
        return all;
    }

    /** Where a VGA's program finds a pixel address that is in its planes. */
    public static String placeIn(PlaneMap planes, int address) {
        int inWord = address % planes.wordPixels();
        String where = planes.planar() ? "bit " + (7 - inWord) + " of each plane" : "plane " + inWord;
        return String.format(Locale.ROOT, "%s, at offset 0x%04X", where, planes.offsetOf(address));
    }

    private void scanned(PixelHistory.Scanned pixel) {
        VideoController controller = analyser.machine().controller();
        PageLayout layout = controller.layout();
        PlaneMap planes = controller.linear().active() ? controller.linear().planes() : null;
        if (pixel.address() == PixelHistory.SNOW) {
            drawnBy(pixel.drawn(), "nothing" + since());
            add("address", "none: this is snow, the value of that write, which had the memory when the beam needed it");
        } else if (pixel.address() < 0) {
            add("address", "none of its own: the page is encoded");
        } else if (planes != null && planes.offsetOf(pixel.address()) != PlaneMap.ABSENT) {
            drawnBy(pixel.drawn(), "nothing" + since());
            add("address", placeIn(planes, pixel.address()));
        } else {
            drawnBy(pixel.drawn(), "nothing" + since());
            int page = Math.min(layout.pages(), pixel.address() / layout.pagePixels());
            int offset = pixel.address() % layout.pagePixels();
            add(
                    "address",
                    pixel.address() + ", which is " + offset % layout.width() + "," + offset / layout.width() + " of "
                            + (page == layout.pages() ? "the off-screen page" : "page " + page));
        }
        int value = planes != null ? pixel.stored() : pixel.value();
        add("value", layout.depth().direct() ? "0x" + Integer.toHexString(value) : Integer.toString(value));
        add("scanned", "at " + Time.format(pixel.time()));
        if (!layout.depth().direct()) {
            add("table entry", pixel.value() + " was " + Rgb.text(pixel.entry()) + " then");
            Cause coloured = pixel.coloured();
            String atPowerOn = controller.board().vgaMemory() ? "the BIOS" : "nothing: the entry is as at power-on";
            String unwritten = analyser.fromPowerOn() ? atPowerOn : "nothing" + since();
            add("written by", coloured == null ? unwritten : line(coloured).orElse(coloured.toString()));
        }
        add("drive", Rgb.text(pixel.drive()));
    }

    private void stroke(StrokeHistory.Drawn drawn) {
        Stroke stroke = drawn.stroke();
        drawnBy(drawn.cause(), "an instruction that is not known");
        add(
                "stroke",
                String.format(
                        Locale.ROOT,
                        "from %.0f,%.0f to %.0f,%.0f",
                        stroke.x0(),
                        stroke.y0(),
                        stroke.x1(),
                        stroke.y1()));
        add(
                "written",
                "at " + Time.format(stroke.startPicos()) + ", in "
                        + Time.format(stroke.endPicos() - stroke.startPicos()));
    }

    private void inVolume(StrokeHistory.Drawn drawn, Volume volume) {
        stroke(drawn);
        Stroke stroke = drawn.stroke();
        double depth =
                volume.seenAt(stroke.x0(), stroke.y0(), stroke.startPicos()).z();
        add("depth", String.format(Locale.ROOT, "%.0f mm behind the mirror then", 1000 * depth));
    }

    private void drawnBy(@Nullable Cause cause, String otherwise) {
        if (cause == null) {
            add("drawn by", otherwise);
        } else {
            add("drawn by", line(cause).orElse("no line that is known" + since()));
            add("instruction", cause + " at " + Time.format(cause.time()));
        }
    }

    private Optional<String> line(Cause cause) {
        return analyser.listing()
                .lineOf(cause.source())
                .map(line ->
                        line.file() + ":" + line.label() + ": " + line.text().strip());
    }

    private String since() {
        return analyser.fromPowerOn() ? "" : " since the inspector was opened";
    }

    private void add(String label, String text) {
        facts.add(new Fact(label, text));
    }
}
