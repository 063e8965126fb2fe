package flyback.firmware.fonts;

import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the built-in stroke font, whose notation its first lines explain. */
final class StrokeSheet {
    private static final String HEIGHTS = "cba0123456789AB";
    private static final int BASELINE = HEIGHTS.indexOf('0');
    private static final int CHORDS_A_CURVE = 4;

    /** From the top of a small letter to the top of a capital. */
    private static final double RAISE = 2;

    private StrokeSheet() {}

    static StrokeFont read(List<String> lines) {
        Map<Integer, Figure> figures = new HashMap<>();
        lines.stream().filter(line -> !line.startsWith(";")).forEach(line -> {
            List<String> words = List.of(line.split(" ", -1));
            Figure figure = new Figure();
            words.subList(1, words.size()).forEach(chain -> chain(chain, figure));
            figures.put(Accents.codePoint(words.get(0)), figure);
        });
        Accents.complete(
                figures,
                new Figure(),
                (letter, mark, raised) -> new Figure().add(letter, 0, 0).add(mark, 0, raised ? RAISE : 0));
        Map<Integer, StrokeFont.Glyph> glyphs = new HashMap<>();
        figures.forEach((codePoint, figure) -> glyphs.put(codePoint, new StrokeFont.Glyph(figure, StrokeFont.ADVANCE)));
        return new StrokeFont(glyphs);
    }

    /**
     * Adds one polyline. A tilde marks a quadratic curve's control point; between two in a row, the curve passes
     * through their midpoint.
     */
    private static void chain(String text, Figure figure) {
        figure.moveTo(x(text, 0), y(text, 0));
        int at = 2;
        while (at < text.length()) {
            if (text.charAt(at) != '~') {
                figure.lineTo(x(text, at), y(text, at));
                at += 2;
                continue;
            }
            boolean anotherControl = text.charAt(at + 3) == '~';
            double endX = anotherControl ? (x(text, at + 1) + x(text, at + 4)) / 2 : x(text, at + 3);
            double endY = anotherControl ? (y(text, at + 1) + y(text, at + 4)) / 2 : y(text, at + 3);
            double startX = figure.x(figure.points() - 1);
            double startY = figure.y(figure.points() - 1);
            for (int chord = 1; chord <= CHORDS_A_CURVE; chord++) {
                double t = chord / (double) CHORDS_A_CURVE;
                figure.lineTo(bezier(startX, x(text, at + 1), endX, t), bezier(startY, y(text, at + 1), endY, t));
            }
            at += anotherControl ? 3 : 5;
        }
    }

    private static double bezier(double start, double control, double end, double t) {
        return (1 - t) * (1 - t) * start + 2 * t * (1 - t) * control + t * t * end;
    }

    private static double x(String text, int at) {
        return Integer.parseInt(text, at, at + 1, 7);
    }

    private static double y(String text, int at) {
        return Objects.checkIndex(HEIGHTS.indexOf(text.charAt(at + 1)), HEIGHTS.length()) - BASELINE;
    }
}
