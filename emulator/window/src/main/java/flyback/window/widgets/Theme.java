package flyback.window.widgets;

import static org.lwjgl.nuklear.Nuklear.NK_COLOR_BORDER;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_BUTTON_ACTIVE;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_BUTTON_HOVER;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_COUNT;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_SELECT_ACTIVE;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_SLIDER_CURSOR;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_SLIDER_CURSOR_ACTIVE;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_SLIDER_CURSOR_HOVER;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_TEXT;
import static org.lwjgl.nuklear.Nuklear.NK_COLOR_WINDOW;
import static org.lwjgl.nuklear.Nuklear.nk_style_from_table;

import flyback.signal.picture.Rgb;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.system.MemoryStack;

/** Styles Nuklear's widgets with {@link Colours}. */
final class Theme {
    /** Between widgets, in points. */
    static final float GAP = 4;

    private Theme() {}

    static void apply(NkContext context, Palette palette) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NkColor.Buffer table = NkColor.calloc(NK_COLOR_COUNT, stack);
            for (int part = 0; part < NK_COLOR_COUNT; part++) {
                set(table.get(part), palette.shown(colourOf(part)));
            }
            nk_style_from_table(context, table);
        }
        // Widgets clears each pane itself.
        context.style().window().fixed_background().data().color().a((byte) 0);
        context.style().window().padding().set(10, 8);
        context.style().window().spacing().set(GAP, GAP);
        context.style().window().scrollbar_size().set(0, 0);

        set(
                context.style().slider().bar_normal(),
                palette.shown(palette == Palette.STANDARD ? Colours.BUTTON : Colours.QUIET));
        context.style().button().rounding(0).border(0).padding().set(0, 0);
        context.style().selectable().padding().set(0, 0);
        context.style().slider().bar_height(6).rounding(0);
    }

    static NkColor set(NkColor colour, int rgb) {
        return colour.set((byte) Rgb.red(rgb), (byte) Rgb.green(rgb), (byte) Rgb.blue(rgb), (byte) 0xFF);
    }

    private static int colourOf(int part) {
        return switch (part) {
            case NK_COLOR_TEXT, NK_COLOR_SLIDER_CURSOR_HOVER, NK_COLOR_SLIDER_CURSOR_ACTIVE -> Colours.TEXT;
            case NK_COLOR_WINDOW -> Colours.PANEL;
            case NK_COLOR_BUTTON_HOVER, NK_COLOR_BORDER -> Colours.HOVER;
            case NK_COLOR_BUTTON_ACTIVE, NK_COLOR_SELECT_ACTIVE -> Colours.CHOSEN;
            case NK_COLOR_SLIDER_CURSOR -> Colours.BLUE;
            default -> Colours.BUTTON;
        };
    }
}
