package flyback.window.widgets;

/** How far a pane whose content is too tall for it has been scrolled. Sizes are in points. */
final class Scroll {
    /** How far one click of the wheel goes. */
    private static final float CLICK = 3 * GlyphAtlas.HEIGHT;

    /** Content may reach this far past the pane without a bar, since it ends in padding. */
    private static final float SLACK = 8;

    private float visible = 1;
    private float content = 1;
    private float offset;

    /** Takes the heights of the pane and of all that is in it. */
    void fit(float paneHeight, float contentHeight) {
        visible = paneHeight;
        content = contentHeight > paneHeight + SLACK ? contentHeight : paneHeight;
        moveTo(offset);
    }

    boolean needed() {
        return content > visible;
    }

    /** The height of the content that is above the pane. */
    int offset() {
        return Math.round(offset);
    }

    /** Up is positive. */
    void turnWheel(int clicks) {
        moveTo(offset - clicks * CLICK);
    }

    /** Brings the middle of the thumb as near as it can go to a place, measured from the top of the pane. */
    void dragThumbTo(float y) {
        moveTo(y / visible * content - visible / 2);
    }

    float thumbTop() {
        return offset / content * visible;
    }

    float thumbHeight() {
        return visible / content * visible;
    }

    private void moveTo(float wanted) {
        offset = Math.max(0, Math.min(content - visible, wanted));
    }
}
