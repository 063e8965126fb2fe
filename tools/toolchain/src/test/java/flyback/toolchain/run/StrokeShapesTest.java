package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.signal.xy.Stroke;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The strokes that text, markers and areas become on the displays that have no pixels. */
class StrokeShapesTest {
    private static List<Stroke> drawn(String statements) {
        return strokes(start(".display vector\n" + statements.replace('~', '\n')));
    }

    private static void assertDraws(String statements, String lines) {
        assertThat(String.join(", ", ends(drawn(statements)))).isEqualTo(lines);
    }

    // In the font's units an L goes from (0, 8) to (0, 0) to (6, 0), in a cell 8 wide, and the height is 9.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "textheight 9 | 50 68 50 60, 50 60 56 60, 58 68 58 60, 58 60 64 60",
                "textheight 18 | 50 76 50 60, 50 60 62 60, 66 76 66 60, 66 60 78 60",
                "expansion 200 | 50 68 50 60, 50 60 62 60, 66 68 66 60, 66 60 78 60",
                "spacing 100 | 50 68 50 60, 50 60 56 60, 67 68 67 60, 67 60 73 60",
                "textalign right, cap | 34 59 34 51, 34 51 40 51, 42 59 42 51, 42 51 48 51",
                "textalign centre, base | 42 68 42 60, 42 60 48 60, 50 68 50 60, 50 60 56 60",
                "textpath left | 42 68 42 60, 42 60 48 60, 34 68 34 60, 34 60 40 60",
                "textpath up | 46 68 46 60, 46 60 52 60, 46 83 46 75, 46 75 52 75",
                "textpath down~spacing 100 | 46 56 46 48, 46 48 52 48, 46 32 46 24, 46 24 52 24",
                "textalign right, bottom~spacing 100 | 25 71 25 63, 25 63 31 63, 42 71 42 63, 42 63 48 63",
                "precision char~textup -1, 0 | 50 68 50 60, 50 60 56 60, 50 76 50 68, 50 68 56 68",
                "precision string~textup -1, 0~expansion 200 | 50 68 50 60, 50 60 56 60, 58 68 58 60, 58 60 64 60",
                "textup -1, 0 | 42 60 50 60, 50 60 50 66, 42 68 50 68, 50 68 50 74",
                "italic on | 52 68 50 60, 50 60 56 60, 60 68 58 60, 58 60 64 60",
                "underline on | 50 58 58 58, 50 68 50 60, 50 60 56 60, 58 58 66 58, 58 68 58 60, 58 60 64 60",
                "linetype dotted | 50 68 50 60, 50 60 56 60, 58 68 58 60, 58 60 64 60"
            })
    void textFollowsItsAttributes(String attribute, String lines) {
        assertDraws("textheight 9~" + attribute + "~text 50, 60, \"LL\"", lines);
    }

    // The two characters cover 16 by 9 units from (50, 60), and each has two lines.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "50, 60, 16, 9 | 2 | 2",
                "50, 60, 15, 9 | 1 | 0",
                "51, 60, 15, 9 | 1 | 0",
                "50, 60, 16, 8 | 0 | 0",
                "50, 61, 16, 9 | 0 | 0"
            })
    void lowerPrecisionsClipAWholeCharacterOrAWholeText(String clip, int byCharacter, int byString) {
        String text = "~textheight 9~clip " + clip + "~text 50, 60, \"LL\"";
        assertThat(drawn("precision char" + text)).hasSize(2 * byCharacter);
        assertThat(drawn("precision string" + text)).hasSize(2 * byString);
    }

    @Test
    void boldTextIsDrawnAgainALittleToTheRight() {
        assertDraws(
                "textheight 180~bold on~text 50, 60, \"L\"", "50 220 50 60, 50 60 170 60, 59 220 59 60, 59 60 179 60");
    }

    @Test
    void aNumberIsTheTextOfItsDigits() {
        assertThat(ends(drawn("number 50, 60, -17"))).isNotEmpty().isEqualTo(ends(drawn("text 50, 60, \"-17\"")));
    }

    // The slanting arms of an asterisk are as long as the upright ones: 10 / sqrt(2) is 7 to the nearest unit.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dot, 21 | 50 60 50 60",
                "cross, 1 | 50 60 50 60",
                "plus, 21 | 40 60 60 60, 50 50 50 70",
                "cross, 21 | 40 50 60 70, 40 70 60 50",
                "asterisk, 21 | 40 60 60 60, 50 50 50 70, 43 53 57 67, 43 67 57 53"
            })
    void aMarkerIsCentredOnItsPointAndIsNeverDashed(String marker, String lines) {
        assertDraws("linetype dotted~marker " + marker + "~polymarker 50, 60", lines);
    }

    @Test
    void eachPointGetsOneMarkerAndNothingOfTheShapeBefore() {
        assertDraws("polyline 1, 2, 3, 4~marker dot, 1~polymarker 50, 60, 70, 80", "1 2 3 4, 50 60 50 60, 70 80 70 80");
    }

    @Test
    void aCircleMarkerIsAWholeCircleOfItsSize() {
        List<Stroke> chords = drawn("marker circle, 21~polymarker 50, 60");
        assertThat(chords)
                .allSatisfy(chord ->
                        assertThat(Math.hypot(chord.x0() - 50, chord.y0() - 60)).isCloseTo(10, within(0.05)));
        assertThat(length(chords)).isCloseTo(2 * Math.PI * 10, withinPercentage(1));
    }

    @Test
    void aRectangleIsOutlinedThroughItsOutermostPixelsAndHatchedToAndFro() {
        // The hatch lines are x - y = -8, 0 and 8.
        assertDraws(
                "rect 20, 20, 11, 11",
                "20 20 30 20, 30 20 30 30, 30 30 20 30, 20 30 20 20, 22 30 20 28, 20 20 30 30, 30 22 28 20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rect 20, 20, 0, 11", "rect 20, 20, 11, 0"})
    void aRectangleWithNoAreaDrawsNothing(String rectangle) {
        assertThat(drawn(rectangle)).isEmpty();
    }

    @Test
    void aDashedEdgeLeavesTheHatchingSolid() {
        List<String> solid = ends(drawn("rect 20, 20, 31, 31"));
        List<Stroke> dashed = drawn("edge 7, 1, dashed~rect 20, 20, 31, 31");
        List<String> hatching = solid.subList(4, solid.size());
        assertThat(hatching).hasSize(7);
        assertThat(ends(dashed)).endsWith(hatching.toArray(String[]::new));
        // The outline is 120 long, and 8 units of each 12 are lit.
        assertThat(length(dashed.subList(0, dashed.size() - 7))).isCloseTo(80, within(1e-6));
    }

    // A right triangle with sides of 30, 40 and 50, and parts of a circle of radius 40.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "polygon 100, 100, 130, 100, 100, 140 | 120 | 600",
                "contour 100, 100, 130, 100, 100, 140~area | 120 | 600",
                "disc 100, 100, 40 | 251.3 | 5027",
                "oval 100, 100, 40, 40 | 251.3 | 5027",
                "chord 100, 100, 40, 40, 0, 180 | 205.7 | 2513",
                "sector 100, 100, 40, 40, 0, 270 | 268.5 | 3770"
            })
    void anAreaIsOutlinedAndIsHatchedUnlessItIsHollow(String shape, double perimeter, double area) {
        double outline = length(drawn("interior hollow~" + shape));
        assertThat(outline).isCloseTo(perimeter, withinPercentage(0.5));
        // Lines 8 apart along a row are 8 / sqrt(2) apart.
        assertThat((length(drawn(shape)) - outline) * 8 / Math.sqrt(2)).isCloseTo(area, withinPercentage(3));
    }

    private static double length(List<Stroke> lines) {
        return lines.stream()
                .mapToDouble(line -> Math.hypot(line.x1() - line.x0(), line.y1() - line.y0()))
                .sum();
    }
}
