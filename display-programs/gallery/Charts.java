import flyback.gks.Aspect;
import flyback.gks.Curve;
import flyback.gks.Gks;
import flyback.gks.Rectangle;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.Antialias;
import flyback.hardware.DisplayKind;
import flyback.hardware.Interior;
import flyback.hardware.LineType;
import flyback.hardware.Marker;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/**
 * Line, bar and pie charts, each in a window and a viewport of its own.
 *
 * <p>The series are bundles: colours on a raster, and dashes on the others. Try --display raster,storage.
 */
@Setup(depth = 24)
public class Charts implements DisplayProgram {
    private static final double[][] SERIES = {{2, 3, 5, 4, 7, 9}, {6, 5, 3, 3.5, 2, 3}};
    private static final int[] COLOURS = {0xFFB040, 0x50C0FF, 0x70E070, 0xFF7080, 0xC090FF, 0xF0E060};

    @Override
    public void run(Graphics g) {
        Gks gks = Gks.open(g).clipping(false).set(Aspect.TEXT_COLOR, 0xFFFFFF).set(Aspect.MARKER_COLOR, 0xFFFFFF);
        g.antialias(Antialias.AREA);
        g.textAlign(TextAnchor.CENTRE, TextLevel.HALF);
        for (DisplayKind kind : DisplayKind.values()) {
            boolean raster = kind == DisplayKind.RASTER;
            for (int i = 0; i < COLOURS.length; i++) {
                gks.workstation(kind)
                        .bundle(i, Aspect.LINE_COLOR, COLOURS[i])
                        .bundle(i, Aspect.LINE_WIDTH, raster ? 3 : 1)
                        .bundle(i, Aspect.LINE_TYPE, raster ? LineType.SOLID : LineType.values()[i % 4])
                        .bundle(i, Aspect.FILL_COLOR, COLOURS[i])
                        .bundle(i, Aspect.FILL_INTERIOR, raster || i % 2 == 0 ? Interior.SOLID : Interior.HOLLOW);
            }
        }
        gks.source(Aspect.Family.FILL, Aspect.Source.BUNDLED);
        lines(gks);
        bars(gks);
        pie(gks);
    }

    private static void lines(Gks gks) {
        axes(gks, new Rectangle(0.08, 0.43, 0.95, 0.72));
        gks.source(Aspect.Family.LINE, Aspect.Source.BUNDLED).set(Aspect.MARKER_TYPE, Marker.CIRCLE);
        for (int s = 0; s < SERIES.length; s++) {
            double[] values = SERIES[s];
            List<Vector2d> points = IntStream.range(0, 6)
                    .mapToObj(i -> new Vector2d(i + 1, values[i]))
                    .toList();
            gks.bundle(Aspect.Family.LINE, s).draw(Curve.spline(points));
            gks.polymarker(points);
        }
    }

    private static void bars(Gks gks) {
        axes(gks, new Rectangle(0.08, 0.06, 0.56, 0.35));
        for (int i = 0; i < 12; i++) {
            double left = Math.floorDiv(i, 2) + 0.65 + 0.36 * (i % 2);
            double top = SERIES[i % 2][i / 2];
            gks.bundle(Aspect.Family.FILL, i % 2)
                    .fillArea(Gks.points(left, 0, left + 0.32, 0, left + 0.32, top, left, top));
        }
    }

    private static void pie(Gks gks) {
        gks.window(new Rectangle(-1, -1, 1, 1)).viewport(new Rectangle(0.64, 0.04, 0.95, 0.35));
        double start = 0;
        for (int i = 0; i < 6; i++) {
            double sweep = 2 * Math.PI * SERIES[0][i] / 30;
            Curve arc = Curve.arc(0, 0, 1, 1, start, sweep);
            gks.bundle(Aspect.Family.FILL, i)
                    .fillArea(IntStream.rangeClosed(0, 31)
                            .mapToObj(k -> k > 30 ? arc.at(0.5).mul(0.06) : arc.at(k / 30.0))
                            .toList());
            start += sweep;
        }
    }

    private static void axes(Gks gks, Rectangle viewport) {
        gks.window(new Rectangle(0.4, 0, 6.6, 10)).viewport(viewport);
        gks.source(Aspect.Family.LINE, Aspect.Source.INDIVIDUAL).set(Aspect.LINE_COLOR, 0xA0A0A0);
        gks.polyline(Gks.points(0.4, 10, 0.4, 0, 6.6, 0));
        for (int i = 0; i < 6; i++) {
            gks.text(i + 1, -0.8, "JFMAMJ".substring(i, i + 1));
            gks.text(0.4 - 0.16 / viewport.width(), 2 * i, Integer.toString(2 * i));
        }
    }
}
