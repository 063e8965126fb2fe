package flyback.toolchain.trace;

import flyback.machine.drawing.geometry.Figure;
import flyback.signal.picture.Rgb;
import flyback.toolchain.export.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a trace: the grid, the ideal shape, the chosen pixels and the decision values. */
public final class Diagram {
    // Sizes in image pixels.
    private static final int MAX_GRID = 1200;

    private static final int MAX_CELL = 64;
    private static final int MIN_LABELLED_CELL = 22;
    private static final int MARGIN = 60;
    private static final int MIN_WIDTH = 560;

    // Colours, as 0xRRGGBB.
    private static final int INK = 0x202428;
    private static final int LINES = 0xD0D4D8;
    private static final int CHOSEN = 0xC4E0F8;
    private static final int DECIDED = 0x80BCF0;
    private static final int BOUNDARY = 0x9098A0;
    private static final int IDEAL = 0xE05838;
    private static final int RESULT = 0x188838;

    private final Trace trace;
    private final int left;
    private final int bottom;
    private final int columns;
    private final int rows;
    private final double cell;

    private Diagram(Trace trace) {
        this.trace = trace;
        Figure all = new Figure().add(trace.ideal(), 0, 0);
        Stream.concat(trace.pixels().stream(), trace.boundary().stream())
                .forEach(pixel -> all.moveTo(pixel.x(), pixel.y()));
        DoubleSummaryStatistics across =
                IntStream.range(0, all.points()).mapToDouble(all::x).summaryStatistics();
        DoubleSummaryStatistics up =
                IntStream.range(0, all.points()).mapToDouble(all::y).summaryStatistics();
        left = (int) Math.round(across.getMin()) - 1;
        bottom = (int) Math.round(up.getMin()) - 1;
        columns = (int) Math.round(across.getMax()) + 2 - left;
        rows = (int) Math.round(up.getMax()) + 2 - bottom;
        double fit = Math.min(MAX_CELL, MAX_GRID / (double) Math.max(columns, rows));
        cell = fit > 2 ? Math.floor(fit) : fit;
    }

    /** Writes the diagram as SVG if {@code svg} is true, and otherwise as PNG. */
    public static void write(Trace trace, boolean svg, OutputStream out) throws IOException {
        Diagram diagram = new Diagram(trace);
        int width = Math.max(MIN_WIDTH, (int) (diagram.columns * diagram.cell) + 2 * MARGIN);
        int height = (int) (diagram.rows * diagram.cell) + 2 * MARGIN;
        Canvas canvas = svg ? new SvgCanvas(width, height) : new PngCanvas(width, height);
        canvas.rectangle(0, 0, width, height, Rgb.WHITE);
        canvas.text(
                width / 2.0,
                height - MARGIN / 2.0,
                Math.min(16, 0.9 * width / trace.title().length()),
                trace.title(),
                INK);
        diagram.draw(canvas);
        canvas.writeTo(out);
    }

    private void draw(Canvas canvas) {
        boolean hasPixels = !trace.pixels().isEmpty();
        trace.boundary().forEach(pixel -> square(canvas, pixel.x(), pixel.y(), BOUNDARY));
        trace.pixels().forEach(pixel -> square(canvas, pixel.x(), pixel.y(), CHOSEN));
        List<Trace.Step> decisions = trace.steps().stream()
                .filter(step -> !step.note().startsWith("edge table"))
                .toList();
        decisions.stream().filter(step -> hasPixels).forEach(step -> square(canvas, step.x(), step.y(), DECIDED));
        grid(canvas, hasPixels ? 0.5 : 0);
        trace.ideal().forEachLine((x0, y0, x1, y1) -> canvas.line(x(x0), y(y0), x(x1), y(y1), 1.6, IDEAL));
        trace.result().forEachLine((x0, y0, x1, y1) -> canvas.line(x(x0), y(y0), x(x1), y(y1), 5, RESULT));
        Set<List<Double>> labelled = new HashSet<>();
        for (int k = 0; k < decisions.size() && cell >= MIN_LABELLED_CELL; k++) {
            Trace.Step step = decisions.get(k);
            boolean onGrid =
                    step.x() >= left && step.x() < left + columns && step.y() >= bottom && step.y() < bottom + rows;
            String label = hasPixels ? Text.figures(step.p(), Math.abs(step.p()) < 1000 ? 3 : 9) : "k=" + k;
            if (onGrid && labelled.add(List.of(step.x(), step.y()))) {
                canvas.text(
                        x(step.x()),
                        y(step.y()) + (hasPixels ? 0 : 14),
                        Math.min(hasPixels ? cell / 3.6 : 11, 0.9 * cell / (hasPixels ? label.length() : 1)),
                        label,
                        INK);
            }
        }
    }

    /**
     * Draws the grid with its lines {@code before} short of each whole number: 0.5 between pixels, 0 through points.
     */
    private void grid(Canvas canvas, double before) {
        int every = (int) Math.ceil(40 / cell);
        for (int i = 0; i <= Math.max(columns, rows); i += cell >= 6 ? 1 : every) {
            if (i < columns + before) {
                canvas.rectangle(x(left + i - before), MARGIN, 1, rows * cell, LINES);
            }
            if (i < rows + before) {
                canvas.rectangle(MARGIN, y(bottom + i - before), columns * cell, 1, LINES);
            }
        }
        for (int i = 0; i < columns; i += every) {
            canvas.text(x(left + i), MARGIN - 16, 9, Integer.toString(left + i), INK);
        }
        for (int i = 0; i < rows; i += every) {
            canvas.text(MARGIN - 26, y(bottom + i), 9, Integer.toString(bottom + i), INK);
        }
    }

    private void square(Canvas canvas, double x, double y, int rgb) {
        canvas.rectangle(x(x - 0.5), y(y - 0.5), cell, cell, rgb);
    }

    private double x(double column) {
        return MARGIN + (column - left + 0.5) * cell;
    }

    private double y(double row) {
        return MARGIN + (row - bottom + 0.5) * cell;
    }
}
