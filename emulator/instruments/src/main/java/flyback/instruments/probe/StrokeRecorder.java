package flyback.instruments.probe;

import flyback.hardware.DisplayKind;
import flyback.signal.beam.BeamSink;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.ArrayList;
import java.util.List;

/** Keeps the lit strokes of a refresh display's last whole pass, or of one page of a storage tube. */
public final class StrokeRecorder implements BeamSink {
    private final BeamSink next;
    private final boolean pages;
    private final int wanted;
    private List<Stroke> current = new ArrayList<>();
    private List<Stroke> kept = new ArrayList<>();
    private int finished;

    /**
     * Passes everything on to another sink.
     *
     * @param page for a storage tube: the page to keep, counting from 1 those that have a picture; or 0 for the last
     */
    public StrokeRecorder(DisplayKind kind, int page, BeamSink next) {
        this.next = next;
        pages = kind == DisplayKind.STORAGE;
        wanted = page;
    }

    /** How many pages have a picture, or how many passes have ended. */
    public int count() {
        return finished + (pages && !current.isEmpty() ? 1 : 0);
    }

    /** Whether the page to show has been erased since. */
    public boolean erased() {
        return pages && finished > 0 && (wanted == 0 ? current.isEmpty() : wanted <= finished);
    }

    public List<Stroke> strokes() {
        return List.copyOf(pages && !erased() ? current : kept);
    }

    @Override
    public void unlock(long time, Extent extent) {
        next.unlock(time, extent);
    }

    @Override
    public boolean seesBlanked() {
        return next.seesBlanked();
    }

    @Override
    public void blanked(Stroke move) {
        next.blanked(move);
    }

    @Override
    public void stroke(Stroke stroke) {
        // Write-through leaves nothing on a page.
        if (!pages || !stroke.ink().writeThrough()) {
            current.add(new Stroke().copy(stroke));
        }
        next.stroke(stroke);
    }

    @Override
    public void retrace(long time) {
        if (!pages) {
            finish();
        }
        next.retrace(time);
    }

    @Override
    public void erase(long time, long picos) {
        if (!current.isEmpty()) {
            finish();
        }
        next.erase(time, picos);
    }

    private void finish() {
        finished++;
        if (wanted == 0 || wanted == finished) {
            kept = current;
        }
        current = new ArrayList<>();
    }
}
