package flyback.monitor.optics;

import flyback.monitor.light.Decay;
import flyback.monitor.light.Phosphor;
import flyback.monitor.sync.Raster;
import flyback.monitor.tube.Tube;
import flyback.monitor.tube.TubeSpec;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A picture of the face, with the measurements that a test takes from it. Its y runs up. */
record Photograph(Picture picture, Optics optics, double exposure) {
    static final int RED = 0;
    static final int GREEN = 1;
    static final int BLUE = 2;

    /** Three guns with the primaries of sRGB and no afterglow, so that each channel shows one gun alone. */
    static final Phosphor SRGB =
            new Phosphor("srgb", "", true, List.of(emitter(0.64, 0.33), emitter(0.30, 0.60), emitter(0.15, 0.06)));

    static final Phosphor ONE_GUN = new Phosphor("green", "", false, List.of(emitter(0.30, 0.60)));

    /** The light along one row or column, with places in pixels from the edge of the image. */
    record Profile(double[] light) {
        double total() {
            return moment(0, 0);
        }

        double centre() {
            return moment(0, 1) / total();
        }

        double deviation() {
            return Math.sqrt(moment(centre(), 2) / total());
        }

        private double moment(double about, int power) {
            return IntStream.range(0, light.length)
                    .mapToDouble(i -> light[i] * Math.pow(i + 0.5 - about, power))
                    .sum();
        }
    }

    /** One frame of a raster, whose drive at each dot and line is given as 0xRRGGBB. */
    static Scene scene(MonitorModel monitor, Phosphor phosphor, Size dots, IntBinaryOperator drive) {
        long frame = 20 * Time.MILLISECOND;
        Tube tube = new Tube(TubeSpec.of(phosphor), dots.height());
        tube.lock(0, new Raster(dots.width(), dots.height(), 0, 0, 40_000, frame, 1));
        int[] line = new int[dots.width()];
        for (int y = 0; y < dots.height(); y++) {
            for (int x = 0; x < line.length; x++) {
                line[x] = drive.applyAsInt(x, y);
            }
            tube.sweep(y * 32 * Time.MICROSECOND, y, 0, line, 0, line.length);
        }
        return new Scene(tube.expose(frame), phosphor, monitor, 1);
    }

    static Photograph of(Scene scene, Size size, Framing framing) {
        Picture picture = new Picture(size.width(), size.height());
        new JavaFace(scene, framing, picture).photograph(scene);
        Optics optics = Optics.of(scene, size, framing);
        return new Photograph(picture, optics, optics.exposure());
    }

    /** The light that left the face: what the image shows, with its exposure undone. */
    double light(int channel, int x, int y) {
        return shown(channel, x, y) / exposure;
    }

    /** Linear light in the image, by the transfer curve of IEC 61966-2-1. */
    double shown(int channel, int x, int y) {
        double level = (picture.at(x, y) >> 8 * (2 - channel) & 0xFF) / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
    }

    Profile row(int channel, int y) {
        return new Profile(IntStream.range(0, picture.width())
                .mapToDouble(x -> light(channel, x, y))
                .toArray());
    }

    Profile column(int channel, int x) {
        return new Profile(IntStream.range(0, picture.height())
                .mapToDouble(y -> light(channel, x, y))
                .toArray());
    }

    double mean(int channel) {
        return IntStream.range(0, picture.height())
                        .mapToDouble(y -> row(channel, y).total())
                        .sum()
                / picture.pixels().length;
    }

    static Phosphor.Emitter emitter(double x, double y) {
        return new Phosphor.Emitter(x, y, 1, Decay.exponential(1, 1e-6));
    }
}
