package rift;

import org.joml.Vector3d;

/** The shape of the land, as rows of points. Here x is to the right, y is up, and z is the distance flown. */
final class Canyon {
    static final double ROW_SPACING = 8;

    /** The cross-section, from the middle outwards: each point's distance, its height, and how much that may vary. */
    private static final double[] ACROSS = {0, 4.5, 9, 12.5, 17, 23, 31, 42, 58, 80, 115};

    private static final double[] HEIGHT = {0, 0, 0, 2, 4.5, 7, 9, 11, 14, 15, 14};
    private static final double[] ROUGHNESS = {0, 0, 0, 1.2, 2.5, 4.5, 7, 10, 14, 17, 17};

    /** Columns run from minus this to this. */
    static final int SIDE = ACROSS.length - 1;

    private Canyon() {}

    /** Where the middle of the floor is. */
    static double middle(double z) {
        return 13 * Math.sin(z / 75) + 4 * Math.sin(z / 37 + 2);
    }

    static Vector3d point(int row, int column) {
        int out = Math.abs(column);
        double z = row * ROW_SPACING;
        // Large swells, with crags on top of them.
        double bump = 0.5 * Math.sin(row * 0.55 + column * 1.9) + 0.5 * noise(row, column);
        return new Vector3d(middle(z) + Math.signum(column) * ACROSS[out], HEIGHT[out] + ROUGHNESS[out] * bump, z);
    }

    /** The height of the ground near the floor, leaving out the crags. */
    static double ground(double x, double z) {
        return Math.max(0, 0.55 * (Math.abs(x - middle(z)) - ACROSS[2]));
    }

    /** A number from -1 to 1 that looks random, and is always the same for a point. */
    private static double noise(int row, int column) {
        int mixed = (row * 73 + column) * 0x2C1B3C6D;
        mixed = (mixed ^ (mixed >>> 15)) * 0x297A2D39;
        return mixed / (double) Integer.MAX_VALUE;
    }
}
