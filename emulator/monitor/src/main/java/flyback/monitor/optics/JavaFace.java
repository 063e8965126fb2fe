package flyback.monitor.optics;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.sync.Raster;
import flyback.monitor.threads.WorkerPool;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector2f;

/**
 * Draws the face of the tube in plain Java: curvature, the spot across the scan lines, mask, glow, bezel and tone
 * mapping. The window's {@code face.frag} does the same steps under the same names, and a test holds the two together.
 */
public final class JavaFace {
    private static final int ROWS_A_PART = 8;

    /** The Gaussian is a table of so many steps to a standard deviation, out to so many of those. */
    private static final int GAUSSIAN_STEPS = 512;

    private static final int GAUSSIAN_REACH = 12;
    private static final float[] GAUSSIAN = gaussianTable();

    private final FaceLight light;
    private final Optics optics;
    private final Phosphor phosphor;
    private final Picture picture;
    private final Matrix3f toRgb;
    private final Vector2f cornerShares;

    private final WorkerPool workers = new WorkerPool();
    private final WorkerPool.Job job = this::drawPart;
    private final List<Workspace> workspaces;

    /** For each column of the image, where it would be across flat glass. It changes if the viewer tracks a swell. */
    private final float[] flatX;

    private float swell = 1;

    /** Prepares to draw into a picture any scene that it {@link #suits}. It is used by one thread at a time. */
    public JavaFace(Scene scene, Framing framing, Picture picture) {
        this.picture = picture;
        optics = Optics.of(scene, new Size(picture.width(), picture.height()), framing);
        phosphor = scene.phosphor();
        light = new FaceLight(optics, scene.exposure());
        toRgb = new Matrix3f().set(phosphor.toRgb().get(new float[9]));
        cornerShares = optics.cornerShares();
        flatX = new float[picture.width()];

        workspaces = Stream.generate(Workspace::new).limit(WorkerPool.THREADS).toList();
    }

    /** Whether a scene has the monitor, phosphor and raster for which this face was built. */
    public boolean suits(Scene scene) {
        return light.suits(scene) && phosphor.equals(scene.phosphor());
    }

    /** Fills the picture with a photograph of a scene, in sRGB. */
    public void photograph(Scene scene) {
        load(scene);
        draw();
    }

    /** The first half of {@link #photograph}. Once it returns, the scene's exposure may be overwritten. */
    public void load(Scene scene) {
        light.load(scene);
        swell = scene.exposure().swell();
    }

    /** The second half, which reads only what was loaded. */
    public void draw() {
        float centre = optics.centreX(swell);
        float halfWidth = optics.halfHeight() * optics.aspect();
        for (int x = 0; x < flatX.length; x++) {
            flatX[x] = (x + 0.5f - centre) / halfWidth;
        }
        workers.run(job, (picture.height() + ROWS_A_PART - 1) / ROWS_A_PART, true);
    }

    private void drawPart(int part, int thread) {
        for (int y = part * ROWS_A_PART; y < Math.min(picture.height(), (part + 1) * ROWS_A_PART); y++) {
            workspaces.get(thread).drawRow(y);
        }
    }

    private static float[] gaussianTable() {
        float[] table = new float[GAUSSIAN_STEPS * GAUSSIAN_REACH];
        for (int step = 0; step < table.length; step++) {
            double away = (step + 0.5) / GAUSSIAN_STEPS;
            table[step] = (float) (Math.exp(-away * away / 2) / Math.sqrt(2 * Math.PI));
        }
        return table;
    }

    private static float gaussian(float away, float narrowness) {
        return GAUSSIAN[Math.min(GAUSSIAN.length - 1, (int) (Math.abs(away) * narrowness * GAUSSIAN_STEPS))]
                * narrowness;
    }

    /** From a place on a panel's grid, where a whole number is the middle of a cell, to one on its {@link CellTile}. */
    private static float withinCell(float place) {
        return (place + 0.5f - (float) Math.floor(place + 0.5f)) * CellTile.STEPS;
    }

    private static float clamp(float value) {
        return Math.max(0, Math.min(1, value));
    }

    /** One thread's working space: a row at a time, with a plain loop for each step. */
    private final class Workspace {
        private final int width = picture.width();
        private final float aspect = optics.aspect();
        private final float halfWidth = optics.halfWidth();
        private final float halfHeight = optics.halfHeight();

        private final float[] faceX = new float[width];
        private final float[] faceY = new float[width];
        private final float[] outside = new float[width];
        private final float[] glass = new float[width];
        private final float[] bezel = new float[width];
        private final float[] acrossAt = new float[width];
        private final float[] upAt = new float[width];
        private final float[] gain = new float[width];
        private final float[][] sum = new float[Exposure.MAX_PLANES][width];
        private final float[][] cellPattern = new float[Exposure.MAX_PLANES][width];
        private final float[] cell = new float[Texels.CHANNELS];
        private final float[] maskPattern = new float[width];
        private final float[][] rgb = new float[3][width];
        private final Sampler sampler = new Sampler(width);
        private final ToneMap tones = new ToneMap(optics.shoulder(), width);

