package flyback.firmware.services;

import java.util.List;

/**
 * What the logical input devices show of their measures, in pixels. It is drawn over the program's picture, and leaves
 * no trace in it.
 *
 * @param color the pixel value, which a raster combines with the picture by exclusive or; -1 for that of power-on
 */
public record EchoPicture(int color, List<Polyline> lines, List<Label> labels) {
    /** Lines through some points, given as x and y of each in turn. */
    public record Polyline(List<Integer> xy) {}

    /** Text, from the left end of its baseline. */
    public record Label(int x, int y, String text) {}

    public boolean isEmpty() {
        return lines.isEmpty() && labels.isEmpty();
    }
}
