package flyback.graphics;

/**
 * The stylus, while it is on the tablet or just above it. The tablet is mapped onto the screen.
 *
 * @param x in pixels, to a sixteenth; a whole number is the middle of a column
 * @param y likewise, from the bottom
 * @param pressure from 0, while it hovers, to 255
 */
public record Stylus(double x, double y, int pressure) {}