        /** The first column of the row that is all glass, and the one after the last. */
        private int clearFrom;

        private int clearTo;

        void drawRow(int y) {
            float flatY = (y + 0.5f - optics.centreY(swell)) / optics.halfHeight();
            bend(flatY);
            findGlass();
            aimAtDots();
            for (float[] plane : sum) {
                Arrays.fill(plane, 0);
            }
            if (optics.smooth()) {
                sampler.add(light.dots(), acrossAt, upAt, optics.dotSharpness(), optics.lineSharpness(), gain, sum);
            } else {
                scanLines();
            }
            if (optics.cellDepth() > 0) {
                cells();
            }
            if (optics.maskDepth() > 0) {
                mask(y);
            }
            if (optics.monitor().cabinet() == MonitorModel.Cabinet.GRATICULE) {
                graticule();
            }
            glowAndBezel();
            toneMap(picture.pixels(), (picture.height() - 1 - y) * width);
        }

        private void bend(float flatY) {
            float curvature = optics.monitor().curvature();
            for (int x = 0; x < width; x++) {
                faceX[x] = Optics.bend(flatX[x], flatY, curvature);
                faceY[x] = Optics.bend(flatY, flatX[x], curvature * aspect);
            }
        }

        /** The glass is convex, so only the two ends of a row need to be searched for its edge. */
        private void findGlass() {
            clearFrom = 0;
            while (clearFrom < width && findGlassAt(clearFrom) < 1) {
                clearFrom++;
            }
            clearTo = width;
            while (clearTo > clearFrom && findGlassAt(clearTo - 1) < 1) {
                clearTo--;
            }
            Arrays.fill(glass, clearFrom, clearTo, 1);
        }

        private float findGlassAt(int x) {
            outside[x] = Optics.outside(faceX[x], faceY[x], aspect, halfWidth, optics.cornerRadius());
            glass[x] = clamp(0.5f - outside[x] * halfHeight);
            return glass[x];
        }

        private void aimAtDots() {
            Raster raster = optics.raster();
            aim(faceX, raster.pictureDots() / optics.fill(), raster.dots(), acrossAt);
            aim(faceY, raster.pictureLines() / optics.fill(), raster.lines(), upAt);
            float direct = 1 - optics.monitor().glow();
            float vignette = optics.vignette();
            for (int x = 0; x < width; x++) {
                gain[x] = glass[x] * direct * (1 - vignette * (faceX[x] * faceX[x] + faceY[x] * faceY[x]));
            }
        }

        /** From face coordinates to those of a grid, of which so many cells cover the face until it swells. */
        private void aim(float[] face, float covering, int cells, float[] at) {
            float scale = covering / (2 * swell);
            float middle = (cells - 1) / 2f;
            for (int x = 0; x < width; x++) {
                at[x] = face[x] * scale + middle;
            }
        }

        /** Each nearby line adds its light through a Gaussian as wide as its spot. */
        private void scanLines() {
            float sharpness = optics.dotSharpness();
            float dimVariance = optics.dimVariance();
            float addedVariance = optics.addedVariance();
            float evening = optics.evening();
            int reach = optics.reach();
            float corner = optics.cornerVariance() / (optics.fill() * optics.fill());
            for (int x = 0; x < width; x++) {
                if (gain[x] <= 0) {
                    continue;
                }
                int left = (int) Math.floor(acrossAt[x]);
                float right = clamp((acrossAt[x] - left - 0.5f) * sharpness + 0.5f);
                int nearest = (int) Math.floor(upAt[x] + 0.5f);
                float variance = dimVariance
                        + corner * (cornerShares.x * faceX[x] * faceX[x] + cornerShares.y * faceY[x] * faceY[x]);
                float red = 0;
                float green = 0;
                float blue = 0;
                float total = 0;
                for (int y = nearest - reach; y <= nearest + reach; y++) {
                    float lift = optics.phased() ? light.lifts().between(left, y, right, cell)[0] : 0;
                    float current = light.dots().between(left, y, right, cell)[3];
                    float narrowness = 1 / (float) Math.sqrt(variance + addedVariance * current);
                    float weight = gaussian(upAt[x] - y - lift, narrowness);
                    total += lift == 0 ? weight : gaussian(upAt[x] - y, narrowness);
                    red += weight * cell[0];
                    green += weight * cell[1];
                    blue += weight * cell[2];
                }
                float scale = gain[x] * (1 - evening + evening / total);
                sum[0][x] = red * scale;
                sum[1][x] = green * scale;
                sum[2][x] = blue * scale;
            }
        }

