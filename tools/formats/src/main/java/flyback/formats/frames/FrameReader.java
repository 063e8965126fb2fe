package flyback.formats.frames;

import flyback.formats.files.ByteStream;
import flyback.formats.pictures.Artwork;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the frames of a stream in order, in constant memory. Any damage is thrown as {@link BadInput}. */
public interface FrameReader {
    /** Starts on a stream, whose kind is told by its first byte. */
    static FrameReader open(ByteStream in) {
        return in.peek() == 'Y' ? new Y4mReader(in) : new PictureRun(in);
    }

    /** Frames a second; empty if the stream does not say. */
    OptionalDouble hertz();

    /** The next frame, or empty after the last. Its image may be overwritten by the next call. */
    Optional<Artwork> next();
}
