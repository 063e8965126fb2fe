package flyback.machine.face;

import flyback.machine.beam.Raster;
import flyback.machine.tube.Exposure;

/**
 * An exposure made ready for either face to draw: the light of each dot, spread along its line, with the beam current
 * in the fourth channel; and the glow.
 */
public final class FaceLight {
    private final Glow glow = new Glow();
    private Texels dots = new Texels(0, 0);
    private float[][] row = new float[Exposure.PLANES][0];
    private Blur spread = new Blur(0);

    public Texels dots() {
        return dots;
    }

    /** It covers the glass. */
    public Texels glow() {
        return glow.texels();
    }

    public void load(Exposure exposure, Optics optics) {
        Raster raster = exposure.raster();
        if (dots.width() != raster.dots() || dots.height() != raster.lines()) {
            dots = new Texels(raster.dots(), raster.lines());
            row = new float[Exposure.PLANES][raster.dots()];
        }
        // The faces interpolate between dots, which does the first twelfth of the spreading.
        double variance = optics.dotVariance() - 1.0 / 12;
        if (variance != spread.variance()) {
            spread = new Blur(variance);
        }
        for (int line = 0; line < raster.lines(); line++) {
            for (int plane = 0; plane < Exposure.PLANES; plane++) {
                spread.row(exposure.energy(plane, line), row[plane], exposure.gain());
            }
            dots.setRow(line, row[0], row[1], row[2], exposure.current(line));
        }
        glow.scatter(exposure);
    }
}
