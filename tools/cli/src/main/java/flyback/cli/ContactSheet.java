package flyback.cli;

import flyback.firmware.fonts.RomFonts;
import flyback.instruments.view.Photographer;
import flyback.machine.drawing.scanconversion.PicturePainter;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelType;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.phosphors.PhosphorFile;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Still;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Renders one picture that shows every monitor, mask, phosphor and panel, each with a bundled program that suits it.
 */
final class ContactSheet {
    private static final Size CELL = new Size(480, 360);
    private static final int COLUMNS = 4;

    /** In pixels. */
    private static final int LABEL_HEIGHT = 30;

    /** How long most programs run, in emulated time. It is long enough for trails to build up. */
    private static final int RUN_MILLIS = 1500;

    /** The test card is still, so a panel needs only a few frames. */
    private static final int PANEL_MILLIS = 100;

    /** About how many rows of a panel a close look takes in. */
    private static final int CLOSE_ROWS = 20;

    /** One labelled picture of the sheet, taken after its program has run for {@code millis}. */
    private record Tile(String label, String program, Settings settings, float zoom, int millis) {}

    private ContactSheet() {}

    static Picture render() {
        List<Tile> tiles = new ArrayList<>();
        Map<String, String> programs = Map.of(
                "studio",
                "vga-fade",
                "tv",
                "split-screen",
                "terminal",
                "bricks",
                "vector",
                "rocks",
                "storage",
                "harmonograph",
                "radar",
                "radar",
                "oscilloscope",
                "lissajous");
        for (MonitorModel monitor : MonitorModel.TUBES) {
            tiles.add(new Tile(
                    monitor.name(),
                    programs.getOrDefault(monitor.name(), "test-card"),
                    Settings.NONE.with(Setting.MONITOR, monitor.name()),
                    1,
                    Set.of("radar", "storage").contains(monitor.name()) ? 7300 : RUN_MILLIS));
        }
        for (MonitorModel monitor : MonitorModel.ALL.subList(0, 3)) {
            tiles.add(new Tile(
                    Names.of(monitor.triads().mask()) + " mask, close",
                    "test-card",
                    Settings.NONE.with(Setting.MONITOR, monitor.name()),
                    44,
                    RUN_MILLIS));
        }
        for (String phosphor : PhosphorFile.BUILT_IN) {
            tiles.add(new Tile(
                    phosphor,
                    "lissajous",
                    Settings.NONE.with(Setting.MONITOR, "vector").with(Setting.PHOSPHOR, phosphor),
                    1,
                    RUN_MILLIS));
        }
        tiles.add(new Tile("--retrace", "two-pages", Settings.NONE.with(Setting.RETRACE, "on"), 1, RUN_MILLIS));
        tiles.add(new Tile("--focus 4", "test-card", Settings.NONE.with(Setting.FOCUS, "4"), 1, RUN_MILLIS));

        // The panels begin on a row of their own.
        int tubes = tiles.size();
        int gap = Math.floorMod(-tubes, COLUMNS);
        addPanels(tiles);

        int rowHeight = CELL.height() + LABEL_HEIGHT;
        Picture sheet = new Picture(COLUMNS * CELL.width(), (tiles.size() + gap + COLUMNS - 1) / COLUMNS * rowHeight);
        for (int i = 0; i < tiles.size(); i++) {
            int place = i < tubes ? i : i + gap;
            int left = place % COLUMNS * CELL.width();
            int bottom = sheet.height() - (place / COLUMNS + 1) * rowHeight;
            sheet.paste(renderTile(tiles.get(i)), left, bottom + LABEL_HEIGHT);
            PicturePainter.write(
                    sheet,
                    left + (CELL.width() - RomFonts.BITMAP.width(tiles.get(i).label(), 2)) / 2,
                    bottom + 8,
                    tiles.get(i).label(),
                    RomFonts.BITMAP,
                    2,
                    0xD0D0D0);
        }
        return sheet;
    }

    /** Each panel whole and then close, and the passive LCD by both kinds of light. */
    private static void addPanels(List<Tile> tiles) {
        for (MonitorModel monitor : MonitorModel.PANELS) {
            PanelType type = monitor.panel().orElseThrow();
            Settings settings = Settings.NONE.with(Setting.MONITOR, monitor.name());
            float zoom = type.rows() / (float) CLOSE_ROWS;
            tiles.add(new Tile(monitor.name(), "test-card", settings, 1, PANEL_MILLIS));
            tiles.add(new Tile(monitor.name() + ", close", "test-card", settings, zoom, PANEL_MILLIS));
            if (type == PanelType.STN) {
                Settings room = settings.with(Setting.LIT_BY, "room");
                tiles.add(new Tile("stn --lit-by room", "test-card", room, 1, PANEL_MILLIS));
                tiles.add(new Tile("the same, close", "test-card", room, zoom, PANEL_MILLIS));
            }
        }
    }

    private static Picture renderTile(Tile tile) {
        Framing framing = tile.zoom() == 1 ? Framing.WHOLE : new Framing(tile.zoom(), -0.292f, 0.05f);
        try (Run run =
                new Run(Gallery.named(tile.program()).orElseThrow().load(), tile.settings(), RunPolicy.UNATTENDED)) {
            Still still = new Still(run, new Viewing(CELL, framing, OptionalLong.empty(), false, 0));
            run.play(new RunLength.Span(tile.millis() * Time.MILLISECOND), still::keepUp);
            return new Photographer(List.of(still.viewer()), CELL, framing, RomFonts.FONTS.stroke())
                    .take(viewer -> still.scene());
        }
    }
}
