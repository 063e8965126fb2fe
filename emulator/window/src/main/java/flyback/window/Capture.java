package flyback.window;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.window.app.CaptureStore;
import org.jspecify.annotations.Nullable;

/** Screenshots and recordings of the tubes. */
final class Capture implements AutoCloseable {
    private final Session session;
    private final Overlay overlay;
    private boolean screenshotWanted;
    private CaptureStore.@Nullable Recorder recorder;
    private @Nullable Size size;

    Capture(Session session, Overlay overlay) {
        this.session = session;
        this.overlay = overlay;
    }

    void screenshot() {
        screenshotWanted = true;
    }

    boolean recording() {
        return recorder != null;
    }

    void toggleRecording() {
        if (recorder == null) {
            recorder = session.captures().record(session.runner().programName()).orElse(null);
            size = null;
        } else {
            close();
        }
    }

    /** To be called when the tubes have been drawn, and nothing over them. A change of size ends a recording. */
    void take(Monitors monitors) {
        if (screenshotWanted) {
            screenshotWanted = false;
            overlay.announce(session.captures().save(session.runner().programName(), monitors.photograph()));
        }
        if (recorder != null) {
            Picture frame = monitors.photograph();
            Size present = new Size(frame.width(), frame.height());
            size = size == null ? present : size;
            if (size.equals(present)) {
                recorder.add(frame);
                overlay.announce("Recording. F9 ends it.");
            } else {
                close();
            }
        }
    }

    @Override
    public void close() {
        if (recorder != null) {
            overlay.announce(recorder.finish());
            recorder = null;
        }
    }
}
