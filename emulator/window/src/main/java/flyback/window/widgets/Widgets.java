package flyback.window.widgets;

import static org.lwjgl.nuklear.Nuklear.NK_BUTTON_LEFT;
import static org.lwjgl.nuklear.Nuklear.NK_STATIC;
import static org.lwjgl.nuklear.Nuklear.NK_TEXT_CENTERED;
import static org.lwjgl.nuklear.Nuklear.NK_TEXT_LEFT;
import static org.lwjgl.nuklear.Nuklear.NK_WINDOW_NO_SCROLLBAR;
import static org.lwjgl.nuklear.Nuklear.nk_begin;
import static org.lwjgl.nuklear.Nuklear.nk_button_label;
import static org.lwjgl.nuklear.Nuklear.nk_clear;
import static org.lwjgl.nuklear.Nuklear.nk_end;
import static org.lwjgl.nuklear.Nuklear.nk_free;
import static org.lwjgl.nuklear.Nuklear.nk_init_fixed;
import static org.lwjgl.nuklear.Nuklear.nk_input_begin;
import static org.lwjgl.nuklear.Nuklear.nk_input_button;
import static org.lwjgl.nuklear.Nuklear.nk_input_end;
import static org.lwjgl.nuklear.Nuklear.nk_input_has_mouse_click_down_in_rect;
import static org.lwjgl.nuklear.Nuklear.nk_input_motion;
import static org.lwjgl.nuklear.Nuklear.nk_label_colored;
import static org.lwjgl.nuklear.Nuklear.nk_layout_row_begin;
import static org.lwjgl.nuklear.Nuklear.nk_layout_row_dynamic;
import static org.lwjgl.nuklear.Nuklear.nk_layout_row_end;
import static org.lwjgl.nuklear.Nuklear.nk_layout_row_push;
import static org.lwjgl.nuklear.Nuklear.nk_push_scissor;
import static org.lwjgl.nuklear.Nuklear.nk_select_label;
import static org.lwjgl.nuklear.Nuklear.nk_slide_float;
import static org.lwjgl.nuklear.Nuklear.nk_widget;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_canvas;
import static org.lwjgl.nuklear.Nuklear.nk_window_set_scroll;
import static org.lwjgl.opengl.GL33C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL33C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL33C.glClear;
import static org.lwjgl.opengl.GL33C.glClearColor;
import static org.lwjgl.opengl.GL33C.glDisable;
import static org.lwjgl.opengl.GL33C.glEnable;
import static org.lwjgl.opengl.GL33C.glScissor;

import flyback.instruments.view.SideBySide;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.system.MemoryUtil;

/**
 * The few Nuklear widgets that the window uses, in immediate mode. Sizes are in points, which scale with the window so
 * that it is at least 1280 by 720 points unless text would then be too small. Use it on the main thread, with the
 * window's context current.
 */
public final class Widgets implements AutoCloseable {
    /** The height of a line of text. */
    public static final float LINE = GlyphAtlas.HEIGHT;

    /** The height of a row of buttons. */
    public static final float ROW = 26;

    private static final Size REFERENCE_SIZE = new Size(1280, 720);

    /** The fewest pixels for each point. An estimate of where text stops being legible. */
    private static final float MIN_SCALE = 0.78f;

    /** The width of a scroll bar, which lies in its pane's padding. */
    private static final float BAR_WIDTH = 8;

    private record Press(int x, int y, boolean down) {}

    private final ByteBuffer memory = MemoryUtil.memCalloc(1 << 22);
    private final NkContext context = NkContext.calloc();
    private final NkRect rectangle = NkRect.calloc();
    private final NkColor colour = NkColor.calloc();
    private final GlWidgets painter = new GlWidgets();
    private final ShapeList shapes = new ShapeList();
    private final GlyphAtlas atlas;
    private final GlPen pen;

    /** Nuklear would miss a press and its release in the same frame, so it is given one event in each frame. */
    private final Deque<Press> presses = new ArrayDeque<>();

    private final List<Area> panes = new ArrayList<>();
    private Size pixels = REFERENCE_SIZE;
    private float scale = 1;
    private int pointerX = -1;
    private int pointerY;
    private double wheel;
    private Palette palette = Palette.STANDARD;
    private float magnification = 1;
    private final Map<String, Scroll> scrolls = new HashMap<>();

    /** That of the pane which is being laid out. */
    private Scroll scroll = new Scroll();

    public Widgets(StrokeFont font) {
        atlas = new GlyphAtlas(font);
        pen = new GlPen(atlas);
        nk_init_fixed(context, memory, atlas.font());
        Theme.apply(context, palette);
    }

    /** Sets the colours, and the size of all that is drawn as a multiple of the usual size. Call it between frames. */
    public void setLook(Palette newPalette, float newMagnification) {
        magnification = newMagnification;
        if (newPalette != palette) {
            palette = newPalette;
            Theme.apply(context, palette);
        }
    }

    public Palette palette() {
        return palette;
    }

    /** The pixels for each point, in a framebuffer of this size and with the present size of text. */
    public float scale(Size size) {
        return scaleFor(size) * magnification;
    }

