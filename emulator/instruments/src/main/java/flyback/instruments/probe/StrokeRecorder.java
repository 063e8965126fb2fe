package flyback.instruments.probe;

import flyback.machine.display.Display;
import flyback.signal.cable.SignalSource;
import flyback.signal.cable.XyOutput;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.util.List;
import java.util.Optional;

/** Keeps the lit strokes of a refresh display's last whole pass, or of one page of a storage tube. */
public final class StrokeRecorder implements XySink {
    private final boolean pages;
    private final int wanted;
    private StrokeList current = new StrokeList(StrokeList.USUALLY_IN_MEMORY);
    private StrokeList kept = new StrokeList(StrokeList.USUALLY_IN_MEMORY);
    private int finished;

    StrokeRecorder(boolean pages, int page) {
        this.pages = pages;
        wanted = page;
    }

    /**
     * Records a display from now on. On one that draws no strokes, the record stays empty.
     *
     * @param page for a storage tube: the page to keep, counting from 1 those that have a picture; or 0 for the last
     */
    public static StrokeRecorder attach(Display display, int page) {
        return attach(display.xyOutput(), display.keepsStrokes(), page);
    }

    /** Records any source in the same way. It has pages if it drives a storage tube. */
    public static StrokeRecorder attach(SignalSource source, boolean pages, int page) {
        return attach(source.xyOutput(), pages, page);
    }

    private static StrokeRecorder attach(Optional<XyOutput> socket, boolean pages, int page) {
        StrokeRecorder recorder = new StrokeRecorder(pages, page);
        socket.ifPresent(output -> output.connect(recorder));
        return recorder;
    }

    /** How many pages have a picture, or how many passes have ended. */
    public int count() {
        return finished + (pages && !current.isEmpty() ? 1 : 0);
    }

    /** Whether the page to show has been erased since. */
    public boolean erased() {
        return pages && finished > 0 && (wanted == 0 ? current.isEmpty() : wanted <= finished);
    }

    /** The lit strokes of the last whole pass or of the wanted page, in the order in which they were drawn. */
    public List<Stroke> strokes() {
        StrokeList chosen = pages && !erased() ? current : kept;
        return chosen.subList(0, chosen.size());
    }

    @Override
    public void start(long timePicos, Extent extent) {
        // Strokes are kept in their own units.
    }

    @Override
    public boolean wantsMoves() {
        return false;
    }

    @Override
    public void move(Stroke move) {
        // Only what is lit is kept.
    }

    @Override
    public void stroke(Stroke stroke) {
        // Write-through leaves nothing on a page.
        if (!pages || !stroke.ink().writeThrough()) {
            current.append(stroke);
        }
    }

    @Override
    public void refresh(long timePicos) {
        if (!pages) {
            finish();
        }
    }

    @Override
    public void erase(long timePicos, long durationPicos) {
        if (!current.isEmpty()) {
            finish();
        }
    }

    private void finish() {
        finished++;
        if (wanted == 0 || wanted == finished) {
            kept = current;
        }
        current = new StrokeList(StrokeList.USUALLY_IN_MEMORY);
    }
}
