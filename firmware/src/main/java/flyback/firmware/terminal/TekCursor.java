package flyback.firmware.terminal;

/**
 * The position of a Tektronix 4014's beam, on the 4096-wide grid, and how text moves it. Nothing scrolls: from the
 * bottom line, text continues at the top of the other margin.
 */
final class TekCursor {
    static final int WIDTH = 4096;
    static final int HEIGHT = 3120;

    private static final int HOME_Y = 3071;
    private static final int SECOND_MARGIN = WIDTH / 2;

    /** The width and height of a cell, for each of the four sizes. */
    private static final int[][] CELLS = {{56, 88}, {51, 82}, {34, 53}, {31, 48}};

    private int x;
    private int y;
    private int margin;
    private int size;

    TekCursor() {
        home();
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    int cellWidth() {
        return CELLS[size][0];
    }

    void setSize(int number) {
        size = number;
    }

    void moveTo(int newX, int newY) {
        x = newX;
        y = newY;
    }

    /** The top line is lowered so that its capitals are on the screen. */
    void home() {
        margin = 0;
        moveTo(0, topLine());
    }

    void forward() {
        x += cellWidth();
        if (x >= WIDTH) {
            carriageReturn();
            lineFeed();
        }
    }

    void back() {
        x -= cellWidth();
        if (x < 0) {
            x = (WIDTH - 1) / cellWidth() * cellWidth();
            lineUp();
        }
    }

    void carriageReturn() {
        x = margin;
    }

    void lineFeed() {
        y -= CELLS[size][1];
        if (y < 0) {
            y = topLine();
            swapMargin();
        }
    }

    void lineUp() {
        y += CELLS[size][1];
        if (y >= HEIGHT) {
            y = topLine() % CELLS[size][1];
            swapMargin();
        }
    }

    private void swapMargin() {
        margin = SECOND_MARGIN - margin;
        x = x % SECOND_MARGIN + margin;
    }

    private int topLine() {
        return Math.min(HOME_Y, HEIGHT - 1 - cellWidth());
    }
}
