package flyback.machine.drawing.geometry;

/** Cuts a figure into its dashes, measured along it. A dash runs on around a corner. */
public final class Dasher {
    private final LiangBarsky clipper = new LiangBarsky();
    private final Figure dashes = new Figure();
    private final DashPattern.Dash part = this::part;
    private boolean joined;

    // The line being cut.
    private double startX;
    private double startY;
    private double run;
    private double rise;
    private double length;

    /**
     * Returns the dashes inside the box, a chain for each. The result is overwritten by the next call; for a solid
     * pattern it is {@code figure} itself.
     *
     * @param start how far into the pattern each chain begins, in screen units
     */
    public Figure cut(Figure figure, DashPattern pattern, double start, Box box) {
        if (pattern.solid()) {
            return figure;
        }
        dashes.clear();
        for (int chain = 0; chain < figure.chains(); chain++) {
            double phase = start;
            joined = false;
            for (int from = figure.start(chain); from < figure.lastLine(chain); from++) {
                int to = figure.next(chain, from);
                phase += line(figure.x(from), figure.y(from), figure.x(to), figure.y(to), pattern, phase, box);
            }
        }
        return dashes;
    }

    private double line(double x0, double y0, double x1, double y1, DashPattern pattern, double phase, Box box) {
        length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        if (!clipper.clip(x0, y0, x1, y1, box)) {
            joined = false;
        } else if (length > 0) {
            joined &= clipper.enter() == 0;
            startX = x0;
            startY = y0;
            run = x1 - x0;
            rise = y1 - y0;
            pattern.cut(phase, length * clipper.enter(), length * clipper.leave(), part);
            joined &= clipper.leave() == 1;
        }
        return length;
    }

    private void part(double from, double to, boolean lit) {
        if (lit && !joined) {
            dashes.moveTo(startX + run * from / length, startY + rise * from / length);
        }
        if (lit) {
            dashes.lineTo(startX + run * to / length, startY + rise * to / length);
        }
        joined = lit;
    }
}
