package flyback.window.marks;

import flyback.instruments.view.SideBySide;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Pen;
import flyback.window.widgets.Widgets;
import java.util.List;
import org.joml.Vector2f;

/** Draws the beam as a ring, open so that the spot shows through it, with its path behind it. */
final class BeamPainter {
    private static final int LIT = Colours.YELLOW;
    private static final int BLANKED = Colours.PINK;

    /** In points, as are the next two. */
    private static final float RADIUS = 11;

    private static final float WIDTH = 2;
    private static final float DASH = 7;

    /** A leg is drawn in straight pieces, this many to the height of the screen, so that it bends with the glass. */
    private static final int PIECES = 24;

    private static final int RING_SIDES = 24;

    /**
     * The opacity that a path loses for each height of the screen that it lies behind the beam, and the least it keeps.
     */
    private static final double FADE = 0.2;

    private static final float FAINTEST = 0.3f;

    private final Pen pen;
    private final FaceMap face;
    private final Vector2f beam;

    private BeamPainter(Pen pen, FaceMap face, Vector2f beam) {
        this.pen = pen;
        this.face = face;
        this.beam = beam;
    }

    /** Takes one leg or more, oldest first. */
    static void paint(Pen pen, FaceMap face, List<Leg> path) {
        Leg last = path.get(path.size() - 1);
        BeamPainter painter = new BeamPainter(pen, face, face.windowAt(last.x1(), last.y1()));
        double behind = path.stream().mapToDouble(Leg::length).sum();
        for (Leg leg : path) {
            behind -= leg.length();
            painter.leg(leg, (float)
                    Math.max(FAINTEST, 1 - FADE * behind / face.extent().height()));
        }
        painter.ring(last.lit() ? LIT : BLANKED);
    }

    /** Says what the colours mean, at the top left of an area. */
    static void legend(Pen pen, SideBySide.Area area) {
        float y = area.y() + area.size().height() - Widgets.LINE * pen.scale();
        float right = pen.label(area.x(), y, "Beam:", Colours.TEXT, Colours.WELL);
        right = pen.label(right, y, "on", LIT, Colours.WELL);
        pen.label(right, y, "- - blanked", BLANKED, Colours.WELL);
    }

    private void leg(Leg leg, float opacity) {
        int pieces = (int) Math.min(
                4 * PIECES, Math.ceil(PIECES * leg.length() / face.extent().height()));
        Vector2f from = face.windowAt(leg.x0(), leg.y0());
        float travelled = 0;
        for (int i = 1; i <= pieces; i++) {
            Leg part = leg.upTo(i / (double) pieces);
            Vector2f to = face.windowAt(part.x1(), part.y1());
            if (inSight(from, to)) {
                piece(from, to, travelled, leg.lit(), opacity);
            }
            travelled += from.distance(to);
            from = to;
        }
    }

    /** Draws a piece in steps of one dash, counted from the start of its leg. Those inside the ring are left out. */
    private void piece(Vector2f from, Vector2f to, float travelled, boolean lit, float opacity) {
        float length = from.distance(to);
        float dash = DASH * pen.scale();
        for (int step = (int) (travelled / dash); length > 0 && step * dash < travelled + length; step++) {
            Vector2f start = from.lerp(to, Math.max(0, step * dash - travelled) / length, new Vector2f());
            Vector2f end = from.lerp(to, Math.min(length, (step + 1) * dash - travelled) / length, new Vector2f());
            boolean clear = Math.min(start.distance(beam), end.distance(beam)) > (RADIUS - WIDTH) * pen.scale();
            if (clear && (lit || step % 2 == 0)) {
                // The oldest legs are thin, so that the many lines of a vertical retrace do not hide the picture.
                boolean old = opacity <= FAINTEST;
                if (!old) {
                    pen.line(start, end, (WIDTH + 2) * pen.scale(), Colours.WELL, opacity);
                }
                pen.line(start, end, old ? 1 : WIDTH * pen.scale(), lit ? LIT : BLANKED, opacity);
            }
        }
    }

    private boolean inSight(Vector2f from, Vector2f to) {
        SideBySide.Area area = face.area();
        return Math.max(from.x, to.x) >= area.x()
                && Math.min(from.x, to.x) <= area.x() + area.size().width()
                && Math.max(from.y, to.y) >= area.y()
                && Math.min(from.y, to.y) <= area.y() + area.size().height();
    }

    /** The ring has a tick above it and one below, which no light on a tube has. */
    private void ring(int rgb) {
        for (int colour : new int[] {Colours.WELL, rgb}) {
            float width = (colour == rgb ? WIDTH + 1 : WIDTH + 4) * pen.scale();
            for (int side = 0; side < RING_SIDES; side++) {
                // The sides overlap, so that no gap opens at the corners.
                pen.line(onRing(side - 0.15, 1), onRing(side + 1.15, 1), width, colour, 1);
            }
            pen.line(onRing(0, 1), onRing(0, 2), width, colour, 1);
            pen.line(onRing(RING_SIDES / 2.0, 1), onRing(RING_SIDES / 2.0, 2), width, colour, 1);
        }
    }

    /** The place so many sides round from the top, and so many radii from the beam. */
    private Vector2f onRing(double sides, float radii) {
        double angle = 2 * Math.PI * sides / RING_SIDES;
        return new Vector2f((float) Math.sin(angle), (float) Math.cos(angle))
                .mul(radii * RADIUS * pen.scale())
                .add(beam);
    }
}
