package flyback.graphics;

/**
 * The stylus, while it is on the tablet or just above it. The tablet is mapped onto the screen.
 *
 * @param x pixels from the left, in steps of 1/16. A whole number is the middle of a column
 * @param y pixels from the bottom, in steps of 1/16. A whole number is the middle of a row
 * @param pressure from 0, while the stylus hovers, to 255
 */
public record Stylus(double x, double y, int pressure) {}
