package flyback.toolchain.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.check.Checker;
import flyback.instruments.check.Finding;
import flyback.instruments.check.Report;
import flyback.machine.Machine;
import flyback.toolchain.run.Run;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the checker against the {@link Oracle}, on random animations that wait and flip in every way. */
@Order(1)
class OracleTest {
    private static final int FRAMES = 24;

    /** It takes this many pictures to tell an animation from one picture that is painted in layers. */
    private static final int PICTURES_TO_TELL = 5;

    static Stream<Integer> seeds() {
        return IntStream.range(0, Integer.getInteger("flyback.seeds", 120)).boxed();
    }

    private static Animation animation(int seed) {
        return Animation.random(new Random(new Random(seed).nextLong()));
    }

    /** Even seeds are run in assembly, and odd ones in Java. */
    private static Supplier<Run> runs(int seed) {
        Animation animation = animation(seed);
        return () ->
                seed % 2 == 0 ? AnimationPrograms.inAssembly(animation, FRAMES) : AnimationPrograms.inJava(animation);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("slow")
    void theVerdictsAreThoseOfTheOracle(int seed) {
        Animation animation = animation(seed);
        Oracle oracle = new Oracle(runs(seed).get(), FRAMES + 1);
        int from = IntStream.range(4, FRAMES)
                .filter(frame -> oracle.finishedBefore(frame) >= PICTURES_TO_TELL)
                .findFirst()
                .orElseThrow();
        Report report = Checks.report(runs(seed).get(), FRAMES + 1, from);

        long torn = IntStream.rangeClosed(from, FRAMES).filter(oracle::torn).count();
        long blank = IntStream.rangeClosed(from, FRAMES)
                .filter(frame -> oracle.blank(frame, 0) || (animation.interlaced() && oracle.blank(frame, 1)))
                .count();
        // A frame in which everything has just been erased may count. The last frame may still be waiting for its
        // verdict. Among many tears, one may fall between the last rows, with its write after the frame has ended.
        assertThat(report.count(Finding.Type.TEARING))
                .as("torn frames of %s", animation)
                .isBetween(oracle.torn(FRAMES) || torn > FRAMES / 4 ? torn - 1 : torn, torn + blank);
        assertThat(report.count(Finding.Type.VISIBLE_LUT_WRITE))
                .as("visible table writes of %s", animation)
                .isEqualTo(oracle.visibleTableWrites(from));
        double frameHertz = report.refreshHertz() / (animation.interlaced() ? 2 : 1);
        assertThat(report.pictureHertz())
                .as("the picture rate of %s", animation)
                .isCloseTo(frameHertz * oracle.changedFrames(from) / (FRAMES + 1 - from), within(1e-6));
        if (animation.flip() != Animation.Flip.NONE && torn == 0) {
            checkMissedRefreshes(animation, report);
        }
    }

    /** Pictures that take more than a field of sums miss refreshes, and those that take less work miss none. */
    private static void checkMissedRefreshes(Animation animation, Report report) {
        double fieldsOfWork = animation.sums() * 1e-6 * report.refreshHertz();
        if (fieldsOfWork > 1.05) {
            Finding missed = Checks.first(report, Finding.Type.MISSED_REFRESH);
            assertThat(missed.diagnosis().remedy()).contains("fewer sums");
        } else if (animation.rowDelay() == 0 && fieldsOfWork < 0.95 && animation.waiting() != Animation.Wait.SLEEP) {
            assertThat(report.count(Finding.Type.MISSED_REFRESH))
                    .as("missed refreshes of %s", animation)
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("someSeeds")
    void theReportDoesNotDependOnHowTheRunIsCut(int seed) {
        Report whole = Checks.report(runs(seed).get(), FRAMES, 0);
        try (Run run = runs(seed).get()) {
            Checker checker = Checks.attach(run, 0);
            Machine machine = run.machine();
            Random random = new Random(seed);
            while (machine.display().frames() < FRAMES) {
                long step = 1 + random.nextLong(1L << random.nextInt(10, 33));
                run.runUntil(
                        Math.min(machine.nowPicos() + step, machine.display().frameEndPicos(machine.nowPicos())));
                checker.keepUp();
                if (random.nextInt(50) == 0) {
                    checker.report();
                }
            }
            assertThat(checker.report()).as("%s", animation(seed)).isEqualTo(whole);
        }
    }

    static Stream<Integer> someSeeds() {
        return seeds().filter(seed -> seed % 12 < 2);
    }
}
