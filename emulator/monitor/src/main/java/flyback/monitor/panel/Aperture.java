package flyback.monitor.panel;

/**
 * The part of a cell that gives light. Lengths are shares of the cell's pitch.
 *
 * @param width of one emitter's area
 * @param radius of its corners; half the width and height make a disc
 */
public record Aperture(Layout layout, float width, float height, float radius) {
    /** Where the emitters lie in a cell. */
    public enum Layout {
        /** All in one area, in the middle. */
        SINGLE,
        /** Red, green and blue side by side. */
        STRIPES,
        /** The first emitter is the gap between the cells, which is not driven. The others share the middle. */
        SURROUNDED
    }

    /** The share of a cell that one such area covers. */
    public float area() {
        return width * height - (4 - (float) Math.PI) * radius * radius;
    }

    /** Whether an emitter gives light at a place, measured from the middle of the cell, from -0.5 to 0.5. */
    public boolean covers(int emitter, float x, float y) {
        return switch (layout) {
            case SINGLE -> contains(x, y);
            case STRIPES -> contains(x - (emitter - 1) / 3f, y);
            case SURROUNDED -> contains(x, y) != (emitter == 0);
        };
    }

    private boolean contains(float x, float y) {
        float across = Math.max(0, Math.abs(x) - width / 2 + radius);
        float up = Math.max(0, Math.abs(y) - height / 2 + radius);
        return across * across + up * up <= radius * radius;
    }
}
