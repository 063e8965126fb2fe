package flyback.toolchain.reference;

import java.util.ArrayList;
import java.util.List;

/** Where the beam is in one mode, and when. It counts one dot at a time. */
final class PlainScan {
    /** In place of a scan: the line is not on the face. */
    static final int DARK = Integer.MIN_VALUE;

    /**
     * A line of a frame.
     *
     * @param scan counted down from the top of the picture, so the border above has negative ones; or {@link #DARK}
     * @param first whether a field, and so its vertical blanking, begins with it
     */
    record Line(int scan, boolean visible, boolean first) {}

    final Board board;

    /** When this mode began, in picoseconds. */
    final long origin;

    /** Dots since the line began. It begins with its blanking. */
    int across;

    private final List<Line> lines = new ArrayList<>();
    private int down;
    private long dot;

    PlainScan(Board board, long origin) {
        this.board = board;
        this.origin = origin;
        int fields = board.fields();
        for (int field = 0; field < fields; field++) {
            int blank = (board.blankScans() + field) / fields;
            int fieldBefore = fields - 1 - field;
            int lastBefore = board.scans() - 1 - Math.floorMod(board.scans() - 1 - fieldBefore, fields);
            for (int i = 0; i < blank; i++) {
                int above = field - fields * (blank - i);
                int below = lastBefore + fields * (i + 1);
                int scan = above >= -board.borderLines()
                        ? above
                        : below < board.scans() + board.borderLines() ? below : DARK;
                lines.add(new Line(scan, false, i == 0));
            }
            for (int scan = field; scan < board.scans(); scan += fields) {
                lines.add(new Line(scan, true, false));
            }
        }
    }

    /** When the next dot begins, in picoseconds. */
    long time() {
        return origin + dot * 1_000_000_000L / board.kilohertz();
    }

    Line line() {
        return lines.get(down);
    }

    Line lineBefore() {
        return lines.get(Math.floorMod(down - 1, lines.size()));
    }

    int row() {
        return board.height() - 1 - line().scan() * board.height() / board.scans();
    }

    /** Negative in horizontal blanking. */
    int column() {
        return across - board.blankDots();
    }

    boolean inPicture() {
        return line().visible() && column() >= 0;
    }

    boolean beginsField() {
        return across == 0 && line().first();
    }

    boolean beginsRow(int y) {
        return across == 0 && line().visible() && line().scan() == board.firstScan(y);
    }

    /** Whether this field has come to a row, and to a column of it unless that is negative. */
    boolean hasReached(int y, int x) {
        int past = line().visible() ? Math.floorDiv(line().scan() - board.firstScan(y), board.fields()) : -1;
        return past > 0 || (past == 0 && (x < 0 || column() >= x));
    }

    /** Moves on by a dot, and says whether that ended a frame. */
    boolean step() {
        dot++;
        across = (across + 1) % (board.width() + board.blankDots());
        down = across == 0 ? (down + 1) % lines.size() : down;
        return across == 0 && down == 0;
    }
}
