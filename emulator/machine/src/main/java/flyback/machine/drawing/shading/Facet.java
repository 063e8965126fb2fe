package flyback.machine.drawing.shading;

import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.processor.isa.Vertices;
import org.joml.Vector3d;

/**
 * A polygon to be shaded, and the triangle of it that is being scanned. It is cut into a fan about its first vertex.
 * Across a triangle, a quantity is the sum of its values at the three corners, weighted by how near each is.
 */
final class Facet {
    /** In pixels. Areas are exact while the operands that gave these are within 2^24 of 0. */
    private final double[] xs = new double[Vertices.MOST];

    private final double[] ys = new double[Vertices.MOST];
    private final int[] zs = new int[Vertices.MOST];
    private final Vector3d[] normals = Lighting.vectors(Vertices.MOST);
    private int vertices;

    /** The triangle's corners are vertices 0, {@code second} and {@code second + 1}. */
    private int second;

    private double twiceArea;

    /** The weights of the second and third corners at the pixel, and what a step to the right adds to them. */
    private double secondWeight;

    private double thirdWeight;
    private double secondSlope;
    private double thirdSlope;

    /** Takes the tail of a {@code facet} that has been checked. */
    void load(int[] tail, int length, Attributes attributes) {
        vertices = length / Vertices.WORDS;
        for (int i = 0; i < vertices; i++) {
            int at = i * Vertices.WORDS;
            xs[i] = attributes.units(tail[at]);
            ys[i] = attributes.units(tail[at + 1]);
            zs[i] = tail[at + Vertices.Z];
            at += Vertices.NORMAL;
            Lighting.unit(normals[i].set(tail[at], tail[at + 1], tail[at + 2]));
        }
    }

    int vertices() {
        return vertices;
    }

    /** A vertex's normal, at unit length. */
    Vector3d normal(int vertex) {
        return normals[vertex];
    }

    int z(int vertex) {
        return zs[vertex];
    }

    /** Chooses a triangle of the fan, from 0 to two less than the vertices, and says whether it has any area. */
    boolean choose(int triangle) {
        second = triangle + 1;
        twiceArea = cross(second, xs[second + 1], ys[second + 1]);
        secondSlope = (ys[second + 1] - ys[0]) / twiceArea;
        thirdSlope = (ys[0] - ys[second]) / twiceArea;
        return twiceArea != 0;
    }

    /** The vertex at the triangle's corner 0, 1 or 2. */
    int corner(int corner) {
        return corner == 0 ? 0 : second + corner - 1;
    }

    /** Replaces the contents of a figure with the triangle. */
    Figure outline(Figure figure) {
        figure.clear();
        for (int i = 0; i < 3; i++) {
            figure.to(i == 0, xs[corner(i)], ys[corner(i)]);
        }
        return figure.close();
    }

    /** Chooses the pixel at whose centre {@link #value} interpolates. */
    void moveTo(int x, int y) {
        secondWeight = -cross(second + 1, x + 0.5, y + 0.5) / twiceArea;
        thirdWeight = cross(second, x + 0.5, y + 0.5) / twiceArea;
    }

    /** Interpolates a quantity from its values at the triangle's corners. */
    double value(double a, double b, double c) {
        return a + secondWeight * (b - a) + thirdWeight * (c - a);
    }

    /** What a step of one pixel to the right adds to that. */
    double slope(double a, double b, double c) {
        return secondSlope * (b - a) + thirdSlope * (c - a);
    }

    /** Starts to interpolate each of the three parts of a vector that is given for every vertex. */
    void interpolate(Vector3d[] atVertices, Differences[] parts) {
        for (int part = 0; part < 3; part++) {
            double a = atVertices[0].get(part);
            double b = atVertices[second].get(part);
            double c = atVertices[second + 1].get(part);
            parts[part].start(value(a, b, c), slope(a, b, c), 0);
        }
    }

    void interpolateNormal(Differences[] parts) {
        interpolate(normals, parts);
    }

    /** Twice the signed area of the triangle that vertex 0 and another make with a point. */
    private double cross(int vertex, double x, double y) {
        return (xs[vertex] - xs[0]) * (y - ys[0]) - (ys[vertex] - ys[0]) * (x - xs[0]);
    }
}
