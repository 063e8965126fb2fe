package flyback.toolchain.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A random animation, as a list of steps that can be run in assembly or in Java. It knows where each of its pictures is
 * finished, which the checker is never told.
 *
 * @param waiting how it waits before each picture, and before each flip
 * @param rowDelay the pause after each row or shape, in microseconds
 * @param sums the time spent computing before each picture is drawn, in microseconds
 */
record Animation(
        boolean interlaced,
        Technique technique,
        Wait waiting,
        int row,
        Flip flip,
        Colours colours,
        int rowDelay,
        int sums,
        int stride) {
    static final int WIDTH = 96;
    static final int HEIGHT = 80;

    /** As a row to wait for: the start of vertical blanking. */
    static final int RETRACE = -1;

    private static final int OFFSCREEN = 4;

    /** How a picture is drawn. */
    enum Technique {
        CLEAR_AND_DRAW,
        ERASE_AND_DRAW,
        ROWS_DOWN,
        ROWS_UP,
        HORIZON,
        COPY
    }

    /** How the program waits for its row. Assembly has no interrupts, and waits as {@link #INSTRUCTION} instead. */
    enum Wait {
        NONE,
        INSTRUCTION,
        POLL,
        SLEEP,
        INTERRUPT
    }

    /** How a picture gets to the screen. */
    enum Flip {
        NONE,
        SWAP,
        SWAP_NOW,
        PAGE,
        START
    }

    /** What is done to the lookup table after each wait. */
    enum Colours {
        UNTOUCHED,
        SHOWN_ENTRY,
        UNUSED_ENTRY
    }

    /** One instruction, in assembly's words; or "await", "pause" or "sums", which differ between the languages. */
    record Step(String verb, int... operands) {}

    static Animation random(Random random) {
        Technique technique = pick(random, Technique.values());
        // Rows make a long program in assembly, so their pictures come less often.
        int leastSums = technique == Technique.ROWS_DOWN || technique == Technique.ROWS_UP ? 2900 : 1300;
        return new Animation(
                random.nextInt(5) == 0,
                technique,
                pick(random, Wait.values()),
                random.nextBoolean() ? RETRACE : random.nextInt(5, HEIGHT - 5),
                random.nextBoolean() ? Flip.NONE : pick(random, Flip.values()),
                random.nextInt(3) > 0 ? Colours.UNTOUCHED : pick(random, Colours.values()),
                random.nextBoolean() ? 0 : random.nextInt(1, 400),
                random.nextInt(3) > 0 ? random.nextInt(leastSums, 3000) : random.nextInt(3000, 40_000),
                // A ramp that moves up by one line of a field has no edge where it is cut, as the manual says.
                random.nextInt(3, 14));
    }

    /** A small screen that is refreshed about 60 times a second. */
    String mode() {
        return interlaced ? "0.33 96 100 104 110 80 84 88 101 interlace" : "0.66 96 100 104 110 80 84 88 100";
    }

    int pages() {
        return flip == Flip.NONE ? 1 : 2;
    }

    /** The steps that make a picture and show it. The step "finished" marks where its drawing is complete. */
    List<Step> picture(int number) {
        List<Step> steps = new ArrayList<>();
        int page = flip == Flip.NONE ? 0 : (number + 1) % 2;
        steps.add(new Step("sums", sums));
        if (flip == Flip.NONE) {
            awaitAndColour(number, steps);
        }
        steps.add(new Step("page", page));
        draw(number, page, steps);
        steps.add(new Step("finished"));
        if (flip != Flip.NONE && flip != Flip.SWAP) {
            awaitAndColour(number, steps);
        }
        switch (flip) {
            case NONE -> {}
            case SWAP -> steps.add(new Step("swap"));
            case SWAP_NOW -> steps.add(new Step("swap now"));
            case PAGE -> steps.add(new Step("video page,", page));
            case START -> steps.add(new Step("video start,", page * WIDTH * HEIGHT));
        }
        return steps;
    }

    private void awaitAndColour(int number, List<Step> steps) {
        steps.add(new Step("await"));
        if (colours != Colours.UNTOUCHED) {
            // The rest of the line's blanking goes by first.
            steps.add(new Step("pause", 60));
            steps.add(new Step("lut", colours == Colours.SHOWN_ENTRY ? 2 : 200, 0x00F000 + number % 256));
        }
    }

    private void draw(int number, int page, List<Step> steps) {
        switch (technique) {
            case CLEAR_AND_DRAW -> {
                steps.add(new Step("clear"));
                sprites(number, false, steps);
            }
            case ERASE_AND_DRAW -> {
                sprites(number - pages(), true, steps);
                sprites(number, false, steps);
            }
            case ROWS_DOWN, ROWS_UP -> {
                for (int i = 0; i < HEIGHT; i++) {
                    int y = technique == Technique.ROWS_UP ? i : HEIGHT - 1 - i;
                    steps.add(new Step("color", 16 + (number * stride + y) % 180));
                    steps.add(new Step("rect", 0, y, WIDTH, 1));
                    steps.add(new Step("pause", rowDelay));
                }
            }
            case HORIZON -> {
                int ground = 25 + Math.abs(number % 60 - 30);
                steps.add(new Step("color", 16 + number * stride % 90));
                steps.add(new Step("rect", 0, 0, WIDTH, ground));
                steps.add(new Step("color", 110 + number * stride % 89));
                steps.add(new Step("rect", 0, ground, WIDTH, HEIGHT - ground));
            }
            case COPY -> {
                steps.add(new Step("page", OFFSCREEN));
                steps.add(new Step("clear"));
                sprites(number, false, steps);
                steps.add(new Step("page", page));
                steps.add(new Step("copy", OFFSCREEN, 0, 0, WIDTH, HEIGHT, 0, 0));
            }
        }
    }

    /** A small square near the top, a tall bar and a small square near the bottom, none of which overlap. */
    private void sprites(int number, boolean erase, List<Step> steps) {
        int x = Math.floorMod(number * stride, 79);
        int[][] rectangles = {{x, 72, 6, 6}, {80 - x, 10, 12, 60}, {x + 3, 1, 7, 5}};
        for (int i = 0; i < rectangles.length; i++) {
            steps.add(new Step("color", erase ? 0 : 1 + i));
            steps.add(new Step("rect", rectangles[i]));
            steps.add(new Step("pause", rowDelay));
        }
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
