package flyback.window;

import flyback.signal.picture.Size;
import flyback.window.inspector.Inspector;
import flyback.window.widgets.Widgets;

/** Limits the size of text to what a window has room for. */
final class TextScale {
    /** The most of the window's width that larger text may give to the inspector. */
    private static final float INSPECTOR_SHARE = 2 / 3f;

    /** Beside the inspector, this makes a caption's smaller line a little larger than the inspector's own text. */
    private static final float CAPTION_BESIDE_INSPECTOR = 1.25f;

    private TextScale() {}

    /** The size of captions, as a multiple of theirs in a rendered picture, given that of the other text. */
    static float ofCaptions(float text, boolean inspecting) {
        return inspecting ? CAPTION_BESIDE_INSPECTOR * text : text;
    }

    /** The size to draw at, as a multiple of the usual size, which is the least. The window's size is in pixels. */
    static float of(int percent, Size window, boolean inspecting) {
        float room = INSPECTOR_SHARE * window.width() / (Inspector.WIDTH * Widgets.scaleFor(window));
        return inspecting ? Math.max(1, Math.min(percent / 100f, room)) : percent / 100f;
    }
}
