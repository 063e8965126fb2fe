package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a check found.
 *
 * @param refreshHertz fields a second in the last mode that was scanned, or passes a second; 0 on a storage tube
 * @param frameHertz frames a second, which is half of that with interlace
 * @param pictureHertz frames a second whose signal differs from the frame before
 * @param load the mean share of a refresh that went on drawing. Beyond 1, random scan slows down
 * @param processorBusy the share of the time in which the display processor was not waiting
 * @param cpuBusy the same for the CPU; 0 if there is none
 * @param findings warnings too
 * @param writesOutsideBlanking the table writes that landed in the picture, whether or not they could be seen
 */
public record Report(
        long frames,
        double refreshHertz,
        double frameHertz,
        double pictureHertz,
        double load,
        double processorBusy,
        double cpuBusy,
        List<Finding> findings,
        List<Finding> writesOutsideBlanking) {
    /** From this busy share on, a slow picture is put down to work rather than to waiting. An estimate. */
    private static final double MOSTLY_BUSY = 0.5;

    /** How many times something of one kind happened. */
    public long count(Finding.Type type) {
        return findings.stream()
                .filter(finding -> finding.type() == type)
                .mapToLong(Finding::count)
                .sum();
    }

    /** A finding, if new pictures came more slowly than a rate in hertz. */
    public Optional<Finding> slowerThan(double leastHertz) {
        if (pictureHertz >= leastHertz) {
            return Optional.empty();
        }
        String what = String.format(
                Locale.ROOT,
                "the picture changed %.2f times a second, and %s was asked for",
                pictureHertz,
                BigDecimal.valueOf(leastHertz).stripTrailingZeros().toPlainString());
        return Optional.of(new Finding(
                Finding.Type.SLOW_PICTURE,
                new Occurrence(0, 0, 0, SourcePosition.UNKNOWN),
                new Finding.Diagnosis(what, slowPictureRemedy(leastHertz)),
                1));
    }

    private String slowPictureRemedy(double leastHertz) {
        if (frameHertz > 0 && frameHertz < leastHertz && load <= 1) {
            return String.format(
                    Locale.ROOT,
                    "the display has only %.2f frames a second, so use a faster one or ask for less",
                    frameHertz);
        }
        double computing = Math.max(cpuBusy, processorBusy - Math.min(1, load));
        if (computing + load < MOSTLY_BUSY) {
            return "the program is mostly waiting, so wait less, or change the picture after every wait";
        }
        return computing > load ? MissedRefreshDetector.COMPUTE_LESS : MissedRefreshDetector.DRAW_LESS;
    }

    /**
     * One report from those of a machine's heads, in order. With two, each finding names its head, the loads are added,
     * and the rate of pictures is that of the head which changes more often.
     */
    public static Report ofHeads(List<Report> heads) {
        Report first = heads.get(0);
        return heads.size() == 1
                ? first
                : new Report(
                        first.frames,
                        first.refreshHertz,
                        first.frameHertz,
                        heads.stream().mapToDouble(Report::pictureHertz).max().orElseThrow(),
                        heads.stream().mapToDouble(Report::load).sum(),
                        first.processorBusy,
                        first.cpuBusy,
                        named(heads, Report::findings),
                        named(heads, Report::writesOutsideBlanking));
    }

    private static List<Finding> named(List<Report> heads, Function<Report, List<Finding>> list) {
        return IntStream.range(0, heads.size())
                .boxed()
                .flatMap(head -> list.apply(heads.get(head)).stream()
                        .map(finding -> new Finding(
                                finding.type(),
                                finding.first(),
                                new Finding.Diagnosis(
                                        "on head " + head + ", "
                                                + finding.diagnosis().what(),
                                        finding.diagnosis().remedy()),
                                finding.count())))
                .toList();
    }
}
