package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Head;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.StereoView;
import flyback.monitor.sync.Raster;
import flyback.signal.xy.VarifocalMirror;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;

/**
 * Draws what one or two eyes see of points of light on a tube, in a varifocal mirror. The picture is a perspective view
 * from each eye, on to the plane in which the image lies while the mirror is flat. So a point in that plane stays still
 * as the head moves, one behind it goes with the head, and one in front of it goes the other way. Lengths are in
 * metres.
 */
final class MirrorImage {
    /** From the eyes to the mirror. An estimate. */
    private static final double VIEWING_DISTANCE = 1;

    /** Half the distance between the eyes of a typical adult. */
    private static final double HALF_EYE_BASE = 0.0315;

    /**
     * An eye that is shown: how far it is to the right of the middle of the head, and its {@link StereoView#shares}.
     */
    private static final class Viewpoint {
        final double offset;
        final float[][] shares;

        Viewpoint(double offset, float[][] shares) {
            this.offset = offset;
            this.shares = shares;
        }
    }

    private final List<Viewpoint> eyes = new ArrayList<>();
    private final Raster raster;
    private final Exposure exposure;
    private final Band whole;
    private final Splat splat = new Splat();
    private final double cellsAMetre;
    private Head head = Head.CENTRED;

    /** With no stereo view, there is one eye in the middle of the head. */
    MirrorImage(Raster grid, Phosphor phosphor, Optional<StereoView> view) {
        raster = grid;
        whole = new Band(0, grid.lines());
        cellsAMetre = grid.pictureLines() / VarifocalMirror.TUBE_HEIGHT;
        StereoView shown = view.orElse(StereoView.LEFT);
        if (shown.showsLeft()) {
            eyes.add(new Viewpoint(view.isPresent() ? -HALF_EYE_BASE : 0, shown.shares(phosphor, true)));
        }
        if (shown.showsRight()) {
            eyes.add(new Viewpoint(HALF_EYE_BASE, shown.shares(phosphor, false)));
        }
        exposure = new Exposure(grid, shown.colours(phosphor).emitters().size());
    }

    Exposure exposure() {
        return exposure;
    }

    /** Begins a dark exposure of the given length, seen from a place. */
    void open(long picos, Head from) {
        head = from;
        exposure.open(picos);
        for (int line = 0; line < raster.lines(); line++) {
            exposure.clear(line);
        }
    }

    /**
     * Adds light that leaves a place on the tube, measured from its middle, at one moment.
     *
     * @param picos since the mirror began its cycle
     * @param current the beam current that lit the place, up to 1
     */
    void add(double x, double y, double picos, int emitter, double energy, float current) {
        double magnification = VarifocalMirror.quickMagnification(picos);
        double distance = VIEWING_DISTANCE + VarifocalMirror.TUBE_DISTANCE * magnification;
        double scale = (VIEWING_DISTANCE + VarifocalMirror.TUBE_DISTANCE) / distance;
        // A mirror keeps a surface's radiance, so a spot's light goes as its apparent area.
        double seen = energy * magnification * magnification * scale * scale;
        double eyeY = head.y() / 1000;
        double up = magnification * y - eyeY;
        for (int i = 0; i < eyes.size(); i++) {
            double eyeX = head.x() / 1000 + eyes.get(i).offset;
            double right = magnification * x - eyeX;
            double mirrorX = eyeX + right * VIEWING_DISTANCE / distance;
            double mirrorY = eyeY + up * VIEWING_DISTANCE / distance;
            if (mirrorX * mirrorX + mirrorY * mirrorY < VarifocalMirror.RADIUS * VarifocalMirror.RADIUS) {
                splat.moveTo(
                        (raster.dots() - 1) / 2.0 + (eyeX + right * scale) * cellsAMetre,
                        (raster.lines() - 1) / 2.0 + (eyeY + up * scale) * cellsAMetre,
                        raster,
                        whole);
                deposit(eyes.get(i).shares[emitter], (float) seen, current);
            }
        }
    }

    /** Where the first eye sees a place on the tube at a moment, if the rim does not hide it. */
    Vector2d seenAt(double x, double y, double picos, Head from) {
        double magnification = VarifocalMirror.magnification(picos);
        double scale =
                (VIEWING_DISTANCE + VarifocalMirror.TUBE_DISTANCE) / (VIEWING_DISTANCE + VarifocalMirror.depth(picos));
        Vector2d eye = new Vector2d(from.x() / 1000 + eyes.get(0).offset, from.y() / 1000);
        return new Vector2d(x, y).mul(magnification).sub(eye).mul(scale).add(eye);
    }

    private void deposit(float[] shares, float energy, float current) {
        for (int row = splat.firstRow(); row < splat.endRow(); row++) {
            for (int plane = 0; plane < shares.length; plane++) {
                splat.addRow(row, exposure.light(plane, splat.line(row)), energy * shares[plane]);
            }
            splat.fillRow(exposure.current(splat.line(row)), current);
        }
    }
}
