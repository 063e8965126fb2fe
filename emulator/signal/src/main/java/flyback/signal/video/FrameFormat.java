package flyback.signal.video;

/**
 * Where the picture lies in the lines of a video signal. A source is built from one, and a monitor arrives at its own
 * by measuring; it never travels on the cable.
 *
 * <p>A line begins with its horizontal blanking and a field with its vertical blanking, so each ends with its last dot
 * of picture. <em>Lines</em> count time from the start of the frame. <em>Scans</em> count the picture's lines from the
 * top of the screen, with the fields woven. The upper field comes first, and has the odd line if there is one.
 *
 * @param lineDots dots in a whole line
 * @param frameLines lines in a whole frame
 * @param fields 2 with interlace, and otherwise 1
 * @param upperBlankLines lines of blanking before the picture of the first field
 */
public record FrameFormat(
        int lineDots, int pictureDots, int frameLines, int pictureLines, int fields, int upperBlankLines) {
    /** In dots at each side and in lines above and below, where the porches have room: the VGA's, in VESA DMT. */
    private static final int BORDER = 8;

    public int blankingDots() {
        return lineDots - pictureDots;
    }

    public long frameDots() {
        return (long) lineDots * frameLines;
    }

    /** The width of the border at each side. It takes at most a third of the blanking. */
    public int borderDots() {
        return Math.min(BORDER, blankingDots() / 3);
    }

    /** The height of the border above and below, in scans. It takes at most a third of the blanking. */
    public int borderLines() {
        return Math.min(BORDER, (frameLines - pictureLines) / 3) / fields * fields;
    }

    /** The line on which a field's blanking begins. */
    public int fieldStart(int field) {
        return field == 0 ? 0 : upperBlankLines + (pictureLines + 1) / 2;
    }

    /** The first line of a field's picture. */
    public int firstVisible(int field) {
        return field == 0 ? upperBlankLines : frameLines - pictureLines / 2;
    }

    public int fieldOf(int line) {
        return fields == 2 && line >= fieldStart(1) ? 1 : 0;
    }

    public boolean beginsField(int line) {
        return line == fieldStart(fieldOf(line));
    }

    public boolean visible(int line) {
        return line >= firstVisible(fieldOf(line));
    }

    /** The line before another, which may be in the frame before. */
    public int lineBefore(int line) {
        return (line == 0 ? frameLines : line) - 1;
    }

    /**
     * The scan that a line makes. The raster is taken to go on past the picture: the last lines of vertical blanking
     * make the negative scans of the top border, and the earlier ones go on below the picture of the field before.
     */
    public int scanOf(int line) {
        int field = fieldOf(line);
        int scan = (line - firstVisible(field)) * fields + field;
        if (scan >= 0 || scan >= -borderLines()) {
            return scan;
        }
        int before = fields - 1 - field;
        int linesOfBefore = (pictureLines + fields - 1 - before) / fields;
        return (line - fieldStart(field) + linesOfBefore) * fields + before;
    }

    /** Whether a line belongs to the picture or to its border. */
    public boolean onScreen(int line) {
        return scanOf(line) < pictureLines + borderLines();
    }

    /**
     * How high a beam that follows this format is, in scans from the bottom, so many dots into a line. It climbs evenly
     * during vertical blanking, and steps down during horizontal blanking.
     */
    public double heightAt(int line, int intoLine) {
        int field = fieldOf(line);
        int top = pictureLines - 1;
        if (!visible(line)) {
            return (top - field)
                    * (line - fieldStart(field) + intoLine / (double) lineDots)
                    / (firstVisible(field) - fieldStart(field));
        }
        double stepLeft = line == firstVisible(field) ? 0 : Math.max(0, 1 - intoLine / (double) blankingDots());
        return top - scanOf(line) + fields * stepLeft;
    }
}
