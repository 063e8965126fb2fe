package flyback.window.widgets;

import static org.lwjgl.nuklear.Nuklear.NK_BUTTON_LEFT;
import static org.lwjgl.nuklear.Nuklear.nk_draw_image;
import static org.lwjgl.nuklear.Nuklear.nk_draw_text;
import static org.lwjgl.nuklear.Nuklear.nk_fill_rect;
import static org.lwjgl.nuklear.Nuklear.nk_image_id;
import static org.lwjgl.nuklear.Nuklear.nk_input_is_mouse_pressed;
import static org.lwjgl.nuklear.Nuklear.nk_window_get_canvas;

import flyback.signal.picture.Rgb;
import java.util.Objects;
import java.util.Optional;
import org.joml.Vector2f;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkCommandBuffer;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.nuklear.NkImage;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;

/** A part of a pane to draw on, for one frame. Places are in points from its top left. */
public final class Canvas {
    private final NkContext context;
    private final NkCommandBuffer out;
    private final Area area;
    private final GlyphAtlas atlas;
    private final int wheel;

    Canvas(NkContext context, Area area, GlyphAtlas atlas, int wheel) {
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
                    Theme.set(NkColor.malloc(stack), rgb));
        }
    }

    /** A square with a dark edge, which shows on any ground. */
    public void mark(float x, float y, float size, int rgb) {
        fill(x - size / 2 - 1, y - size / 2 - 1, size + 2, size + 2, Colours.WELL);
        fill(x - size / 2, y - size / 2, size, size, rgb);
    }

    /** Writes from the top left of the first character, as far as the canvas goes, and returns where it ended. */
    public float text(float x, float y, String text, int rgb) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            String fits =
                    text.substring(0, Math.min(text.length(), (int) (Math.max(0, width() - x + 1) / atlas.advance())));
            NkColor colour = Theme.set(NkColor.malloc(stack), rgb);
            nk_draw_text(out, place(stack, x, y, width() - x + 2, Widgets.LINE), fits, atlas.font(), colour, colour);
            return x + fits.length() * atlas.advance();
        }
    }

    /** One item of a legend. Returns where the next may begin. */
    public float key(float x, float y, String text, int rgb) {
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

    public Optional<Vector2f> click() {
        return pointer().filter(unused -> nk_input_is_mouse_pressed(context.input(), NK_BUTTON_LEFT));
    }

    /** Clicks of the wheel while the pointer is on it; up is positive. */
    public int wheel() {
        return pointer().isPresent() ? wheel : 0;
    }

    Area area() {
        return area;
    }

    private NkRect place(MemoryStack stack, float x, float y, float width, float height) {
        return NkRect.malloc(stack).set(area.x() + x, area.y() + y, width, height);
    }
}
