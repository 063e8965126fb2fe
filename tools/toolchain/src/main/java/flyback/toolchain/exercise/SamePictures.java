package flyback.toolchain.exercise;

import flyback.signal.picture.Rgb;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every judged frame shows what the model's does.
 *
 * @param skip the first frame that is judged
 * @param mostLag by how many frames the whole animation may be ahead of the model's or behind it
 */
record SamePictures(int skip, int mostLag) implements Expectation {
    /** In frames. It lets an answer take longer to start than the model, or use more pages. */
    static final int MOST_LAG = 3;

    @Override
    public Verdict judge(Observation got, Observation model) {
        int end = got.frames().size();
        int bestLag = 0;
        int reached = -1;
        int fewest = Integer.MAX_VALUE;
        // The lag that stays right for longest, and then is nearest, best shows what the student has got wrong.
        for (int lag = -Math.min(skip, mostLag); lag <= mostLag; lag++) {
            int frame = skip;
            int wrong = 0;
            for (; frame < end; frame++) {
                wrong = wrongPixels(got, model, frame, lag);
                if (wrong > 0) {
                    break;
                }
            }
            if (frame == end) {
                return Verdict.PASS;
            }
            if (frame > reached || (frame == reached && wrong < fewest)) {
                bestLag = lag;
                reached = frame;
                fewest = wrong;
            }
        }
        Difference difference = compare(got, model, reached, bestLag);
        String reason = symptom(got, model) + " In frame " + reached + ", " + difference.describe(Rgb::text) + ".";
        return new Verdict(List.of(reason), Optional.of(DifferenceSheet.ofColours(difference)));
    }

    private static int wrongPixels(Observation got, Observation model, int frame, int lag) {
        return got.frames().get(frame).sameAs(model.frames().get(frame + lag))
                ? 0
                : compare(got, model, frame, lag).count();
    }

    /** The same stroke may be plotted a pixel aside if it is drawn in pieces or from its other end. */
    private static Difference compare(Observation got, Observation model, int frame, int lag) {
        return new Difference(
                model.frames().get(frame + lag).unpack(),
                got.frames().get(frame).unpack(),
                got.hasPixels() ? 0 : 1);
    }

    private String symptom(Observation got, Observation model) {
        int end = got.frames().size();
        if (got.frames().stream().skip(skip).allMatch(PackedPicture::isBlack)) {
            return "The screen is blank.";
        }
        long changes = changes(got, end);
        long wanted = changes(model, end);
        if (changes == 0 && wanted > 0) {
            return "The picture stands still, and it should move.";
        }
        if (changes > 0 && wanted == 0) {
            return "The picture changes from frame to frame, and it should stand still.";
        }
        return changes < wanted
                ? "The picture changes too seldom: " + changes + " times where it should change " + wanted + " times."
                : "The picture is wrong.";
    }

    private long changes(Observation run, int end) {
        return IntStream.range(skip + 1, end)
                .filter(frame -> !run.frames().get(frame).sameAs(run.frames().get(frame - 1)))
                .count();
    }
}
