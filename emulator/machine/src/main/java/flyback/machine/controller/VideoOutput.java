package flyback.machine.controller;

import flyback.signal.beam.BeamSink;
import flyback.signal.beam.Raster;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Ink;
import flyback.signal.xy.Stroke;
import java.util.Arrays;

/** The connector: sends each stretch of a line, picture and border, to the tube and to a probe. */
final class VideoOutput {
    private static final int DARK = -1;

    /** Dimmer than the climb, or the flights back would grey the whole face. */
    private static final Ink ACROSS = new Ink(0.5f, Rgb.WHITE, false, false);

    private final Stroke retrace = new Stroke();
    private final ScanTiming timing;
    private final PixelPipeline pipeline;
    private final Raster raster;
    private final AxisTiming across;
    private final int[] borderDrive;

    /** Picture dots that have been scanned and not yet sent, so that the tube gets long sweeps. */
    private int unsent;

    private long unsentDot;
    private int unsentScan;
    private int unsentFrom;

    VideoOutput(ScanTiming timing, PixelPipeline pipeline) {
        this.timing = timing;
        this.pipeline = pipeline;
        raster = timing.raster();
        across = timing.mode().across();
        borderDrive = new int[raster.dots()];
    }

    Raster raster() {
        return raster;
    }

    /** Sends the dots of a line from one up to another, counted from the start of its blanking. */
    void send(BeamSink tube, long lineDot, int line, int from, int to, int border) {
        int picture = across.blanking();
        int pictureFrom = Math.max(from, picture);
        boolean visible = timing.visible(line);
        if (tube.seesBlanked()) {
            sendRetrace(tube, lineDot, line, from, to);
        } else if (border != 0) {
            // A line begins as the picture ends, so it holds the right border of the line before.
            int rightEnd = Math.min(to, raster.borderDots());
            sendBorder(
                    tube,
                    lineDot + from,
                    faceLine(before(line)),
                    raster.dots() - raster.borderDots() + from,
                    rightEnd - from,
                    border);
            int leftStart = picture - raster.borderDots();
            int leftFrom = Math.max(from, leftStart);
            int leftEnd = visible ? Math.min(to, picture) : to;
            sendBorder(tube, lineDot + leftFrom, faceLine(line), leftFrom - leftStart, leftEnd - leftFrom, border);
        }
        if (visible && to > picture) {
            if (unsent == 0) {
                unsentDot = lineDot + pictureFrom;
                unsentScan = timing.scanOf(line);
                unsentFrom = pictureFrom - picture;
            }
            unsent += to - pictureFrom;
            if (to == across.total()) {
                flush(tube);
            }
        }
    }

    void flush(BeamSink tube) {
        if (unsent > 0) {
            tube.sweep(
                    timing.timeOf(unsentDot),
                    raster.lines() - 1 - raster.borderLines() - unsentScan,
                    raster.borderDots() + unsentFrom,
                    pipeline.signal(),
                    unsentFrom,
                    unsent);
            unsent = 0;
        }
    }

    void report(DotProbe probe, long lineDot, int line, int from, int to, int border) {
        for (int h = from; h < to; h++) {
            long dot = lineDot + h;
            int x = h - across.blanking();
            boolean picture = x >= 0 && timing.visible(line);
            boolean inBorder = h < raster.borderDots()
                    ? faceLine(before(line)) != DARK
                    : x >= -raster.borderDots() && faceLine(line) != DARK;
            int outsidePicture = inBorder ? border : 0;
            probe.dot(new DotProbe.Dot(
                    timing.timeOf(dot),
                    timing.horizontalSync(dot) == across.positiveSync(),
                    timing.verticalSync(dot) == timing.mode().down().positiveSync(),
                    timing.status(dot),
                    picture ? pipeline.valueAt(x) : 0,
                    picture ? pipeline.signal()[x] & Rgb.WHITE : outsidePicture));
        }
    }

    /** The beam flies back to the left in each line's blanking, and in a field's it climbs to the top as it goes. */
    private void sendRetrace(BeamSink tube, long lineDot, int line, int from, int to) {
        int right = raster.pictureDots() - 1;
        int picture = across.blanking();
        if (from == 0) {
            retrace.set(
                    timing.timeOf(lineDot),
                    timing.timeOf(lineDot + picture),
                    right,
                    timing.heightAt(line, 0),
                    0,
                    timing.heightAt(line, picture),
                    ACROSS);
            tube.blanked(retrace);
        }
        if (from <= picture && to > picture && !timing.visible(line)) {
            retrace.set(
                    timing.timeOf(lineDot + picture),
                    timing.timeOf(lineDot + across.total()),
                    0,
                    timing.heightAt(line, picture),
                    right,
                    timing.heightAt(line, across.total()),
                    Ink.FULL);
            tube.blanked(retrace);
        }
    }

    private void sendBorder(BeamSink tube, long dot, int faceLine, int firstDot, int count, int border) {
        if (count > 0 && faceLine != DARK) {
            Arrays.fill(borderDrive, 0, count, border);
            tube.sweep(timing.timeOf(dot), faceLine, firstDot, borderDrive, 0, count);
        }
    }

    /** Where a line falls on the face, counted from the bottom of the border. */
    private int faceLine(int line) {
        int scan = timing.scanOf(line);
        if (scan < -raster.borderLines()) {
            scan = timing.scanBelowPicture(line);
        }
        return Math.max(DARK, raster.lines() - 1 - raster.borderLines() - scan);
    }

    private int before(int line) {
        return (line == 0 ? timing.mode().down().total() : line) - 1;
    }
}
