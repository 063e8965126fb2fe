package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.instruments.view.Viewer;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.toolchain.export.ApngFilm;
import flyback.toolchain.export.Film;
import flyback.toolchain.export.GifFilm;
import flyback.toolchain.run.Deadline;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Runs a group in even steps, and takes a frame of an animation after each. */
final class Filming {
    private static final int MOST_PER_SECOND = 1000;

    /** With no length given, slow motion stops after so many seconds of film. */
    private static final int USUAL_SECONDS = 20;

    /** Beyond this much emulated time in a step, only its last frames are seen, which bounds the memory. */
    private static final long LONGEST_EXPOSURE = 250 * Time.MILLISECOND;

    private final RunGroup group;
    private final Console console;
    private final Format format;
    private final int perSecond;
    private final double speed;
    private final double step;
    private final RunLength length;

    Filming(RunGroup group, Console console, Optional<RunLength> given, Format format, int perSecond, double speed) {
        int most = format == Format.GIF ? GifFilm.FASTEST : MOST_PER_SECOND;
        if (perSecond < 1 || perSecond > most) {
            throw new BadInput("flyback: --fps is " + perSecond + ", and for ." + Names.of(format)
                    + " it must be from 1 to " + most);
        }
        this.group = group;
        this.console = console;
        this.format = format;
        this.perSecond = perSecond;
        this.speed = speed;
        step = speed * Time.SECOND / perSecond;
        long slowest = (long) (USUAL_SECONDS * speed * Time.SECOND);
        length = given.orElse(slowest < RunLength.ALLOWANCE ? new RunLength.Span(slowest) : new RunLength.ToTheEnd());
    }

    void shoot(List<Viewer> viewers, Supplier<Picture> camera, OutputStream out) throws IOException {
        List<Deadline> deadlines =
                group.runs().stream().map(run -> new Deadline(length, run)).toList();
        try (Film film = open(out);
                ProgressBar bar = progressBar()) {
            Size first = null;
            long written = 0;
            boolean over = false;
            for (long frame = 1; !over; frame++) {
                advance(Math.round(frame * step), viewers);
                over = deadlines.stream().allMatch(Deadline::passed);
                if (written == 0 && !over && !ready(viewers)) {
                    continue;
                }
                Picture picture = camera.get();
                Size size = new Size(picture.width(), picture.height());
                if (first != null && !size.equals(first)) {
                    throw new BadInput("flyback: the mode changed, and an animation has one size; film the tube"
                            + " view instead");
                }
                first = size;
                // The first picture also stands for the frames before it, which would be dark and make a loop blink.
                for (; written < frame; written++) {
                    film.add(picture);
                }
                bar.maxHint(Math.max(bar.getMax(), frame)).stepTo(frame);
            }
            bar.maxHint(bar.getCurrent());
            film.finish();
        }
        if (length instanceof RunLength.ToTheEnd) {
            group.unfinishedNote().ifPresent(console::note);
        }
    }

    /** Whether there is a picture to film yet. With no viewers it is the signal's, which needs one whole frame. */
    private boolean ready(List<Viewer> viewers) {
        return viewers.isEmpty()
                ? group.first().machine().display().frames() > 0
                : viewers.stream()
                        .allMatch(viewer ->
                                viewer.observer().ready(viewer.machine().now(), speed));
    }

    private void advance(long time, List<Viewer> viewers) {
        for (long now = group.first().machine().now(); now < time; ) {
            long stop = Math.min(time, now + LONGEST_EXPOSURE);
            group.runs().forEach(run -> run.runUntil(stop));
            ProgramFailed.throwIfFailed(group);
            if (stop < time) {
                viewers.forEach(viewer -> viewer.observer().keepUp(stop));
            }
            now = stop;
        }
    }

    private Film open(OutputStream out) throws IOException {
        return switch (format) {
            case GIF -> new GifFilm(out, perSecond);
            case APNG -> new ApngFilm(out, perSecond);
            default -> Film.raw(out);
        };
    }

    private ProgressBar progressBar() {
        double picos = length instanceof RunLength.Span span
                ? span.picos()
                : length instanceof RunLength.Frames frames
                        ? (double) frames.count()
                                * group.first().machine().display().frameEnd(0)
                        : RunLength.ALLOWANCE;
        PrintStream err = console.progress();
        return new ProgressBarBuilder()
                .setTaskName("frames")
                .setInitialMax((long) Math.ceil(picos / step))
                .setStyle(ProgressBarStyle.ASCII)
                .setConsumer(
                        new me.tongfei.progressbar.DelegatingProgressBarConsumer(text -> err.print("\r" + text), 78) {
                            @Override
                            public void close() {
                                err.println();
                            }
                        })
                .build();
    }
}
