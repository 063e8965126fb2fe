package flyback.window.widgets;

import static org.lwjgl.nuklear.Nuklear.NK_BUTTON_LEFT;
import static org.lwjgl.nuklear.Nuklear.nk_draw_image;
import static org.lwjgl.nuklear.Nuklear.nk_draw_text;
import static org.lwjgl.nuklear.Nuklear.nk_fill_rect;
import static org.lwjgl.nuklear.Nuklear.nk_image_id;
import static org.lwjgl.nuklear.Nuklear.nk_input_has_mouse_click_down_in_rect;
import static org.lwjgl.nuklear.Nuklear.nk_input_is_mouse_pressed;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_canvas;

import flyback.signal.picture.Rgb;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import org.joml.Vector2f;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkCommandBuffer;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkImage;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;

/**
 * A part of a pane to draw on, valid for one frame. Positions are in points from its top left, and colours are
 * 0xRRGGBB.
 */
public final class Canvas {
    private final NkContext context;
    private final NkCommandBuffer out;
    private final Area area;
    private final GlyphAtlas atlas;
    private final Palette palette;
    private final IntSupplier wheel;

    Canvas(NkContext context, Area area, GlyphAtlas atlas, Palette palette, IntSupplier wheel) {
        this.palette = palette;
        this.context = context;
        this.area = area;
        this.atlas = atlas;
        this.wheel = wheel;
        out = Objects.requireNonNull(nk_window_get_canvas(context));
    }

    public float width() {
        return area.width();
    }

    public float height() {
        return area.height();
    }

    public void fill(float x, float y, float width, float height, int rgb) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            nk_fill_rect(
                    out,
                    place(stack, x, y, Math.max(1, width), Math.max(1, height)),
                    0,
                    Theme.set(NkColor.malloc(stack), palette.shown(rgb)));
        }
    }

    /** Draws a square centred on a position, with a dark edge so that it shows on any background. */
    public void mark(float x, float y, float size, int rgb) {
        fill(x - size / 2 - 1, y - size / 2 - 1, size + 2, size + 2, Colours.WELL);
        fill(x - size / 2, y - size / 2, size, size, rgb);
    }

    /** Draws text with its top left at a position, cut off at the edge of the canvas. Returns the x of its end. */
    public float text(float x, float y, String text, int rgb) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            String fits =
                    text.substring(0, Math.min(text.length(), (int) (Math.max(0, width() - x + 1) / atlas.advance())));
            NkColor colour = Theme.set(NkColor.malloc(stack), palette.shown(rgb));
            nk_draw_text(out, place(stack, x, y, width() - x + 2, Widgets.LINE), fits, atlas.font(), colour, colour);
            return x + fits.length() * atlas.advance();
        }
    }

    /** The width of a line of text. */
    public float widthOf(String text) {
        return text.length() * atlas.advance();
    }

    /** Draws a colour swatch and its label. Returns the x at which the next item may begin. */
    public float legendItem(float x, float y, String text, int rgb) {
        fill(x, y + 3, 12, 12, rgb);
        return text(x + 17, y, text, Colours.TEXT) + 14;
    }

    public void image(float x, float y, float width, float height, Texture texture) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NkImage image = nk_image_id(texture.id(), NkImage.calloc(stack));
            nk_draw_image(out, place(stack, x, y, width, height), image, Theme.set(NkColor.malloc(stack), Rgb.WHITE));
        }
    }

    /** Where the pointer is, if it is on the canvas. */
    public Optional<Vector2f> pointer() {
        NkVec2 at = context.input().mouse().pos();
        Vector2f within = new Vector2f(at.x() - area.x(), at.y() - area.y());
        return Optional.of(within).filter(p -> p.x >= 0 && p.y >= 0 && p.x < width() && p.y < height());
    }

    /** Where the left button was pressed in this frame, if that was on the canvas. */
    public Optional<Vector2f> click() {
        return pointer().filter(unused -> nk_input_is_mouse_pressed(context.input(), NK_BUTTON_LEFT));
    }

    /** The pointer's x, within the canvas's width, while the left button is held after a press on the canvas. */
    public OptionalDouble drag() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            return nk_input_has_mouse_click_down_in_rect(
                            context.input(), NK_BUTTON_LEFT, place(stack, 0, 0, width(), height()), true)
                    ? OptionalDouble.of(Math.max(
                            0, Math.min(width(), context.input().mouse().pos().x() - area.x())))
                    : OptionalDouble.empty();
        }
    }

    /**
     * The clicks of the wheel in this frame, with up positive; 0 unless the pointer is on the canvas. The pane does not
     * scroll by clicks that a canvas has taken.
     */
    public int wheel() {
        return pointer().isPresent() ? wheel.getAsInt() : 0;
    }

    /** The 0xRRGGBB that the theme draws for a colour. */
    int shown(int colour) {
        return palette.shown(colour);
    }

    NkCommandBuffer commands() {
        return out;
    }

    Area area() {
        return area;
    }

    private NkRect place(MemoryStack stack, float x, float y, float width, float height) {
        return NkRect.malloc(stack).set(area.x() + x, area.y() + y, width, height);
    }
}
