package rift;

import flyback.gks.PolygonTable;
import java.util.stream.IntStream;

/** The things that there are, each with its colour and its shape. A shape's nose points along z. */
enum Kind {
    SHIP(0xFFFFFF),
    SHOT(0x60FF40),
    GATE(0xFFD000),
    DRONE(0xFF2818),
    PYLON(0xFF30E0);

    static final double GATE_RADIUS = 3;
    static final double PYLON_HEIGHT = 9;

    final int rgb;

    Kind(int rgb) {
        this.rgb = rgb;
    }

    boolean breakable() {
        return this == DRONE || this == PYLON;
    }

    boolean target() {
        return this == DRONE || this == GATE;
    }

    /** Makes the shape, out of lines. */
    PolygonTable shape() {
        PolygonTable shape = new PolygonTable();
        switch (this) {
            case SHIP -> {
                chain(shape, 0, 0, 3, 0, 0.5, -0.3, 0, 0.3, -1);
                mirrored(shape, 0, 0, 3, 0.55, 0, -1, 0, 0.3, -1);
                mirrored(shape, 0, 0.5, -0.3, 0.55, 0, -1, 0, -0.25, -1);
                mirrored(shape, 0.33, 0, 0.6, 2.1, -0.2, -0.9, 2.1, -0.2, -1.5, 0.55, 0, -1);
                mirrored(shape, 2.1, -0.2, 0.4, 2.1, -0.2, -0.9, 2.35, 0.55, -1.7, 2.1, -0.2, -1.5);
            }
            case SHOT -> mirrored(shape, 1.1, -0.1, 0, 0.9, -0.1, 4);
            case GATE -> {
                ring(shape, GATE_RADIUS);
                ring(shape, GATE_RADIUS + 0.45);
            }
            case DRONE -> {
                mirrored(shape, 0, 0.8, 0, 0.8, 0, 0, 0, -0.8, 0, 0, 0, -1.2, 0.8, 0, 0, 1.5, 0, 0);
                chain(shape, 0, 0.8, 0, 0, 0, -1.2);
                mirrored(shape, 1.5, 0, 0, 1.1, 1.6, -0.5, 2.3, 0, 0, 1.1, -1.6, -0.5, 1.5, 0, 0);
            }
            case PYLON -> {
                double neck = PYLON_HEIGHT - 2;
                mirrored(shape, 0, 0, -1.4, 1.4, 0, 0, 0.3, neck, 0, 0.9, neck + 0.9, 0, 0, PYLON_HEIGHT, 0);
                mirrored(shape, 0, 2.4, -1, 1.02, 2.4, 0);
                mirrored(shape, 0, 4.8, -0.6, 0.65, 4.8, 0);
                mirrored(shape, 0, neck + 0.9, -0.9, 0.9, neck + 0.9, 0);
                chain(shape, 0, 0, -1.4, 0, neck, -0.3, 0, neck + 0.9, -0.9, 0, PYLON_HEIGHT, 0);
            }
        }
        return shape;
    }

    private static void ring(PolygonTable shape, double radius) {
        for (int side = 0; side < 8; side++) {
            double from = side * Math.PI / 4;
            double to = from + Math.PI / 4;
            chain(
                    shape,
                    radius * Math.cos(from),
                    radius * Math.sin(from),
                    0,
                    radius * Math.cos(to),
                    radius * Math.sin(to),
                    0);
        }
    }

    /** Adds lines through some points, and through their mirror images on the left. */
    private static void mirrored(PolygonTable shape, double... xyz) {
        chain(shape, xyz);
        chain(
                shape,
                IntStream.range(0, xyz.length)
                        .mapToDouble(i -> i % 3 == 0 ? -xyz[i] : xyz[i])
                        .toArray());
    }

    private static void chain(PolygonTable shape, double... xyz) {
        for (int i = 0; i < xyz.length; i += 3) {
            int vertex = shape.vertex(xyz[i], xyz[i + 1], xyz[i + 2]);
            if (i > 0) {
                shape.face(vertex - 1, vertex);
            }
        }
    }
}