    /** The pixels for each point, in a framebuffer of this size and with text of the usual size. */
    public static float scaleFor(Size size) {
        return Math.max(
                MIN_SCALE,
                Math.min(
                        size.width() / (float) REFERENCE_SIZE.width(),
                        size.height() / (float) REFERENCE_SIZE.height()));
    }

    /** Fills the window with the panes' colour. Panes lie on whole points, so they may leave a pixel uncovered. */
    public void clearWindow() {
        clear(palette.shown(Colours.PANEL));
    }

    /** Fills an area of the window with a colour. */
    public static void clear(SideBySide.Area area, int rgb) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(area.x(), area.y(), area.size().width(), area.size().height());
        clear(rgb);
        glDisable(GL_SCISSOR_TEST);
    }

    private static void clear(int rgb) {
        glClearColor(Rgb.red(rgb) / 255f, Rgb.green(rgb) / 255f, Rgb.blue(rgb) / 255f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    /** Moves the pointer to a position in pixels from the top left. */
    public void point(double x, double y) {
        pointerX = (int) (x / scale);
        pointerY = (int) (y / scale);
    }

    /** Whether the pointer is on a pane. */
    public boolean hovered() {
        return panes.stream()
                .anyMatch(pane -> pointerX >= pane.x()
                        && pointerX < pane.x() + pane.width()
                        && pointerY >= pane.y()
                        && pointerY < pane.y() + pane.height());
    }

    /** Queues a press or a release of the left button. */
    public void press(boolean down) {
        presses.add(new Press(pointerX, pointerY, down));
    }

    public void scroll(double clicks) {
        wheel += clicks;
    }

    /** Whether input is waiting for another frame. */
    public boolean hasPendingInput() {
        return !presses.isEmpty();
    }

    /** Runs {@code content}, which lays out the panes, and draws them in a framebuffer of the given size. */
    public void frame(Size size, Runnable content) {
        pixels = size;
        scale = scale(size);
        panes.clear();
        Press press = presses.poll();
        nk_input_begin(context);
        nk_input_motion(context, press != null ? press.x() : pointerX, press != null ? press.y() : pointerY);
        if (press != null) {
            nk_input_button(context, NK_BUTTON_LEFT, press.x(), press.y(), press.down());
        }
        nk_input_end(context);
        content.run();
        if (!panes.isEmpty()) {
            painter.draw(context, atlas.texture(), pixels, scale);
        }
        nk_clear(context);
        shapes.clear();
        wheel %= 1;
    }

    /** Draws over an area of a framebuffer of the given size, under any pane. Call it outside {@link #frame}. */
    public void drawOver(Size size, SideBySide.Area clip, Consumer<Pen> content) {
        pen.draw(size, clip, palette, scale(size), content);
    }

    /** The whole window, in points. */
    public Area screen() {
        return new Area(0, 0, pixels.width() / scale, pixels.height() / scale);
    }

    /** Scrolls a pane back to its top. */
    public void scrollToTop(String pane) {
        scrolls.remove(pane);
    }

    /**
     * Lays out a pane within {@link #frame}. Panes must have different names, and must not overlap. A pane scrolls if
     * its content is too tall.
     */
    public void pane(String name, Area area, Runnable content) {
        atlas.fit(scale);
        panes.add(area);
        clearPane(area);
        scroll = scrolls.computeIfAbsent(name, unused -> new Scroll());
        if (nk_begin(
                context,
                name,
                rectangle.set(
                        (float) Math.ceil(area.x()), (float) Math.ceil(area.y()), area.width() + 1, area.height() + 1),
                NK_WINDOW_NO_SCROLLBAR)) {
            nk_window_set_scroll(context, 0, scroll.offset());
            content.run();
            showScrollBar(area);
        }
        nk_end(context);
    }

    /** Starts a row of equal cells. */
    public void row(int cells) {
        nk_layout_row_dynamic(context, ROW, cells);
    }

    /**
     * Shows tabs, each as wide as its name needs, in one row or else in two.
     *
     * @return the index of the one that was pressed, or else {@code chosen}
     */
    public int tabs(List<String> names, int chosen) {
        float letters =
                GlyphAtlas.WIDTH * names.stream().mapToInt(String::length).sum();
        int inRow = letters + 2 * Theme.GAP * names.size() <= width() ? names.size() : (names.size() + 1) / 2;
        int pressed = chosen;
        for (int first = 0; first < names.size(); first += inRow) {
            List<String> row = names.subList(first, Math.min(names.size(), first + inRow));
            float text =
                    GlyphAtlas.WIDTH * row.stream().mapToInt(String::length).sum();
            float margin = (width() - text - Theme.GAP * (row.size() - 1)) / row.size();
            nk_layout_row_begin(context, NK_STATIC, ROW, row.size());
            for (int i = 0; i < row.size(); i++) {
                nk_layout_row_push(context, GlyphAtlas.WIDTH * row.get(i).length() + margin);
                pressed = choice(row.get(i), first + i == chosen) ? first + i : pressed;
            }
            nk_layout_row_end(context);
        }
        return pressed;
    }

    /** Shows a button in the next cell, and returns whether it was pressed. */
    public boolean button(String text) {
        return nk_button_label(context, text);
    }

    /** Shows a button that stays lit while it is chosen, and returns whether it was pressed. */
    public boolean choice(String text, boolean chosen) {
        return nk_select_label(context, text, NK_TEXT_CENTERED, chosen) != chosen;
    }

    /** Shows a slider in the next cell, and returns its new value. */
    public float slider(float least, float value, float most, float step) {
        return nk_slide_float(context, least, value, most, step);
    }

    /** Shows one line of text in the next cell. */
    public void label(String text, int rgb) {
        nk_label_colored(context, text, NK_TEXT_LEFT, Theme.set(colour, palette.shown(rgb)));
    }

    /** Shows text across the pane, on as many lines as it needs. */
    public void text(String text, int rgb) {
        List<String> lines = wrap(text, columns(width()));
        Canvas canvas = canvas(lines.size() * LINE);
        for (int i = 0; i < lines.size(); i++) {
            canvas.text(0, i * LINE, lines.get(i), rgb);
        }
    }

    /** Adds a row across the pane, and returns it to be drawn on. */
    public Canvas canvas(float height) {
        nk_layout_row_dynamic(context, height, 1);
        nk_widget(rectangle, context);
        return new Canvas(
                context,
                new Area(rectangle.x(), rectangle.y(), rectangle.w(), rectangle.h()),
                atlas,
                palette,
                this::takeWheel);
    }

    /** Adds a row across the pane, and returns it for smooth shapes to be drawn on. Its units are points. */
    public Sketch sketch(float height) {
        return new Sketch(canvas(height), shapes, 1, 1, 1);
    }

    /** The height that is left in the pane. Measuring it adds a row that is one point high. */
    public float remaining() {
        Canvas mark = canvas(1);
        Area pane = panes.get(panes.size() - 1);
        return Math.max(LINE, pane.y() + pane.height() - mark.area().y() - scroll.offset() - 4 * Theme.GAP);
    }

    /** The width inside the current pane's padding. */
    public float width() {
        return panes.get(panes.size() - 1).width()
                - 2 * context.style().window().padding().x();
    }

    /** Converts points to pixels, giving at least 1. */
    public int pixels(float points) {
        return Math.max(1, Math.round(points * scale));
    }

    /** How many characters fit in a width. */
    public static int columns(float width) {
        return Math.max(1, (int) (width / GlyphAtlas.WIDTH));
    }

    /** Breaks text into lines at spaces, or inside a word that is longer than a line. */
    public static List<String> wrap(String text, int columns) {
        List<String> lines = new ArrayList<>();
        for (String line : text.replace('\t', ' ').split("\n", -1)) {
            String rest = line;
            while (rest.length() > columns) {
                int space = rest.lastIndexOf(' ', columns);
                lines.add(rest.substring(0, space > 0 ? space : columns));
                rest = rest.substring(space > 0 ? space + 1 : columns);
            }
            lines.add(rest);
        }
        return lines;
    }

    @Override
    public void close() {
        nk_free(context);
        atlas.close();
        painter.close();
        shapes.close();
        pen.close();
        List.of(context, rectangle, colour).forEach(struct -> struct.free());
        MemoryUtil.memFree(memory);
    }

    /** With no GPU, this is several times as quick as a background that Nuklear blends in from its texture. */
    private void clearPane(Area area) {
        int left = Math.round((float) Math.ceil(area.x()) * scale);
        int top = Math.round((float) Math.ceil(area.y()) * scale);
        Size size = new Size(pixels(area.width() + 1), pixels(area.height() + 1));
        clear(new SideBySide.Area(left, pixels.height() - top - size.height(), size), palette.shown(Colours.PANEL));
    }

    private int takeWheel() {
        int clicks = (int) wheel;
        wheel %= 1;
        return clicks;
    }

    /** Measures what has been laid out in a pane, and if it is too tall draws a bar and follows the pointer. */
    private void showScrollBar(Area pane) {
        scroll.fit(pane.height(), canvas(1).area().y() + scroll.offset() - pane.y() + Theme.GAP);
        if (!scroll.needed()) {
            return;
        }
        nk_push_scissor(
                Objects.requireNonNull(nk_window_get_canvas(context)),
                rectangle.set(pane.x(), pane.y(), pane.width(), pane.height()));
        Canvas whole = new Canvas(context, pane, atlas, palette, this::takeWheel);
        float left = pane.width() - BAR_WIDTH;
        whole.fill(left, 0, BAR_WIDTH, pane.height(), Colours.BUTTON);
        whole.fill(left, scroll.thumbTop(), BAR_WIDTH, scroll.thumbHeight(), Colours.QUIET);
        scroll.turnWheel(whole.wheel());
        rectangle.set(pane.x() + left - 2, pane.y(), BAR_WIDTH + 2, pane.height());
        if (nk_input_has_mouse_click_down_in_rect(context.input(), NK_BUTTON_LEFT, rectangle, true)) {
            scroll.dragThumbTo(pointerY - pane.y());
        }
    }
}
