package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.Progress;
import flyback.formats.files.BadInput;
import flyback.instruments.view.Viewer;
import flyback.signal.time.Time;
import flyback.toolchain.export.ApngFilm;
import flyback.toolchain.export.Film;
import flyback.toolchain.export.FilmPipeline;
import flyback.toolchain.export.LoopingGif;
import flyback.toolchain.export.RawFilm;
import flyback.toolchain.export.VideoFilm;
import flyback.toolchain.run.Deadline;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunLength;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the machines in equal steps of emulated time, and writes a frame of an animation after each step. */
final class AnimationWriter {
    /**
     * A film that keeps step with the refresh is taken this late, so that rounding never puts a frame before its end.
     */
    private static final long LATE_PICOS = 10;

    /** If no length is given, a slow-motion animation ends when it is this long to play. */
    private static final int DEFAULT_MAX_SECONDS = 20;

    /** A longer step shows only the light at its end. This bounds the memory that the tube needs. */
    private static final long MAX_EXPOSURE_PICOS = 250 * Time.MILLISECOND;

    /** How long a black screen is taken for a program's start, and not for a part of its picture. An estimate. */
    private static final long START_UP_PICOS = 200 * Time.MILLISECOND;

    /** What is filmed. */
    interface Subject {
        /** Adds so many frames of the picture at the machines' present time. */
        void addTo(FilmPipeline film, long frames) throws IOException;
    }

    private final RunGroup runs;
    private final Console console;
    private final Format format;
    private final double framesPerSecond;
    private final boolean blend;
    private final double speed;
    private final double stepPicos;
    private final RunLength length;
    /** Null unless a GIF has been begun. */
    private @Nullable LoopingGif gif;

    /**
     * Checks the frame rate, and throws {@link BadInput} if the format does not allow it.
     *
     * @param given the length of the run, if the user gave one
     * @param speed emulated seconds for each second of the animation
     */
    AnimationWriter(
            RunGroup runs,
            Console console,
            Optional<RunLength> given,
            Format format,
            FilmOptions options,
            double speed) {
        this.runs = runs;
        this.console = console;
        this.format = format;
        framesPerSecond = options.rate(format, runs.first().source().refreshHertz(), speed);
        blend = options.blend;
        this.speed = speed;
        stepPicos = speed * Time.SECOND / framesPerSecond;
        long limitPicos = (long) (DEFAULT_MAX_SECONDS * speed * Time.SECOND);
        length = given.orElse(
                limitPicos < RunLength.ALLOWANCE ? new RunLength.Span(limitPicos) : new RunLength.ToTheEnd());
    }

    /**
     * Runs to the end and writes the animation, with a progress bar if standard error is a terminal.
     *
     * @param viewers the monitors that are shown; empty for the signal view
     */
    void write(List<Viewer> viewers, Subject subject, OutputStream out) throws IOException {
        List<Deadline> deadlines =
                runs.all().stream().map(run -> new Deadline(length, run)).toList();
        try (FilmPipeline film = new FilmPipeline(open(out));
                Progress progress = console.progress("frames", expectedFrames())) {

            long written = 0;
            boolean finished = false;
            for (long frame = 1; !finished; frame++) {
                advance(Math.round(frame * stepPicos) + (framesPerSecond % 1 == 0 ? 0 : LATE_PICOS), viewers);
                finished = deadlines.stream().allMatch(Deadline::passed);
                runs.all().forEach(run -> run.unseen().keepUp());
                if (written == 0 && !finished && (!ready(viewers) || startingUp(viewers))) {
                    continue;
                }
                if (!blend) {
                    viewers.forEach(viewer ->
                            viewer.observer().skipToLastFrame(viewer.source().nowPicos(), speed));
                }

                // The first picture also stands for the frames before it, which would be dark and make a loop blink.
                subject.addTo(film, frame - written);
                written = frame;
                progress.reach(frame);
            }
            progress.complete();
            film.finish();
        }
        runs.shortSignalNote(length).ifPresent(console::note);
        runs.reportMonitorFaults();
        runs.reportUnseenDrawing();
        noteLength();
    }

    private void noteLength() {
        Optional<LoopingGif> written = Optional.ofNullable(gif);
        Optional<String> note = length instanceof RunLength.ToTheEnd
                ? written.flatMap(film -> film.cutNote(stepPicos)).or(runs::unfinishedNote)
                : written.flatMap(film -> film.lengthHint(stepPicos));
        note.ifPresent(console::note);
    }

    /** Whether there is a picture yet. The signal view, which has no viewers, needs one whole frame. */
    private boolean ready(List<Viewer> viewers) {
        return viewers.isEmpty()
                ? runs.first().source().frames() > 0
                : viewers.stream()
                        .allMatch(viewer ->
                                viewer.observer().ready(viewer.source().nowPicos(), speed));
    }

    /**
     * Whether the program has yet to show its first picture, as one with two pages has in its first frame. A tube in
     * slow motion is filmed from the start, since the point is to see that picture being drawn.
     */
    private boolean startingUp(List<Viewer> viewers) {
        return (viewers.isEmpty() || speed == 1)
                && runs.first().source().nowPicos() < START_UP_PICOS
                && runs.first().unseen().beforeFirstPicture();
    }

    private void advance(long timePicos, List<Viewer> viewers) {
        for (long now = runs.first().source().nowPicos(); now < timePicos; ) {
            long stop = Math.min(timePicos, now + MAX_EXPOSURE_PICOS);
            runs.all().forEach(run -> run.runUntil(stop));
            ProgramFailed.throwIfFailed(runs);
            if (stop < timePicos) {
                viewers.forEach(
                        viewer -> viewer.observer().keepUp(viewer.source().nowPicos()));
            }
            now = stop;
        }
    }

    private Film open(OutputStream out) throws IOException {
        return switch (format) {
            case GIF -> openGif(out);
            case APNG -> new ApngFilm(out, (int) framesPerSecond);
            case MP4 -> new VideoFilm(out, VideoFilm.Container.MP4, framesPerSecond);
            case WEBM -> new VideoFilm(out, VideoFilm.Container.WEBM, framesPerSecond);
            default -> new RawFilm(out);
        };
    }

    /** A GIF may be cut only if its length is Flyback's own choice, made for a program that has not ended. */
    private Film openGif(OutputStream out) throws IOException {
        gif = length instanceof RunLength.ToTheEnd && !runs.first().program().isStream()
                ? new LoopingGif(
                        out, framesPerSecond, () -> runs.unfinishedNote().isPresent())
                : new LoopingGif(out, framesPerSecond);
        return gif;
    }

    private long expectedFrames() {
        double picos = length instanceof RunLength.Span span
                ? span.picos()
                : length instanceof RunLength.Frames frames
                        ? (double) frames.count() * runs.first().source().frameEndPicos(0)
                        : RunLength.ALLOWANCE;
        return (long) Math.ceil(picos / stepPicos);
    }
}
