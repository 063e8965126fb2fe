package flyback.toolchain.export;

import flyback.formats.files.BadInput;
import flyback.signal.picture.Picture;
import flyback.signal.refusal.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A film that ffmpeg compresses. It writes to a temporary file, because it has to go back and fill in the index. */
public final class VideoFilm implements Film {
    /** A kind of video file. Each has ffmpeg's usual codec for it, at a quality that keeps scan lines. */
    public enum Container {
        MP4("-crf 18 -movflags +faststart"),
        WEBM("-crf 30 -b:v 0 -deadline realtime -cpu-used 6");

        private final String options;

        Container(String options) {
            this.options = options;
        }
    }

    /** Players want an even size and half-size chroma, and have to be told the matrix. */
    private static final String CONVERSION =
            "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,format=yuv420p"
                    + " -colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1";

    private final OutputStream out;
    private final Container container;
    private final double framesPerSecond;
    private final Spool video;
    private final Spool log = new Spool("txt");

    /** Null until the first frame has given the size. */
    private @Nullable Process ffmpeg;

    /** Its standard input, which is null as long as it is. */
    private @Nullable Film input;

    public VideoFilm(OutputStream out, Container container, double framesPerSecond) throws IOException {
        this.out = out;
        this.container = container;
        this.framesPerSecond = framesPerSecond;
        video = new Spool(Names.of(container));
    }

    /** Throws {@link BadInput} if there is no ffmpeg, or if it has failed. */
    @Override
    public void add(Picture frame) throws IOException {
        ffmpeg = ffmpeg != null ? ffmpeg : start(frame);
        input = input != null ? input : new RawFilm(ffmpeg.getOutputStream());
        try {
            input.add(frame);
        } catch (IOException closed) {
            awaitSuccess(ffmpeg);
            throw closed;
        }
    }

    @Override
    public void finish() throws IOException {
        Process running = Objects.requireNonNull(ffmpeg, "a film has at least one frame");
        running.getOutputStream().close();
        awaitSuccess(running);
        Files.copy(video.file(), out);
    }

    @Override
    public void close() throws IOException {
        try (video;
                log) {
            if (ffmpeg != null) {
                ffmpeg.destroyForcibly().onExit().join();
            }
        }
    }

    private Process start(Picture first) {
        String options = String.format(
                Locale.ROOT,
                "ffmpeg -v error -y -f rawvideo -pixel_format rgb24 -video_size %dx%d -framerate %.3f -i - %s %s",
                first.width(),
                first.height(),
                framesPerSecond,
                CONVERSION,
                container.options);
        List<String> command = new ArrayList<>(List.of(options.split(" ", -1)));
        command.add(video.file().toString());
        try {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.file().toFile())
                    .start();
        } catch (IOException missing) {
            throw new BadInput(
                    "flyback: ." + Names.of(container) + " needs ffmpeg, and there is none on the PATH."
                            + " Install it, or write a .gif or an .apng, which need nothing",
                    missing);
        }
    }

    private void awaitSuccess(Process running) throws IOException {
        if (running.onExit().join().exitValue() != 0) {
            throw new BadInput("flyback: ffmpeg could not write the ." + Names.of(container) + " film. It said:\n"
                    + new String(Files.readAllBytes(log.file()), StandardCharsets.UTF_8).strip());
        }
    }
}
