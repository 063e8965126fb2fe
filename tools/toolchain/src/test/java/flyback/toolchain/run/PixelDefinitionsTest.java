package flyback.toolchain.run;

import static flyback.toolchain.Programs.finish;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares whole pages with a definition that gives the value of each pixel by itself. */
class PixelDefinitionsTest {
    private static final int WIDTH = 64;
    private static final int HEIGHT = 56;

    /** What a definition gives for a pixel that is too near a curved boundary to be sure of. */
    private static final int EITHER = -1;

    /** Draws an L, whose lines in the font's units go from (0, 8) to (0, 0) to (6, 0), five times that size. */
    private static final String LARGE_L = "~textheight 45~text 12, 8, \"L\"";

    private static Picture page(String statements) {
        return finish(".mode 4 64 68 72 80 56 58 60 64\n" + statements.replace('~', '\n'))
                .controller()
                .shownPage();
    }

    private static void assertPage(String statements, IntBinaryOperator definition) {
        Picture page = page(statements);
        List<String> wrong = new ArrayList<>();
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int expected = definition.applyAsInt(x, y);
                if (expected != EITHER && page.at(x, y) != expected) {
                    wrong.add(x + "," + y + " is " + page.at(x, y) + " and not " + expected);
                }
            }
        }
        assertThat(wrong).as(statements).isEmpty();
    }

    private static boolean inRectangle(int x, int y, int left, int bottom, int width, int height) {
        return x >= left && x < left + width && y >= bottom && y < bottom + height;
    }

    // An outline character's lines are 0.15 of its height wide, or 0.21 if bold. A bold stroke character's are 0.11.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "font outline | 0.15 | 7 | 0 | 0",
                "font outline~bold on | 0.21 | 7 | 0 | 0",
                "font outline~edge 3, 2, solid | 0.15 | 7 | 2 | 3",
                "font outline~edge 3, 2, solid~op xor | 0.15 | 7 | 2 | 3",
                "font outline~edge 3, 2, solid~interior hollow | 0.15 | 0 | 2 | 3",
                "font outline~interior hollow | 0.15 | 0 | 1 | 7",
                "font outline~pattern define 1, 1, 4~pattern 1~interior pattern~edge 3, 1, solid | 0.15 | 4 | 1 | 3",
                "font stroke~bold on | 0.11 | 7 | 0 | 0",
                "font stroke | 0.01 | 7 | 0 | 0"
            })
    void aCharacterIsThePixelsNearItsLinesWithAnyEdgeAroundThem(
            String style, double weight, int inside, int edgeWidth, int edge) {
        double half = 45 * weight / 2;
        assertPage(style + LARGE_L, (x, y) -> {
            double distance = Math.min(Line2D.ptSegDist(12, 48, 12, 8, x, y), Line2D.ptSegDist(12, 8, 42, 8, x, y));
            if (Math.abs(distance - half) < 0.2 || Math.abs(distance - half - edgeWidth) < 0.2) {
                return EITHER;
            }
            return distance < half ? inside : distance < half + edgeWidth ? edge : 0;
        });
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, off", "0, -1, off", "1, 0, off", "3, 4, off", "-5, 12, off", "0, 1, on", "3, 4, on"})
    void aBitmapCharacterTurnsAndLeansAboutTheStartOfItsBaseline(int upX, int upY, String italic) {
        String text = "textheight 18~text 32, 28, \"F\"";
        Picture upright = page(text);
        assertThat(upright.pixels()).contains(7);
        double length = Math.hypot(upX, upY);
        assertPage("textup " + upX + ", " + upY + "~italic " + italic + "~" + text, (x, y) -> {
            // Where the pixel's centre was before the character was turned and given a lean of 1 in 4.
            double up = ((x - 31.5) * upX + (y - 27.5) * upY) / length;
            double along = ((x - 31.5) * upY - (y - 27.5) * upX) / length - (italic.equals("on") ? up / 4 : 0);
            if (Math.abs(up - Math.rint(up)) < 0.02 || Math.abs(along - Math.rint(along)) < 0.02) {
                return EITHER;
            }
            int column = 32 + (int) Math.floor(along);
            int row = 28 + (int) Math.floor(up);
            return inRectangle(column, row, 0, 0, WIDTH, HEIGHT) ? upright.at(column, row) : 0;
        });
    }

    @ParameterizedTest
    @CsvSource({"square, 5", "round, 5", "round, 9", "spans, 5"})
    void aNibIsStampedOnEachPixelOfTheThinLine(String nib, int width) {
        int half = width / 2;
        for (boolean steep : new boolean[] {false, true}) {
            String line = steep ? "line 20, 10, 31, 45" : "line 10, 20, 50, 33";
            Picture thin = page(line);
            assertPage("nib " + nib + "~linewidth " + width + "~" + line, (x, y) -> {
                for (int dy = -half; dy <= half; dy++) {
                    for (int dx = -half; dx <= half; dx++) {
                        boolean inNib =
                                switch (nib) {
                                    case "round" -> Math.hypot(dx, dy) < width / 2.0;
                                    case "spans" -> (steep ? dy : dx) == 0;
                                    default -> true;
                                };
                        if (inNib && inRectangle(x + dx, y + dy, 0, 0, WIDTH, HEIGHT) && thin.at(x + dx, y + dy) != 0) {
                            return 7;
                        }
                    }
                }
                return 0;
            });
        }
    }

    @Test
    void aBrushIsCentredOnTheLineWithItsFirstRowOnTop() {
        // The brush has a cell at its upper left and one at its middle right.
        assertPage(
                "pattern define 1, 3, 1, 0, 0, 0, 0, 1, 0, 0, 0~brush 1~line 10, 20, 29, 20",
                (x, y) -> inRectangle(x, y, 9, 21, 20, 1) || inRectangle(x, y, 11, 20, 20, 1) ? 7 : 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rising", "falling", "horizontal", "vertical", "cross", "diagonalcross"})
    void hatchLinesPassThroughThePatternOriginAndRepeatAtThePatternSize(String hatch) {
        String style = "interior hatch~background 2~patternorigin 21, 13~patternsize 6, 5~hatch " + hatch;
        assertPage(style + "~rect 4, 3, 50, 40", (x, y) -> {
            boolean rising = Math.floorMod(x - 21, 6) == Math.floorMod(y - 13, 6);
            boolean falling = Math.floorMod(x - 21, 6) == Math.floorMod(13 - y, 6);
            boolean horizontal = y % 5 == 3;
            boolean vertical = x % 6 == 3;
            boolean lined =
                    switch (hatch) {
                        case "rising" -> rising;
                        case "falling" -> falling;
                        case "horizontal" -> horizontal;
                        case "vertical" -> vertical;
                        case "cross" -> horizontal || vertical;
                        default -> rising || falling;
                    };
            return !inRectangle(x, y, 4, 3, 50, 40) ? 0 : lined ? 7 : 2;
        });
    }

    @Test
    void withNoBackgroundAHatchLeavesThePageBetweenItsLines() {
        assertPage(
                "clear 1~interior hatch~hatch cross~background -1~rect 0, 0, 64, 56",
                (x, y) -> x % 8 == 0 || y % 8 == 0 ? 7 : 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"edge 3, 1, solid | 3 | 7", "interior hollow | 7 | 0", "interior hollow~edge 3, 1, solid | 3 | 0"})
    void aThinEdgeIsTheOutermostPixelsOfARectangle(String style, int edge, int inside) {
        assertPage(
                style + "~linewidth 5~linetype dotted~rect 10, 8, 30, 20",
                (x, y) -> inRectangle(x, y, 11, 9, 28, 18) ? inside : inRectangle(x, y, 10, 8, 30, 20) ? edge : 0);
    }

    @Test
    void aWideEdgeLiesAstrideTheOutlineWithSquareCorners() {
        assertPage(
                "edge 3, 5, solid~rect 10, 8, 30, 20",
                (x, y) -> inRectangle(x, y, 13, 11, 24, 14) ? 7 : inRectangle(x, y, 8, 6, 34, 24) ? 3 : 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "polygon 5, 5, 55, 16, 22, 50 | polyline 5, 5, 55, 16, 22, 50, 5, 5",
                "tilt 30~oval 30, 28, 25, 12 | tilt 30~ellipse 30, 28, 25, 12"
            })
    void aHollowAreaHasThePixelsOfTheSameShapeDrawnAsALine(String area, String line) {
        assertPage("interior hollow~" + area, page(line)::at);
    }

    // The first rectangle covers a share of column 10, and the second covers half of it. The ramp has 8 steps.
    @ParameterizedTest
    @CsvSource({
        "0, 0, 20", // Half of the ramp.
        "0, 2, 22", // Half, and half of the other half.
        "0, 4, 24", // The top of the ramp stays.
        "18, 0, 21", // Two steps, and half of the other six.
        "15, 0, 20", // A value below the ramp counts as no coverage.
        "25, 0, 20" // So does one above it.
    })
    void coverageAddsUpAlongARamp(int page, int quarters, int value) {
        String setUp = "clear " + page + "~ramp 16, 9~antialias area~subpixel 2";
        assertPage(setUp + "~rect 40, 0, " + quarters + ", 224~rect 40, 0, 2, 224", (x, y) -> x == 10 ? value : page);
    }

    @Test
    void aCopyMovesThePixelsThatAreOnBothPagesAndInsideTheClip() {
        // The page is 8 by 7 cells, each with a value of its own.
        StringBuilder cells = new StringBuilder("cells 0, 0, 64, 56, 8");
        IntStream.range(0, 56).forEach(cell -> cells.append(", ").append(cell + 1));
        IntBinaryOperator before = (x, y) -> (6 - y / 8) * 8 + x / 8 + 1;
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            int fromX = random.nextInt(-15, 40);
            int fromY = random.nextInt(-15, 35);
            int width = random.nextInt(10, 60);
            int height = random.nextInt(10, 60);
            int toX = random.nextInt(-15, 40);
            int toY = random.nextInt(-15, 35);
            boolean clipped = trial % 2 == 0;
            String copy = String.format(
                    Locale.ROOT,
                    "~transparent 28~copy 0, %d, %d, %d, %d, %d, %d",
                    fromX,
                    fromY,
                    width,
                    height,
                    toX,
                    toY);
            assertPage(cells + (clipped ? "~clip 9, 7, 35, 30" : "") + copy, (x, y) -> {
                int sourceX = x - toX + fromX;
                int sourceY = y - toY + fromY;
                boolean copied = inRectangle(x, y, toX, toY, width, height)
                        && inRectangle(sourceX, sourceY, 0, 0, WIDTH, HEIGHT)
                        && (!clipped || inRectangle(x, y, 9, 7, 35, 30))
                        && before.applyAsInt(sourceX, sourceY) != 28;
                return copied ? before.applyAsInt(sourceX, sourceY) : before.applyAsInt(x, y);
            });
        }
    }
}
