package flyback.monitor.tube;

import flyback.monitor.light.Integration;
import flyback.monitor.sync.Raster;
import flyback.monitor.threads.WorkerPool;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.List;
import java.util.stream.Stream;

/** Works out one exposure of a coating from the beam's log, band by band. */
final class Excitation {
    /** With fewer sweeps and strokes than this, and a shorter time, one core is quicker. Estimates. */
    private static final int MANY_ENTRIES = 200;

    private static final long LONG_EXPOSURE = 5 * Time.MILLISECOND;

    private final TubeSpec spec;
    private final Anode anode;
    private final Coating coating;
    private final BeamLog log;
    private final List<Band> bands;
    private final List<SweepWriter> sweeps;
    private final List<StrokeWriter> strokes;
    private final WorkerPool workers = new WorkerPool();
    private final WorkerPool.Job job = this::excite;
    private Extent extent = new Extent(1, 1, false);
    private long open;
    private long close;
    private int entries;
    private boolean fused;

    Excitation(TubeSpec spec, Coating coating, BeamLog log, Anode anode) {
        this.spec = spec;
        this.anode = anode;
        this.coating = coating;
        this.log = log;
        bands = Band.of(coating.raster());
        sweeps = Stream.generate(() -> new SweepWriter(spec, coating))
                .limit(WorkerPool.THREADS)
                .toList();
        strokes = Stream.generate(() -> new StrokeWriter(spec, coating))
                .limit(WorkerPool.THREADS)
                .toList();
    }

    /** Takes from the log all that the beam did before the close. Strokes lie on the face as the extent says. */
    void expose(long from, long to, Extent strokeExtent, Integration integration) {
        open = from;
        close = to;
        extent = strokeExtent;
        fused = integration == Integration.FUSED;
        long age = Math.max(0, open - log.firstLitRefresh());
        coating.open(close - open, integration != Integration.EXACT, age);
        for (entries = 0; entries < log.size() && due(log.get(entries)); entries++) {
            if (log.get(entries).phased) {
                coating.exposure().allocateLifts();
            }
        }
        workers.run(job, bands.size(), entries > MANY_ENTRIES || close - open > LONG_EXPOSURE);
        int finished = 0;
        for (int i = 0; i < entries; i++) {
            loadAnode(log.get(i));
            finished += finish(log.get(i)) && finished == i ? 1 : 0;
        }
        log.dropOldest(finished);
        coating.exposure().setSwell(anode.close(close - open, fused, age));
    }

    private boolean due(BeamLog.Entry entry) {
        return entry.time < close && entry.kind != BeamLog.Kind.LOCK;
    }

    private void excite(int part, int thread) {
        Band band = bands.get(part);
        StorageMesh mesh = coating.mesh();
        coating.addAfterglow(band, open, close);
        for (int i = 0; i < entries; i++) {
            BeamLog.Entry entry = log.get(i);
            long age = fused ? close - Math.max(open, entry.refreshStart) : EnergyStore.OWN_AGE;
            if (entry.kind == BeamLog.Kind.SWEEP) {
                if (band.has(entry.line)) {
                    sweeps.get(thread).write(entry, close, age);
                }
            } else if (entry.kind != BeamLog.Kind.ERASE) {
                strokes.get(thread).write(entry, extent, band, open, close, age);
            } else if (mesh != null) {
                mesh.erase(band, entry.time, entry.picos, close, coating.exposure());
            }
        }
        WarmStart warmStart = coating.warmStart();
        if (warmStart != null) {
            warmStart.close(band);
        }
    }

    /** A load of 1 is full current on every dot of the picture in each frame, or on a stroke that never ends. */
    private void loadAnode(BeamLog.Entry entry) {
        Raster raster = coating.raster();
        if (entry.kind == BeamLog.Kind.SWEEP) {
            double picosADot = raster.framePicos() / ((double) raster.pictureDots() * raster.pictureLines());
            anode.draw(entry.charge * picosADot, (double) (close - Math.max(open, entry.time)));
            entry.charge = 0;
        } else if (entry.kind == BeamLog.Kind.STROKE && spec.deflection().sag() > 0) {
            long from = Math.max(open, entry.time);
            long to = Math.min(close, entry.litUntil);
            anode.draw(spec.current(entry.stroke.ink()) * (to - from), close - (from + to) / 2.0);
        }
    }

    /** Says whether later exposures have no use for the entry. */
    private boolean finish(BeamLog.Entry entry) {
        StorageMesh mesh = coating.mesh();
        if (entry.kind == BeamLog.Kind.ERASE && mesh != null) {
            mesh.noteErase(entry.time, entry.picos);
        }
        return switch (entry.kind) {
            case SWEEP -> entry.done == entry.count;
            case STROKE, BLANKED -> entry.litUntil <= close;
            case ERASE, LOCK -> true;
        };
    }
}
