package flyback.monitor.tube;

import flyback.monitor.sync.Raster;
import java.util.function.IntFunction;

/** Carries what the face holds over to another raster, cell by nearest cell. */
final class Regrid {
    private Regrid() {}

    /** Lines of the old grid that are empty arrays are skipped. */
    static void copy(float[][] old, Raster from, float scale, Raster to, IntFunction<float[]> lines) {
        for (int y = 0; y < to.pictureLines(); y++) {
            float[] source = old[(2 * y + 1) * from.pictureLines() / (2 * to.pictureLines()) + from.borderLines()];
            if (source.length > 0) {
                float[] target = lines.apply(y + to.borderLines());
                for (int x = 0; x < to.pictureDots(); x++) {
                    target[x + to.borderDots()] = scale
                            * source[(2 * x + 1) * from.pictureDots() / (2 * to.pictureDots()) + from.borderDots()];
                }
            }
        }
    }
}