        /** The tile is repeated on each cell of a panel. */
        private void cells() {
            for (int x = 0; x < width; x++) {
                acrossAt[x] = withinCell(acrossAt[x]);
                upAt[x] = withinCell(upAt[x]);
            }
            Arrays.fill(gain, 1);
            for (float[] plane : cellPattern) {
                Arrays.fill(plane, 0);
            }
            sampler.add(light.cells().texels(), acrossAt, upAt, 1, 1, gain, cellPattern);
            for (int plane = 0; plane < sum.length; plane++) {
                Rows.multiply(sum[plane], cellPattern[plane]);
            }
        }

        /** The tile is fixed to the pixel in the middle of the glass. */
        private void mask(int y) {
            Texels tile = light.mask().texels();
            float[] pattern = tile.values();
            int row = Math.floorMod(y - Math.round(optics.centreY(swell)), tile.height()) * tile.width();
            int firstColumn = Math.floorMod(-Math.round(optics.centreX(swell)), tile.width());
            for (int gun = 0; gun < sum.length; gun++) {
                for (int x = 0; x < Math.min(width, tile.width()); x++) {
                    maskPattern[x] = pattern[(row + (firstColumn + x) % tile.width()) * Texels.CHANNELS + gun] - 1;
                }
                Rows.repeat(maskPattern, tile.width());
                applyMask(sum[gun]);
            }
        }

        private void applyMask(float[] lights) {
            float ceiling = optics.maskCeiling();
            float depthPerHeadroom = light.mask().depthPerHeadroom();
            for (int x = 0; x < width; x++) {
                float room = Rows.positive((ceiling - lights[x]) * depthPerHeadroom);
                lights[x] += Math.min(room, lights[x]) * maskPattern[x];
            }
        }

        /** Ten divisions by eight. */
        private void graticule() {
            for (int x = 0; x < width; x++) {
                float across = faceX[x] / optics.fill();
                float up = faceY[x] / optics.fill();
                float distance = Math.min(Optics.off(5 * across) * aspect / 5, Optics.off(4 * up) / 4);
                if (Math.max(Math.abs(across), Math.abs(up)) < 1 + 2 * Optics.GRATICULE_WIDTH) {
                    sum[0][x] += glass[x]
                            * Optics.GRATICULE_LIGHT
                            * clamp(0.5f + (Optics.GRATICULE_WIDTH - distance) * halfHeight);
                }
            }
        }

        private void glowAndBezel() {
            float scattered = optics.monitor().glow();
            for (int x = 0; x < width; x++) {
                gain[x] = glass[x] * scattered;
            }
            Arrays.fill(bezel, clearFrom, clearTo, 0);
            addBezel(0, clearFrom);
            addBezel(clearTo, width);
            Texels glow = light.glow();
            aim(faceX, glow.width(), glow.width(), acrossAt);
            aim(faceY, glow.height(), glow.height(), upAt);
            sampler.add(glow, acrossAt, upAt, 1, 1, gain, sum);
        }

        /** The lip of the bezel mirrors the edge of the picture. */
        private void addBezel(int from, int to) {
            for (int x = from; x < to; x++) {
                float lip = 1 - Optics.smoothStep(0.85f, 1, outside[x] / Optics.LIP_WIDTH);
                gain[x] += (1 - glass[x]) * lip * Optics.LIP_REFLECTION * Math.max(0, outside[x]) / Optics.LIP_WIDTH;
                bezel[x] = (1 - glass[x]) * optics.bezel() * bezel(faceY[x], outside[x], lip);
                float mirror = glass[x] > 0 ? 1 : 1 / (1 + 4 * outside[x]);
                faceX[x] *= mirror;
                faceY[x] *= mirror;
            }
        }

        /** The room's light falls from above, so the lip is dark at the top and bright at the bottom. */
        private float bezel(float height, float distance, float lip) {
            float up = Math.max(-1, Math.min(1, height));
            float onLip = (0.55f - 0.4f * up) * Math.min(1, 0.2f + distance / Optics.LIP_WIDTH);
            return Optics.BEZEL_LIGHT * (lip * onLip + (1 - lip) * (1 + 0.25f * up));
        }

        private void toneMap(int[] pixels, int start) {
            mixChannel(toRgb.m00, toRgb.m10, toRgb.m20, rgb[0]);
            mixChannel(toRgb.m01, toRgb.m11, toRgb.m21, rgb[1]);
            mixChannel(toRgb.m02, toRgb.m12, toRgb.m22, rgb[2]);
            tones.write(rgb[0], rgb[1], rgb[2], pixels, start);
        }

        /** One of red, green and blue is so much of each emitter's light, and the bezel's. */
        private void mixChannel(float ofFirst, float ofSecond, float ofThird, float[] channel) {
            float[] first = sum[0];
            float[] second = sum[1];
            float[] third = sum[2];
            for (int x = 0; x < width; x++) {
                channel[x] = ofFirst * first[x] + ofSecond * second[x] + ofThird * third[x] + bezel[x];
            }
        }
    }
}
