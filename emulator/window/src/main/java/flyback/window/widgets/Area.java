package flyback.window.widgets;

/** A rectangle in points, from the top left. */
public record Area(float x, float y, float width, float height) {}
