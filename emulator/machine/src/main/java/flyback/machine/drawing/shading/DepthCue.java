package flyback.machine.drawing.shading;

import flyback.machine.drawing.Attributes;
import flyback.machine.processor.isa.Opcode;

/** Depth cueing: how much of its brightness a point keeps, by its Z. */
public final class DepthCue {
    private final Attributes attributes;

    /** It follows these attributes as they change. */
    public DepthCue(Attributes attributes) {
        this.attributes = attributes;
    }

    /** Whether it dims anything. */
    public boolean on() {
        return attributes.get(Opcode.DEPTH_CUE, 2) < 100;
    }

    /** From 0 to 1. It is 1 at the front and nearer, and falls in a straight line to the back. */
    public double share(double z) {
        if (!on()) {
            return 1;
        }
        double least = attributes.get(Opcode.DEPTH_CUE, 2) / 100.0;
        return least + (1 - least) * Math.max(0, Math.min(1, (z - back()) / (front() - back())));
    }

    /** The Z at which the share is a given one, which must be between the least and 1. */
    public double zOf(double share) {
        double least = attributes.get(Opcode.DEPTH_CUE, 2) / 100.0;
        return back() + (share - least) / (1 - least) * (front() - back());
    }

    private double front() {
        return attributes.get(Opcode.DEPTH_CUE, 0);
    }

    private double back() {
        return attributes.get(Opcode.DEPTH_CUE, 1);
    }
}
