package flyback.machine.display.vector;

import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.drawing.shading.DepthCue;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Vertices;

/**
 * Draws lines that have depth. Depth cueing drives the beam current through a converter of 32 steps, so a line goes out
 * as one stroke for each step that it passes through. The beam does not stop between them, and they take no extra time.
 */
final class CuedLines {
    /** The steps of the beam current. The figure is this design's own. */
    private static final int STEPS = 32;

    private final Attributes attributes;
    private final DepthCue cue;
    private final Gun gun;
    private final StrokeQueue queue;
    private final VectorGenerator generator;
    private final long setUpPicos;

    CuedLines(Attributes attributes, Gun gun, StrokeQueue queue, VectorGenerator generator, long setUpPicos) {
        this.attributes = attributes;
        this.gun = gun;
        this.queue = queue;
        this.generator = generator;
        this.setUpPicos = setUpPicos;
        cue = new DepthCue(attributes);
    }

    /** Draws a {@code line3}, or the outline of a {@code facet}. A line that is not shining is traced in the dark. */
    void draw(Instruction instruction, boolean shining) {
        if (instruction.opcode() == Opcode.LINE3) {
            line(instruction.operands(), 0, 3, shining);
            return;
        }
        for (int at = 0; at < instruction.tailLength(); at += Vertices.WORDS) {
            line(instruction.tail(), at, (at + Vertices.WORDS) % instruction.tailLength(), shining);
        }
    }

    /** The ends are X, Y and Z at two places in the words. */
    private void line(int[] words, int from, int to, boolean shining) {
        double x = attributes.units(words[from]);
        double y = attributes.units(words[from + 1]);
        double dx = attributes.units(words[to]) - x;
        double dy = attributes.units(words[to + 1]) - y;
        double z = words[from + Vertices.Z];
        double dz = words[to + Vertices.Z] - z;
        boolean endOn = dx == 0 && dy == 0;
        int first = step(endOn ? Math.max(z, z + dz) : z);
        int last = endOn ? first : step(z + dz);
        int direction = last > first ? 1 : -1;
        queue.dark(setUpPicos);
        double done = 0;
        for (int step = first; step != last + direction; step += direction) {
            double reach = step == last ? 1 : Math.min(1, (cue.zOf((step + 0.5 * direction) / STEPS) - z) / dz);
            if (reach > done) {
                queue.load(gun.dimmed(step / (float) STEPS));
                generator.load(DashPattern.SOLID, attributes.get(Opcode.WRITE_SPEED), shining && step > 0);
                generator.chord(x + done * dx, y + done * dy, x + reach * dx, y + reach * dy);
                done = reach;
            }
        }
    }

    private int step(double z) {
        return (int) Math.round(STEPS * cue.share(z));
    }
}
