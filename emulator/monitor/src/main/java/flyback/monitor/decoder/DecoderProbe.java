package flyback.monitor.decoder;

import flyback.monitor.sync.ScanLine;
import flyback.signal.composite.TvStandard;

/** Listens at a decoder's test points, on the thread that runs the source. The arrays are the decoder's own. */
public interface DecoderProbe {
    /**
     * A line has been received. The samples are the wire's, at four times the subcarrier, from a little before sync to
     * a little before the next. On S-Video they are the sum of both wires.
     */
    void waveform(TvStandard standard, ScanLine line, float[] volts, int count);

    /** That line was visible, and had these colour differences at each of its dots, where white is 255. */
    void colours(float[] u, float[] v);
}
