package flyback.gks;

import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Seeded polygons that do not cross themselves, and their areas by Java 2D. */
final class RandomPolygons {
    /** Multiplies the number of cases, for a longer search: {@code -Dflyback.seeds=100}. */
    static final int SEEDS = Integer.getInteger("flyback.seeds", 1);

    private RandomPolygons() {}

    /** Grows a triangle by putting vertices into its edges. On a small grid, many of them are in line. */
    static List<Vector2dc> onGrid(Random random, int size) {
        return grown(random, () -> new Vector2d(random.nextInt(size), random.nextInt(size)));
    }

    static List<Vector2dc> anywhere(Random random) {
        return grown(random, () -> new Vector2d(random.nextDouble(-9, 9), random.nextDouble(-9, 9)));
    }

    private static List<Vector2dc> grown(Random random, Supplier<Vector2dc> points) {
        List<Vector2dc> polygon;
        do {
            polygon = new ArrayList<>(Stream.generate(points).limit(3).toList());
        } while (Polygons.area(polygon) == 0);
        for (int tries = random.nextInt(40); tries > 0; tries--) {
            int place = random.nextInt(polygon.size());
            polygon.add(place, points.get());
            if (!isSimple(polygon)) {
                polygon.remove(place);
            }
        }
        return polygon;
    }

    static boolean isSimple(List<Vector2dc> polygon) {
        int n = polygon.size();
        List<Line2D> edges = IntStream.range(0, n)
                .<Line2D>mapToObj(i -> new Line2D.Double(
                        polygon.get(i).x(),
                        polygon.get(i).y(),
                        polygon.get((i + 1) % n).x(),
                        polygon.get((i + 1) % n).y()))
                .toList();
        for (int i = 0; i < n; i++) {
            for (int j = i + 2; j < (i == 0 ? n - 1 : n); j++) {
                if (edges.get(i).intersectsLine(edges.get(j))) {
                    return false;
                }
            }
        }
        return Polygons.area(polygon) != 0;
    }

    /** The area by which some pieces and a region differ, with any that two pieces share. */
    static double mismatch(List<List<Vector2dc>> pieces, Area region) {
        Area difference = new Area(region);
        pieces.forEach(piece -> difference.exclusiveOr(ClipperTest.area(piece)));
        double total = pieces.stream()
                .mapToDouble(piece -> Math.abs(Polygons.area(piece)))
                .sum();
        return size(difference) + Math.abs(total - size(region));
    }

    static double size(Area region) {
        double sum = 0;
        double[] xy = new double[6];
        List<Vector2dc> contour = new ArrayList<>();
        for (PathIterator path = region.getPathIterator(null); !path.isDone(); path.next()) {
            if (path.currentSegment(xy) == PathIterator.SEG_CLOSE) {
                sum += Polygons.area(contour);
                contour.clear();
            } else {
                contour.add(new Vector2d(xy[0], xy[1]));
            }
        }
        return Math.abs(sum);
    }
}
