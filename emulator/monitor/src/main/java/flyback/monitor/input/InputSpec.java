package flyback.monitor.input;

import flyback.monitor.decoder.DecoderSpec;
import flyback.monitor.sync.SyncSpec;
import flyback.signal.composite.CableSpec;

/** Everything between a source's socket and a monitor's screen: the cable, the decoder and the sync circuits. */
public record InputSpec(CableSpec cable, DecoderSpec decoder, SyncSpec sync) {
    /** A multisync monitor on an RGB cable, which shows any mode exactly. */
    public static final InputSpec DIRECT = new InputSpec(CableSpec.RGB, DecoderSpec.USUAL, SyncSpec.MULTISYNC);
}
