package rift;

import org.joml.Vector3d;

/** The ship, or anything else in the canyon. Speeds are per frame, and angles are in radians. */
final class Thing {
    final Kind kind;
    final Vector3d at;
    final Vector3d speed = new Vector3d();
    double roll;
    int age;

    /** For how many frames its pieces have been flying apart; 0 while it is whole. */
    int broken;

    Thing(Kind kind, double x, double y, double z) {
        this.kind = kind;
        at = new Vector3d(x, y, z);
    }

    /** Whether something that is level with it has hit it, coming within a margin. */
    boolean covers(Thing other, double margin) {
        double across = Math.abs(other.at.x - at.x);
        return switch (kind) {
            case PYLON -> across < 0.8 + margin && other.at.y < Kind.PYLON_HEIGHT;
            case GATE -> Math.hypot(across, other.at.y - at.y) < Kind.GATE_RADIUS + 0.3;
            default -> Math.hypot(across, other.at.y - at.y) < 1.4 + margin;
        };
    }
}
