package flyback.monitor.sync;

import java.util.Optional;

/**
 * How a monitor's sync circuits are built and set.
 *
 * @param fixed the one raster that a fixed-frequency monitor is made for on RGB; empty for a multisync monitor, which
 *     centres its oscillators on whatever it measures
 */
public record SyncSpec(Optional<ScanGeometry> fixed, Holds holds) {
    public static final SyncSpec MULTISYNC = new SyncSpec(Optional.empty(), Holds.CENTRED);

    /** The raster to which the deflection is adjusted when it gets a signal. */
    ScanGeometry geometryFor(ScanGeometry signal) {
        return fixed.orElse(signal);
    }

    boolean catches(ScanGeometry signal) {
        CaptureRange range = CaptureRange.of(geometryFor(signal), holds);
        return range.catchesLines(signal.lineHertz()) && range.catchesFields(signal.fieldHertz());
    }
}
