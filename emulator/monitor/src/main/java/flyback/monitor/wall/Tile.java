package flyback.monitor.wall;

import flyback.signal.picture.AspectRatio;
import flyback.signal.xy.Extent;

/**
 * One monitor of a wall, and the part of the picture that it shows. The whole picture is stretched over the whole wall,
 * and none of it is lost behind a mullion.
 *
 * @param column counted from 0 at the left
 * @param row counted from 0 at the bottom
 */
public record Tile(Wall wall, int column, int row) {
    /** Where a place in the source's coordinates is on this monitor, in its own pixels. It may be outside them. */
    public double x(Extent source, double x) {
        return (source.pictureX(x, AspectRatio.STANDARD) + 1) / 2 * wall.width() - column * Wall.MONITOR.width() - 0.5;
    }

    /** The same for y. */
    public double y(Extent source, double y) {
        return (source.pictureY(y, AspectRatio.STANDARD) + 1) / 2 * wall.height() - row * Wall.MONITOR.height() - 0.5;
    }

    /** Converts this monitor's picture coordinate, from -1 to 1, to the whole wall's. */
    public double wallX(double pictureX) {
        return (pictureX + 1 + 2 * column) / wall.columns() - 1;
    }

    /** The same for y. */
    public double wallY(double pictureY) {
        return (pictureY + 1 + 2 * row) / wall.rows() - 1;
    }

    /** Whether it is the first in reading order. */
    public boolean isFirst() {
        return column == 0 && row == wall.rows() - 1;
    }

    /** For a person, who counts from 1 at the top left. */
    public String place() {
        return "column " + (column + 1) + ", row " + (wall.rows() - row);
    }
}
