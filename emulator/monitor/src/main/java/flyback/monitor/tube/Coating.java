package flyback.monitor.tube;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.monitor.sync.Raster;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The phosphor on the face, divided into cells: one for each dot of a raster, or a plain grid for strokes. */
final class Coating {
    private final Raster raster;
    private final EnergyStore[][] stores;
    private final Exposure exposure;
    private final @Nullable StorageMesh mesh;
    private final Phosphor phosphor;
    private @Nullable WarmStart warmStart;

    /** Takes over the afterglow and stored picture of {@code before}, unless that is null. */
    Coating(TubeSpec spec, Raster raster, @Nullable Coating before) {
        this.raster = raster;
        phosphor = spec.phosphor();
        List<Phosphor.Emitter> emitters = phosphor.emitters();
        exposure = new Exposure(raster, emitters.size());
        mesh = spec.storage() ? new StorageMesh(raster, spec.flashes(), before == null ? null : before.mesh) : null;
        stores = new EnergyStore[emitters.size()][];
        for (int plane = 0; plane < stores.length; plane++) {
            stores[plane] = emitters.get(plane).decay().terms().stream()
                    .map(term -> new EnergyStore(term, raster))
                    .toArray(EnergyStore[]::new);
            for (int term = 0; before != null && term < stores[plane].length; term++) {
                stores[plane][term].inherit(before.stores[plane][term]);
            }
        }
    }

    Raster raster() {
        return raster;
    }

    Exposure exposure() {
        return exposure;
    }

    EnergyStore[] stores(int plane) {
        return stores[plane];
    }

    /** Null unless this is a storage tube. */
    @Nullable
    StorageMesh mesh() {
        return mesh;
    }

    /** Null unless the open exposure is to be given a warm start. */
    @Nullable
    WarmStart warmStart() {
        return warmStart;
    }

    /**
     * Begins an exposure.
     *
     * @param warm whether to make up for afterglow that is missing
     * @param age picoseconds from the beginning of the picture to the open
     */
    void open(long picos, boolean warm, long age) {
        exposure.open(picos);
        if (warm && WarmStart.needed(phosphor, age)) {
            warmStart = warmStart != null ? warmStart : new WarmStart(phosphor, exposure);
            warmStart.open(age);
        } else {
            warmStart = null;
        }
    }

    /** Begins a band of an exposure with the light of the energy that is stored already. */
    void addAfterglow(Band band, long from, long to) {
        for (int line = band.from(); line < band.to(); line++) {
            exposure.clear(line);
        }
        for (int plane = 0; plane < stores.length; plane++) {
            for (EnergyStore store : stores[plane]) {
                store.release(band, to - from, exposure, plane);
            }
        }
        if (mesh != null) {
            mesh.addFloodLight(band, from, to, exposure);
        }
    }
}
