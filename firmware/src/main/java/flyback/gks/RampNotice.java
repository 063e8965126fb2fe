package flyback.gks;

import flyback.firmware.services.DriverServices;
import flyback.graphics.Graphics;
import flyback.machine.drawing.shading.ShadeEncoder;
import flyback.machine.memory.Depth;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells the user when a material's ramp has replaced colours that a material with no ramp is dithered among. */
final class RampNotice {
    private final Graphics graphics;
    private boolean drawnWithout;

    /** The first ramp that replaced such colours, in words; null if none has. */
    private @Nullable String clash;

    RampNotice(Graphics graphics) {
        this.graphics = graphics;
    }

    /** A ramp has been put in the lookup table. At 1 or 2 bits, one that fills it keeps black and white in place. */
    void filled(int first, int count) {
        Depth depth = Depth.of(graphics.depth());
        boolean keepsEnds = graphics.depth() <= 2 && count == depth.maxValue() + 1;
        if (clash == null
                && !keepsEnds
                && IntStream.range(first, first + count).anyMatch(entry -> ShadeEncoder.usesEntry(depth, entry))) {
            clash = "the ramp in entries " + first + " to " + (first + count - 1);
            tell();
        }
    }

    /** A solid has been shaded with no ramp. */
    void drawnWithout() {
        if (!drawnWithout) {
            drawnWithout = true;
            tell();
        }
    }

    private void tell() {
        if (drawnWithout && clash != null) {
            DriverServices.of(graphics)
                    .note(clash
                            + " replaces colours that a material with no ramp is drawn in; give each material a ramp"
                            + (graphics.depth() == 8 ? ", or keep ramps to entries 232 to 255" : ""));
        }
    }
}
