package flyback.window;

import flyback.signal.picture.Size;
import flyback.window.app.GalleryBrowser;
import flyback.window.app.GalleryEntry;
import flyback.window.app.ProgramRunner;
import flyback.window.widgets.Area;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What is written over and under the tube: the list of keys, the gallery, captions, errors, notices and news. */
final class Overlay {
    /** A list that covers the tube. */
    enum Sheet {
        NONE,
        KEYS,
        GALLERY
    }

    private static final long NEWS_NANOS = 4_000_000_000L;
    private static final int MOST_ERROR_LINES = 8;
    private static final float MARGIN = 10;
    private static final int GALLERY_COLUMNS = 3;

    /** In points: enough for the list of keys. */
    private static final Size SHEET = new Size(720, 510);

    private final ProgramRunner runner;
    private final GalleryBrowser gallery;
    private Sheet sheet = Sheet.NONE;
    private String news = "";
    private long newsCame;

    Overlay(ProgramRunner runner, GalleryBrowser gallery) {
        this.runner = runner;
        this.gallery = gallery;
    }

    void toggle(Sheet wanted) {
        sheet = sheet == wanted ? Sheet.NONE : wanted;
    }

    /** Closes any list, and says whether there was one. */
    boolean dismiss() {
        boolean open = sheet != Sheet.NONE;
        sheet = Sheet.NONE;
        return open;
    }

    void announce(String text) {
        news = text;
        newsCame = System.nanoTime();
    }

    boolean hasNews() {
        return !news.isEmpty();
    }

    /** The points under the tube that the gallery's caption takes, at a width. */
    float captionHeight(float width) {
        return gallery.position().isEmpty() ? 0 : height(caption(width).size());
    }

    /** Takes the part of the window that is not the inspector's, and the height that has been left for the caption. */
    void show(Widgets ui, Area area, float floor) {
        float bottom = area.height() - floor;
        if (gallery.position().isPresent()) {
            List<String> lines = caption(area.width());
            int heading = wrap(heading(), area.width()).size();
            strip(
                    ui,
                    "caption",
                    new Area(0, bottom, area.width(), floor),
                    lines,
                    i -> i < heading ? Colours.TEXT : Colours.QUIET);
        }
        if (runner.error().isPresent()) {
            bottom -= message(ui, "error", runner.error().get(), Colours.RED, area.width(), bottom);
        } else if (runner.notice().isPresent()) {
            bottom -= message(ui, "notice", runner.notice().get(), Colours.YELLOW, area.width(), bottom);
        }
        news = System.nanoTime() - newsCame < NEWS_NANOS ? news : "";
        if (hasNews()) {
            bottom -= height(1);
            strip(ui, "news", new Area(0, bottom, area.width(), height(1)), List.of(news), i -> Colours.YELLOW);
        }
        if (sheet != Sheet.NONE) {
            Runnable content = sheet == Sheet.KEYS ? () -> keys(ui) : () -> gallery(ui);
            ui.pane(
                    "sheet",
                    new Area(0, 0, Math.min(area.width(), SHEET.width()), Math.min(bottom, SHEET.height())),
                    content);
        }
    }

    /** Writes a message across the window, just above a height, and returns the points that it takes. */
    private static float message(Widgets ui, String name, String text, int colour, float width, float bottom) {
        List<String> lines = wrap(text, width).stream().limit(MOST_ERROR_LINES).toList();
        float height = height(lines.size());
        strip(ui, name, new Area(0, bottom - height, width, height), lines, i -> colour);
        return height;
    }

    private static void strip(Widgets ui, String name, Area area, List<String> lines, IntUnaryOperator colour) {
        ui.pane(name, area, () -> {
            Canvas canvas = ui.canvas(lines.size() * Widgets.LINE);
            IntStream.range(0, lines.size())
                    .forEach(i -> canvas.text(0, i * Widgets.LINE, lines.get(i), colour.applyAsInt(i)));
        });
    }

    private static void keys(Widgets ui) {
        for (Hotkey hotkey : Hotkey.values()) {
            Canvas canvas = ui.canvas(Widgets.LINE);
            canvas.text(0, 0, hotkey.key(), Colours.YELLOW);
            canvas.text(110, 0, hotkey.help(), Colours.TEXT);
        }
        ui.text(
                "\nAll other keys and the pointer go to the program. With the inspector"
                        + " open, a click asks a pixel why, the wheel comes closer, and dragging"
                        + " moves about. Drop a file on the window to run it.",
                Colours.QUIET);
    }

    private void gallery(Widgets ui) {
        List<GalleryEntry> entries = gallery.entries();
        int rows = (entries.size() + GALLERY_COLUMNS - 1) / GALLERY_COLUMNS;
        Canvas list = ui.canvas(rows * Widgets.ROW);
        float width = list.width() / GALLERY_COLUMNS;
        int hovered = list.pointer()
                .map(at -> ((int) (at.x / width)) * rows + (int) (at.y / Widgets.ROW))
                .filter(index -> index < entries.size())
                .orElse(-1);
        for (int i = 0; i < entries.size(); i++) {
            int column = i / rows;
            int ground =
                    gallery.position().orElse(-1) == i ? Colours.CHOSEN : i == hovered ? Colours.HOVER : Colours.BUTTON;
            list.fill(column * width, i % rows * Widgets.ROW, width - 3, Widgets.ROW - 3, ground);
            list.text(
                    column * width + 8,
                    i % rows * Widgets.ROW + 2,
                    entries.get(i).name(),
                    Colours.TEXT);
        }
        boolean chosen = hovered >= 0 && list.click().isPresent();
        ui.text(
                hovered < 0
                        ? "Point at a program to read about it. Click to run it."
                        : entries.get(hovered).summary(),
                Colours.TEXT);
        ui.text(hovered < 0 ? "" : entries.get(hovered).advice(), Colours.QUIET);
        if (chosen) {
            sheet = Sheet.NONE;
            gallery.select(hovered);
        }
    }

    private String heading() {
        GalleryEntry entry = gallery.entries().get(gallery.position().orElseThrow());
        return entry.name() + ": " + entry.summary();
    }

    private List<String> caption(float width) {
        String advice = gallery.entries().get(gallery.position().orElseThrow()).advice();
        return wrap(
                heading() + (advice.isEmpty() ? "" : "\n" + advice)
                        + "\nPage Down: the next.  F1: the keys.  F2: the inspector.  F3: the list.",
                width);
    }

    private static List<String> wrap(String text, float width) {
        return Widgets.wrap(text, Widgets.columns(width - 2 * MARGIN));
    }

    private static float height(int lines) {
        return lines * Widgets.LINE + 2 * MARGIN;
    }
}
