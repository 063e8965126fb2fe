package flyback.firmware.viewers;

import flyback.formats.files.ByteStream;
import flyback.formats.frames.FrameReader;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.Quantizer;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Shows the frames of a stream through the ordinary commands. Each is drawn on the hidden page, and swapped in at the
 * refresh nearest to its time. One whose time has gone by is left out. With no rate, each is shown as soon as it can
 * be.
 *
 * @param in the player closes it
 * @param hertz the rate to use in place of the stream's own
 * @param fieldHertz the refresh rate of the machine
 */
public record FramePlayer(
        ByteStream in, OptionalDouble hertz, double fieldHertz, List<Integer> palette, Quantizer.Dither dither)
        implements DisplayProgram {
    @Override
    public void run(Graphics g) {
        try (in) {
            FrameReader frames = FrameReader.open(in);
            double period = 1 / hertz.orElse(frames.hertz().orElse(Double.POSITIVE_INFINITY));
            double field = 1 / fieldHertz;
            double start = 0;
            long number = 0;
            for (Optional<Artwork> frame = frames.next(); frame.isPresent(); number++) {
                // A swap waits for the next refresh, so it is asked for half a field early.
                double due = start + number * period - field / 2;
                boolean late = number > 0 && period > 0 && due + period < g.seconds() + field;
                Artwork current = frame.get();
                // The last frame is shown even if it is late. A reader leaves its image alone when it finds no more.
                frame = late ? frames.next() : frame;
                if (!late || frame.isEmpty()) {
                    Presenter.present(
                            g, current.imageWithAspect(), palette, dither, List.of(), () -> sleepUntil(g, due));
                    start = number == 0 ? g.seconds() : start;
                }
                frame = late ? frame : frames.next();
            }
            // A run goes on for a whole frame after its program, and that is part of the last picture's time.
            sleepUntil(g, start + number * period - 3 * field / 2);
        }
    }

    private static void sleepUntil(Graphics g, double seconds) {
        g.finish();
        long nanos = Math.round((seconds - g.seconds()) * 1e9);
        if (nanos > 0) {
            g.sleep(Duration.ofNanos(nanos));
        }
    }
}
