package flyback.signal.cable;

import flyback.signal.video.VideoSink;

/** An output that carries a raster: sync, blanking and dots. */
public interface VideoOutput extends Output {
    Connection connect(VideoSink sink);

    @Override
    default Connection connect(Receiver receiver) {
        return connect(receiver.videoInput());
    }
}
