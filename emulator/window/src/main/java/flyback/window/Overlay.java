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

/**
 * Draws the text over and under the monitors: pop-up lists, the gallery caption, errors, notices and toasts. Sizes are
 * in points.
 */
final class Overlay {
    /** A list that covers the monitors. */
    enum Popup {
        NONE,
        KEYS,
        GALLERY
    }

    /** How long a toast, such as "Saved", stays up. An estimate of the time needed to read it. */
    private static final long TOAST_NANOS = 4_000_000_000L;

    /** How long the help on a program's devices stays up. An estimate, likewise. */
    private static final long DEVICE_HELP_NANOS = 10_000_000_000L;

    private static final int MAX_MESSAGE_LINES = 8;
    private static final float MARGIN = 10;
    private static final float KEY_WIDTH = 100;

    /** The least width of a column of the gallery, which holds the longest name. */
    private static final float GALLERY_COLUMN = 190;

    /** Large enough for the list of keys. */
    private static final Size POPUP_SIZE = new Size(720, 680);

    private final ProgramRunner runner;
    private final GalleryBrowser gallery;
    private Popup popup = Popup.NONE;
    private String toast = "";
    private long toastStartNanos;
    private List<String> deviceHelp = List.of();
    private boolean showsDeviceHelp;
    private long deviceHelpStartNanos;

    Overlay(ProgramRunner runner, GalleryBrowser gallery) {
        this.runner = runner;
        this.gallery = gallery;
    }

    void toggle(Popup wanted) {
        popup = popup == wanted ? Popup.NONE : wanted;
    }

    /** Closes the pop-up, and returns whether one was open. */
    boolean dismiss() {
        boolean open = popup != Popup.NONE;
        popup = Popup.NONE;
        return open;
    }

    /** Shows a short text for a few seconds, in place of any earlier toast. */
    void toast(String text) {
        toast = text;
        toastStartNanos = System.nanoTime();
    }

    /**
     * Takes the help on the program's devices. It is shown for a while whenever it changes, and always with the keys.
     */
    void explainDevices(List<String> help) {
        if (!help.equals(deviceHelp)) {
            deviceHelp = help;
            showsDeviceHelp = !help.isEmpty();
            deviceHelpStartNanos = System.nanoTime();
        }
    }

    /** Whether anything is shown that will go away by itself. */
    boolean hasToast() {
        return !toast.isEmpty() || showsDeviceHelp;
    }

    /** The height that the gallery's caption needs under the monitors; 0 if the gallery is not being browsed. */
    float captionHeight(float width) {
        return gallery.position().isEmpty() ? 0 : height(caption(width).size());
    }

    /**
     * Lays out the overlay for one frame.
     *
     * @param area the part of the window that the inspector does not cover
     * @param captionHeight the height that has been left free for the caption
     */
    void show(Widgets ui, Area area, float captionHeight) {
        float bottom = area.height() - captionHeight;
        if (gallery.position().isPresent()) {
            List<String> lines = caption(area.width());
            int heading = wrap(heading(), area.width()).size();
            textPane(
                    ui,
                    "caption",
                    new Area(0, bottom, area.width(), captionHeight),
                    lines,
                    i -> i < heading ? Colours.TEXT : Colours.QUIET);
        }
        if (runner.error().isPresent()) {
            bottom -= showMessage(ui, "error", runner.error().get(), Colours.RED, area.width(), bottom);
        } else if (runner.monitorFault().isPresent()) {
            bottom -= showMessage(ui, "notice", runner.monitorFault().get(), Colours.YELLOW, area.width(), bottom);
        } else if (runner.notice().isPresent()) {
            bottom -= showMessage(ui, "notice", runner.notice().get(), Colours.YELLOW, area.width(), bottom);
        }
        showsDeviceHelp &= System.nanoTime() - deviceHelpStartNanos < DEVICE_HELP_NANOS;
        if (showsDeviceHelp || (popup == Popup.KEYS && !deviceHelp.isEmpty())) {
            bottom -= showMessage(ui, "devices", String.join("\n", deviceHelp), Colours.TEXT, area.width(), bottom);
        }
        toast = System.nanoTime() - toastStartNanos < TOAST_NANOS ? toast : "";
        if (!toast.isEmpty()) {
            bottom -= showMessage(ui, "news", toast, Colours.YELLOW, area.width(), bottom);
        }
        if (popup != Popup.NONE) {
            Runnable content = popup == Popup.KEYS ? () -> showKeys(ui) : () -> showGallery(ui);
            ui.pane(
                    "sheet",
                    new Area(0, 0, Math.min(area.width(), POPUP_SIZE.width()), Math.min(bottom, POPUP_SIZE.height())),
                    content);
        }
    }

    /** Shows a message across the window, with its lower edge at {@code bottom}, and returns its height. */
    private static float showMessage(Widgets ui, String name, String text, int colour, float width, float bottom) {
        List<String> lines = wrap(text, width).stream().limit(MAX_MESSAGE_LINES).toList();
        float height = height(lines.size());
        textPane(ui, name, new Area(0, bottom - height, width, height), lines, i -> colour);
        return height;
    }

    private static void textPane(Widgets ui, String name, Area area, List<String> lines, IntUnaryOperator colour) {
        ui.pane(name, area, () -> {
            Canvas canvas = ui.canvas(lines.size() * Widgets.LINE);
            IntStream.range(0, lines.size())
                    .forEach(i -> canvas.text(0, i * Widgets.LINE, lines.get(i), colour.applyAsInt(i)));
        });
    }

    private static void showKeys(Widgets ui) {
        for (Hotkey hotkey : Hotkey.values()) {
            showKey(ui, hotkey.key(), hotkey.help());
        }
        for (ViewKey key : ViewKey.values()) {
            showKey(ui, key.key(), key.help());
        }
        ui.text(
                "\nAll other keys and the pointer go to the program. With the inspector"
                        + " open, a click asks a pixel why, the wheel comes closer, and dragging"
                        + " moves about. Drop a file on the window to run it.",
                Colours.QUIET);
    }

    private static void showKey(Widgets ui, String key, String help) {
        List<String> lines = Widgets.wrap(help, Widgets.columns(ui.width() - KEY_WIDTH));
        Canvas canvas = ui.canvas(lines.size() * Widgets.LINE);
        canvas.text(0, 0, key, Colours.YELLOW);
        IntStream.range(0, lines.size())
                .forEach(i -> canvas.text(KEY_WIDTH, i * Widgets.LINE, lines.get(i), Colours.TEXT));
    }

    private void showGallery(Widgets ui) {
        List<GalleryEntry> entries = gallery.entries();
        int columns = Math.max(1, (int) (ui.width() / GALLERY_COLUMN));
        int rows = (entries.size() + columns - 1) / columns;
        Canvas list = ui.canvas(rows * Widgets.ROW);
        float width = list.width() / columns;
        int hovered = list.pointer()
                .map(at -> ((int) (at.x / width)) * rows + (int) (at.y / Widgets.ROW))
                .filter(index -> index < entries.size())
                .orElse(-1);
        for (int i = 0; i < entries.size(); i++) {
            int column = i / rows;
            int background =
                    gallery.position().orElse(-1) == i ? Colours.CHOSEN : i == hovered ? Colours.HOVER : Colours.BUTTON;
            list.fill(column * width, i % rows * Widgets.ROW, width - 3, Widgets.ROW - 3, background);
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
            popup = Popup.NONE;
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
