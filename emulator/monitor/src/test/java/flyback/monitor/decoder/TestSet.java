package flyback.monitor.decoder;

import flyback.monitor.sync.Holds;
import flyback.monitor.sync.Raster;
import flyback.monitor.sync.RasterSink;
import flyback.signal.composite.TvStandard;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A decoder, with a screen that keeps the latest drive of each dot of the picture and a digest of all that it got. */
final class TestSet implements RasterSink {
    final CompositeDecoder decoder;
    final List<Long> refreshPicos = new ArrayList<>();
    Raster raster = Raster.grid(1, AspectRatio.STANDARD);
    int[][] scans = {};
    long digest;
    int blockSamples = 1000;
    private long hertz;
    private long sample;

    TestSet(DecoderSpec spec, Holds holds) {
        decoder = new CompositeDecoder(this, spec, holds);
    }

    TestSet() {
        this(DecoderSpec.USUAL, Holds.CENTRED);
    }

    TestSet start(TvStandard standard, long sampleHertz) {
        hertz = sampleHertz;
        decoder.start(standard, new Oscillator(hertz, 0), 0, 0);
        return this;
    }

    /** Sends more of a waveform, which is a function of seconds. */
    TestSet send(double seconds, DoubleUnaryOperator volts) {
        float[] block = new float[blockSamples];
        for (long end = sample + (long) (seconds * hertz); sample < end; ) {
            int count = (int) Math.min(block.length, end - sample);
            for (int i = 0; i < count; i++, sample++) {
                block[i] = (float) volts.applyAsDouble((sample + 0.5) / hertz);
            }
            decoder.samples(block, null, count);
        }
        return this;
    }

    /** Starts at four times the subcarrier, and sends so many fields. */
    TestSet show(PlainSignal signal, int fields) {
        return start(signal.standard, signal.standard.sampleHertz())
                .send(fields * signal.fieldSeconds(), signal::volts);
    }

    /** The worst error of any gun in the middles of the bars, on scans of both fields from top to bottom. */
    int barError() {
        int worst = 0;
        for (int scan = 6; scan < scans.length - 4; scan += 13) {
            for (int bar = 0; bar < PlainSignal.BARS.length; bar++) {
                worst = Math.max(worst, difference(scans[scan][90 * bar + 45], PlainSignal.BARS[bar]));
            }
        }
        return worst;
    }

    static int difference(int a, int b) {
        return Math.max(
                Math.abs(Rgb.red(a) - Rgb.red(b)),
                Math.max(Math.abs(Rgb.green(a) - Rgb.green(b)), Math.abs(Rgb.blue(a) - Rgb.blue(b))));
    }

    @Override
    public void lock(long timePicos, Raster locked) {
        raster = locked;
        scans = new int[locked.pictureLines()][locked.pictureDots()];
    }

    @Override
    public void sweep(long timePicos, int line, int firstDot, int[] drives, int offset, int count) {
        digest = 31 * (31 * digest + timePicos + line) + Arrays.hashCode(drives);
        int scan = raster.pictureLines() + raster.borderLines() - 1 - line;
        if (scan >= 0 && scan < scans.length) {
            System.arraycopy(drives, offset + raster.borderDots(), scans[scan], 0, raster.pictureDots());
        }
    }

    @Override
    public boolean wantsMoves() {
        return false;
    }

    @Override
    public void move(Stroke move) {
        throw new AssertionError("no move was asked for");
    }

    @Override
    public void refresh(long timePicos) {
        refreshPicos.add(timePicos);
    }
}
