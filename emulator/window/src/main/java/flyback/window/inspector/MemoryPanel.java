package flyback.window.inspector;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.Machine;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.LinearScan;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.PlaneMap;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Picture;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Texture;
import flyback.window.widgets.Widgets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each page of video memory, through the table as it stands. */
final class MemoryPanel implements Panel {
    private final List<Texture> textures = new ArrayList<>();

    @Override
    public String name() {
        return "Memory";
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Machine machine = transport.machine();
        if (!machine.display().hasPixels()) {
            ui.text(
                    machine.display().keepsStrokes()
                            ? "A storage tube has no video memory. The picture is a charge behind the phosphor."
                            : "Random scan has no video memory, only a display file of "
                                    + machine.display().load().memoryBytes() + " bytes. The Program panel follows it.",
                    Colours.TEXT);
            return;
        }
        if (machine.controller().linear().active()) {
            showLinear(ui, machine.controller());
            return;
        }
        PageLayout layout = machine.controller().layout();
        ui.text(
                Panel.format(
                        "%d x %d x %d bits: %,d bytes a page. Yellow marks the beam's row.",
                        layout.width(), layout.height(), layout.depth().bits(), layout.pageBytes()),
                Colours.QUIET);
        Canvas canvas = ui.canvas(ui.remaining());
        int rows = layout.pages() / 2 + 1;
        AspectRatio shape = transport.viewer().monitor().shape();
        float height = Math.min(
                canvas.height() / rows - Widgets.LINE - 8, (canvas.width() / 2 - 4) * shape.height() / shape.width());
        float width = height * shape.width() / shape.height();
        ScanTiming timing = machine.controller().timing();
        ScanStatus beam = timing.status(timing.dotAt(machine.nowPicos()));
        for (int page = 0; page <= layout.pages(); page++) {
            int row = page / 2;
            float x = page % 2 * (canvas.width() / 2 + 4);
            float y = row * (height + Widgets.LINE + 8);
            boolean shown = Math.min(layout.pages(), machine.controller().register(VideoRegister.PAGE)) == page;
            boolean drawn = Math.min(
                            layout.pages(),
                            machine.display().raster().orElseThrow().drawingPage())
                    == page;
            canvas.text(
                    x,
                    y,
                    (page == layout.pages() ? "off-screen" : "page " + page)
                            + (shown ? ", shown" : "")
                            + (drawn ? ", drawn on" : ""),
                    shown ? Colours.YELLOW : Colours.TEXT);
            if (page == textures.size()) {
                textures.add(new Texture());
            }
            textures.get(page).load(thumbnail(machine.controller(), page, ui.pixels(width), ui.pixels(height)), true);
            canvas.image(x, y + Widgets.LINE, width, height, textures.get(page));
            if (shown && !beam.verticalBlanking()) {
                canvas.fill(
                        x,
                        y + Widgets.LINE + height * (layout.height() - 1 - beam.y()) / layout.height(),
                        width,
                        1,
                        Colours.YELLOW);
            }
        }
    }

    /** A VGA's memory has no pages, so it is shown as one picture whose rows are as long as the program's pitch. */
    private void showLinear(Widgets ui, VideoController controller) {
        LinearScan scan = controller.linear();
        PageLayout layout = controller.layout();
        int pitch = scan.inEffect(LinearRegister.PITCH) > 0 ? scan.inEffect(LinearRegister.PITCH) : layout.width();
        int pixels = Math.min(layout.totalPixels(), PlaneMap.pixelsAt(layout.depth()));
        int rows = Math.max(1, pixels / pitch);
        ui.text(
                Panel.format(
                        "The VGA's planes, as %d rows of %d pixels. Yellow marks what the start address shows.",
                        rows, pitch),
                Colours.QUIET);
        Canvas canvas = ui.canvas(ui.remaining());
        float scale = Math.min(canvas.width() / pitch, canvas.height() / rows);
        Picture small = new Picture(
                Math.max(1, Math.min(pitch, ui.pixels(pitch * scale))),
                Math.max(1, Math.min(rows, ui.pixels(rows * scale))));
        Arrays.setAll(small.pixels(), at -> {
            int linear =
                    at / small.width() * rows / small.height() * pitch + at % small.width() * pitch / small.width();
            int value = controller.memory().read(layout.topDown(linear % pixels));
            return controller.table().colourOf(scan.palette().entryOf(value));
        });
        if (textures.isEmpty()) {
            textures.add(new Texture());
        }
        textures.get(0).load(small, true);
        canvas.image(0, 0, pitch * scale, rows * scale, textures.get(0));
        int top = scan.inEffect(LinearRegister.START) / pitch;
        int aboveSplit = Math.min(
                layout.height(),
                (scan.inEffect(LinearRegister.LINE_COMPARE) + 1)
                        / controller.timing().mode().scansPerRow());
        canvas.fill(0, top % rows * scale, pitch * scale, 1, Colours.YELLOW);
        canvas.fill(0, (top + aboveSplit) % rows * scale, pitch * scale, 1, Colours.YELLOW);
    }

    /** Each of its pixels has the brightest that it covers in each gun, so that thin lines are not lost. */
    private static Picture thumbnail(VideoController controller, int page, int mostWidth, int mostHeight) {
        PageLayout layout = controller.layout();
        Picture small = new Picture(Math.min(mostWidth, layout.width()), Math.min(mostHeight, layout.height()));
        int[] values = new int[layout.width()];
        for (int y = 0; y < layout.height(); y++) {
            controller.memory().read(layout.address(page, 0, y), values, 0, values.length);
            int row = (small.height() - 1 - y * small.height() / layout.height()) * small.width();
            for (int x = 0; x < values.length; x++) {
                int at = row + x * small.width() / values.length;
                int old = small.pixels()[at];
                int rgb = controller.table().colourOf(values[x]);
                small.pixels()[at] = Math.max(old & 0xFF0000, rgb & 0xFF0000)
                        | Math.max(old & 0xFF00, rgb & 0xFF00)
                        | Math.max(old & 0xFF, rgb & 0xFF);
            }
        }
        return small;
    }
}
