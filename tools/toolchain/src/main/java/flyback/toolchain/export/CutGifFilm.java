package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** A GIF whose length is chosen when it is finished. Until then its frames are kept in a temporary file. */
final class CutGifFilm implements Film {

    private final OutputStream out;
    private final Supplier<OptionalInt> length;
    private final Spool spool = new Spool("gif");
    private final OutputStream spooled = spool.open();
    private final GifFilm whole;

    /** The size of the file after each frame, in bytes. */
    private final List<Long> sizes = new ArrayList<>();

    /** At the end, {@code length} gives the number of frames to keep, or nothing to keep them all. */
    CutGifFilm(OutputStream out, double framesPerSecond, Supplier<OptionalInt> length) throws IOException {
        this.out = out;
        this.length = length;
        whole = new GifFilm(spooled, framesPerSecond);
    }

    @Override
    public void add(Picture frame) throws IOException {
        whole.add(frame);

        sizes.add(Files.size(spool.file()));
    }

    @Override
    public void finish() throws IOException {
        try (FileChannel file = FileChannel.open(spool.file(), StandardOpenOption.WRITE)) {
            file.truncate(sizes.get(length.get().orElse(sizes.size()) - 1));
        }
        Files.copy(spool.file(), out);
        out.write(GifFilm.TRAILER);
    }

    @Override
    public void close() throws IOException {
        try (spool;
                spooled) {
            whole.close();
        }
    }
}
