package flyback.monitor.wall;

import flyback.signal.refusal.Refusal;
import flyback.signal.xy.Extent;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How many monitors a media wall has across and down. Each shows {@link #MONITOR}'s pixels. */
public record Wall(int columns, int rows) {
    /** The most monitors each way. */
    public static final int LARGEST = 5;

    /** The pixels of one monitor. */
    public static final Extent MONITOR = new Extent(640, 480, false);

    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");

    /** Reads columns and rows, such as {@code 3x2}, and throws a {@link Refusal} if no wall has them. */
    public static Wall parse(String text) {
        Matcher match = SYNTAX.matcher(text);
        if (!match.matches()) {
            throw new Refusal("'" + text + "' is not a wall; write COLUMNSxROWS, such as 3x3");
        }
        Wall wall = new Wall(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
        if (Math.min(wall.columns, wall.rows) < 1 || Math.max(wall.columns, wall.rows) > LARGEST) {
            throw new Refusal("the wall is " + text + ", and must have from 1 to " + LARGEST + " monitors each way");
        }
        return wall;
    }

    /** In pixels. */
    public int width() {
        return columns * MONITOR.width();
    }

    /** In pixels. */
    public int height() {
        return rows * MONITOR.height();
    }

    /** Its monitors in reading order. */
    public List<Tile> tiles() {
        return IntStream.range(0, columns * rows)
                .mapToObj(index -> new Tile(this, index % columns, rows - 1 - index / columns))
                .toList();
    }
}
