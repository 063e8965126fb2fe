package flyback.machine.drawing.shading;

import flyback.machine.drawing.Attributes;
import flyback.machine.processor.isa.Opcode;

/** Depth cueing: how much of its brightness a point keeps, by its Z. */
public final class DepthCue {
    /** Under {@code reciprocaldepth}, a Z of 0 or less counts as this, which is as good as infinitely far away. */
    private static final double LEAST_Z = 1e-9;

    private final Attributes attributes;

    /** It follows these attributes as they change. */
    public DepthCue(Attributes attributes) {
        this.attributes = attributes;
    }

    /** Whether it dims anything. */
    public boolean on() {
        return attributes.get(Opcode.DEPTH_CUE, 2) < 100;
    }

    /** From 0 to 1. It is 1 at the front and nearer, and falls evenly with distance to the back. */
    public double share(double z) {
        if (!on() || z >= front()) {
            return 1;
        }
        double beyond = distance(z) - distance(front());
        double range = distance(back()) - distance(front());
        return beyond >= range ? least() : 1 - (1 - least()) * beyond / range;
    }

    /** The Z at which the share is a given one, which must be between the least and 1. */
    public double zOf(double share) {
        double range = distance(back()) - distance(front());
        double distance = distance(front()) + (1 - share) / (1 - least()) * range;
        return attributes.on(Opcode.RECIPROCAL_DEPTH) ? 1 / distance : -distance;
    }

    /** It grows evenly away from the viewer. Its unit and its origin do not matter. */
    private double distance(double z) {
        return attributes.on(Opcode.RECIPROCAL_DEPTH) ? 1 / Math.max(LEAST_Z, z) : -z;
    }

    private double least() {
        return attributes.get(Opcode.DEPTH_CUE, 2) / 100.0;
    }

    private double front() {
        return attributes.get(Opcode.DEPTH_CUE, 0);
    }

    private double back() {
        return attributes.get(Opcode.DEPTH_CUE, 1);
    }
}
