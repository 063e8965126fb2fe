package flyback.window;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.window.app.CaptureStore;
import org.jspecify.annotations.Nullable;

/** Takes screenshots and recordings of the monitors, without the inspector or the overlay. */
final class Capture implements AutoCloseable {
    private final Session session;
    private final Overlay overlay;
    private boolean screenshotWanted;
    private CaptureStore.@Nullable Recorder recorder;

    /** The size of the recording's first frame; null until that has been taken. */
    private @Nullable Size recordingSize;

    Capture(Session session, Overlay overlay) {
        this.session = session;
        this.overlay = overlay;
    }

    /** The screenshot is taken when the monitors are next drawn. */
    void requestScreenshot() {
        screenshotWanted = true;
    }

    boolean recording() {
        return recorder != null;
    }

    void toggleRecording() {
        if (recorder == null) {
            recorder = session.captures().record(session.runner().programName()).orElse(null);
            recordingSize = null;
        } else {
            close();
        }
    }

    /** Call this after the monitors are drawn and before anything covers them. A change of size ends a recording. */
    void afterDraw(Monitors monitors) {
        if (screenshotWanted) {
            screenshotWanted = false;
            overlay.toast(session.captures().save(session.runner().programName(), monitors.photograph()));
        }
        if (recorder != null) {
            Picture frame = monitors.photograph();
            Size frameSize = new Size(frame.width(), frame.height());
            recordingSize = recordingSize == null ? frameSize : recordingSize;
            if (recordingSize.equals(frameSize)) {
                recorder.add(frame);
                overlay.toast("Recording. F9 ends it.");
            } else {
                close();
            }
        }
    }

    /** Ends the recording, if there is one. */
    @Override
    public void close() {
        if (recorder != null) {
            overlay.toast(recorder.finish());
            recorder = null;
        }
    }
}
