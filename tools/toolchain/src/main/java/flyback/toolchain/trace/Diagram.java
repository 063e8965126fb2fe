package flyback.toolchain.trace;

import flyback.machine.drawing.geometry.Figure;
import flyback.signal.picture.Rgb;
import flyback.toolchain.export.Text;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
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
    private static final int ARROW = 13;
    private static final int LABEL = 11;

    // Colours, as 0xRRGGBB.
    private static final int INK = 0x202428;
    private static final int LINES = 0xD0D4D8;
    private static final int CHOSEN = 0xC4E0F8;
    private static final int DECIDED = 0x80BCF0;
    private static final int BOUNDARY = 0x9098A0;
    private static final int IDEAL = 0xE05838;
    private static final int RESULT = 0x188838;
    private static final int WINDOW = 0x2860D0;
    private static final int RAY = 0x9060B0;

    private final Trace trace;
    private final int left;
    private final int bottom;
    private final int columns;
    private final int rows;
    private final double cell;

    private Diagram(Trace trace) {
        this.trace = trace;
        Figure all = new Figure().add(trace.ideal(), 0, 0).add(trace.window(), 0, 0);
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
        if (trace.pixels().isEmpty()) {
            drawOutlines(canvas);
        } else {
            drawPixels(canvas);
        }
    }

    private void drawPixels(Canvas canvas) {
        trace.boundary().forEach(pixel -> square(canvas, pixel.x(), pixel.y(), BOUNDARY));
        trace.pixels().forEach(pixel -> square(canvas, pixel.x(), pixel.y(), CHOSEN));
        List<Trace.Step> decisions = trace.steps().stream()
                .filter(step -> !step.note().startsWith("edge table"))
                .toList();
        decisions.forEach(step -> square(canvas, step.x(), step.y(), DECIDED));
        grid(canvas, 0.5);
        lines(canvas, trace.ideal(), 1.6, IDEAL);
        Set<List<Double>> labelled = new HashSet<>();
        for (Trace.Step step : decisions) {
            if (cell >= MIN_LABELLED_CELL && onGrid(step) && labelled.add(List.of(step.x(), step.y()))) {
                String label = Text.figures(step.p(), Math.abs(step.p()) < 1000 ? 3 : 9);
                canvas.text(x(step.x()), y(step.y()), Math.min(cell / 3.6, 0.9 * cell / label.length()), label, INK);
            }
        }
    }

    /** What is kept goes underneath, so that the arrows on the shape and on the window stay in sight. */
    private void drawOutlines(Canvas canvas) {
        grid(canvas, 0);
        trace.rays().forEachLine((x0, y0, x1, y1) -> ray(canvas, x0, y0, x1 - x0, y1 - y0));
        lines(canvas, trace.result(), 6, RESULT);
        lines(canvas, trace.window(), 1.6, WINDOW);
        lines(canvas, trace.ideal(), 1.6, IDEAL);
        trace.window().forEachLine((x0, y0, x1, y1) -> arrow(canvas, x(x0), y(y0), x(x1), y(y1), WINDOW));
        trace.ideal().forEachLine((x0, y0, x1, y1) -> arrow(canvas, x(x0), y(y0), x(x1), y(y1), IDEAL));
        labelSteps(canvas);
    }

    /** Each point has the number of its first step. A label that would run into another is moved up. */
    private void labelSteps(Canvas canvas) {
        Set<List<Double>> labelled = new HashSet<>();
        List<Rectangle2D> taken = new ArrayList<>();
        for (int k = 0; k < trace.steps().size(); k++) {
            Trace.Step step = trace.steps().get(k);
            if (onGrid(step) && labelled.add(List.of(step.x(), step.y()))) {
                String label = "k=" + k;
                double width = LABEL * (label.length() + 1.0);
                Rectangle2D box =
                        new Rectangle2D.Double(x(step.x()) - width / 2, y(step.y()) + LABEL / 2.0, width, 1.6 * LABEL);
                while (taken.stream().anyMatch(box::intersects)) {
                    box.setRect(box.getX(), box.getY() + 2, box.getWidth(), box.getHeight());
                }
                taken.add(box);
                canvas.rectangle(x(step.x()) - 3, y(step.y()) - 3, 6, 6, INK);
                canvas.text(box.getCenterX(), box.getCenterY(), LABEL, label, INK);
            }
        }
    }

    /** Draws from a point in a direction, as far as the edge of the grid. */
    private void ray(Canvas canvas, double x, double y, double dx, double dy) {
        double across = dx == 0 ? Double.POSITIVE_INFINITY : ((dx > 0 ? left + columns : left) - 0.5 - x) / dx;
        double up = dy == 0 ? Double.POSITIVE_INFINITY : ((dy > 0 ? bottom + rows : bottom) - 0.5 - y) / dy;
        double reach = Math.min(across, up);
        if (Double.isFinite(reach)) {
            canvas.line(x(x), y(y), x(x + reach * dx), y(y + reach * dy), 1, RAY);
        }
    }

    /** Draws an arrowhead a third of the way along a line that has room for one. The ends are in image pixels. */
    private static void arrow(Canvas canvas, double x0, double y0, double x1, double y1, int rgb) {
        if (Math.hypot(x1 - x0, y1 - y0) >= 3 * ARROW) {
            double x = x0 + (x1 - x0) / 3;
            double y = y0 + (y1 - y0) / 3;
            double back = StrictMath.atan2(y0 - y1, x0 - x1);
            for (double barb : new double[] {back - 0.5, back + 0.5}) {
                canvas.line(x, y, x + ARROW * StrictMath.cos(barb), y + ARROW * StrictMath.sin(barb), 2, rgb);
            }
        }
    }

    private void lines(Canvas canvas, Figure figure, double width, int rgb) {
        figure.forEachLine((x0, y0, x1, y1) -> canvas.line(x(x0), y(y0), x(x1), y(y1), width, rgb));
    }

    private boolean onGrid(Trace.Step step) {
        return step.x() >= left && step.x() < left + columns && step.y() >= bottom && step.y() < bottom + rows;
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
