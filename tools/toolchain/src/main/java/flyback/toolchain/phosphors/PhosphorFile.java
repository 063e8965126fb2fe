package flyback.toolchain.phosphors;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.monitor.light.Decay;
import flyback.monitor.light.Exposure;
import flyback.monitor.light.Phosphor;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a phosphor from its text form. The built-in ones are such files too. */
public final class PhosphorFile {
    public static final List<String> BUILT_IN =
            List.of("P1", "P4", "P7", "P11", "P19", "P22", "P31", "P39", "P46", "amber", "penetration");

    private static final List<String> KEYWORDS = List.of("summary", "guns", "emitter", "decay", "exponential", "power");
    private static final int MAX_TERMS = 40;

    private final List<Phosphor.Emitter> emitters = new ArrayList<>();
    private String summary = "";
    private int guns = 1;
    private @Nullable Line emitter;
    private Decay decay = new Decay(List.of());

    private PhosphorFile() {}

    /** Whether the text is a file's path and not a built-in phosphor's name: whether it has a dot or a slash. */
    public static boolean isPath(String text) {
        return text.matches(".*[./\\\\].*");
    }

    /** The canonical spelling of a built-in phosphor's name. An unknown name throws a {@code Refusal}. */
    public static String builtInName(String text) {
        return Names.find("phosphor", text, BUILT_IN, name -> name);
    }

    public static Phosphor load(String nameOrPath) {
        if (isPath(nameOrPath)) {
            Path file = Path.of(nameOrPath);
            return read(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""), TextFile.read(file));
        }
        String name = builtInName(nameOrPath);
        return read(name, TextFile.decode(name, InputFiles.resource(PhosphorFile.class, name + ".phosphor")));
    }

    public static Phosphor read(String name, TextFile file) {
        PhosphorFile reader = new PhosphorFile();
        Line.of(file, ";#")
                .filter(line -> !line.isHeading("flyback-phosphor", 1))
                .forEach(reader::readLine);
        reader.endEmitter();
        int count = reader.emitters.size();
        if (count == 0 || (reader.guns > 1 && count != reader.guns)) {
            throw new BadInput(file.name() + ": the phosphor has " + count + " emitter lines, and needs "
                    + (reader.guns > 1 ? "one for each gun" : "at least one"));
        }
        Phosphor phosphor = new Phosphor(name, reader.summary, reader.guns > 1, List.copyOf(reader.emitters));
        if (!IntStream.range(0, count).mapToDouble(phosphor::luminance).allMatch(light -> light > 0 && light < 100)) {
            throw new BadInput(file.name() + ": no mix of these three emitters makes white");
        }
        return phosphor;
    }

    private void readLine(Line line) {
        switch (line.keyword()) {
            case "summary" -> summary = line.rest(1);
            case "guns" -> {
                guns = line.whole(1, "the number of guns", 1, 3);
                line.endsAfter(2);
            }
            case "emitter" -> {
                endEmitter();
                if (emitters.size() == Exposure.MAX_PLANES) {
                    throw line.error(0, "a phosphor has at most three emitters");
                }
                emitter = line;
            }
            case "decay" ->
                add(
                        line,
                        line.size() > 2 ? twoPointDecay(line) : Decay.exponential(1, seconds(line, 1) / Math.log(10)),
                        4);
            case "exponential" -> add(line, Decay.exponential(level(line), seconds(line, 2)), 3);
            case "power" ->
                add(
                        line,
                        Decay.powerLaw(
                                level(line),
                                seconds(line, 2),
                                line.decimal(3, "the exponent", 0.1, 30),
                                slowest(line, 4, seconds(line, 2))),
                        5);
            default -> throw line.error(0, Names.unknown("keyword", line.keyword(), KEYWORDS));
        }
    }

    /**
     * Reads a decay line that gives the times to fall to a tenth and to a hundredth, and perhaps a slowest constant.
     */
    private static Decay twoPointDecay(Line line) {
        double tenth = seconds(line, 1);
        double hundredth = seconds(line, 2);
        if (hundredth < 2.1 * tenth || hundredth > 1000 * tenth) {
            throw line.error(
                    2,
                    "the time to a hundredth must be from 2.1 to 1000 times the time to a"
                            + " tenth; for a plain exponential, leave it out");
        }
        return Decay.through(tenth, hundredth, line.size() > 3 ? slowest(line, 3, hundredth) : 30 * hundredth);
    }

    private void add(Line line, Decay more, int words) {
        line.endsAfter(words);
        decay = decay.plus(more);
        if (emitter == null || decay.terms().size() > MAX_TERMS) {
            throw line.error(
                    0,
                    emitter == null
                            ? "an emitter line must come first"
                            : "this makes more than " + MAX_TERMS + " exponentials for one emitter");
        }
    }

    private void endEmitter() {
        if (emitter != null) {
            double x = emitter.decimal(1, "the chromaticity x", 0, 0.8);
            double y = emitter.decimal(2, "the chromaticity y", 0.005, Math.min(0.9, 1.001 - x));
            double share = emitter.size() > 3 ? emitter.decimal(3, "the share of the light", 0.0001, 1000) : 1;
            emitter.endsAfter(4);
            if (decay.terms().isEmpty()) {
                throw emitter.error(0, "this emitter has no decay line");
            }
            emitters.add(new Phosphor.Emitter(x, y, share, decay));
        }
        decay = new Decay(List.of());
    }

    private static double level(Line line) {
        return line.decimal(1, "the level", 1e-9, 1e6);
    }

    private static double slowest(Line line, int index, double least) {
        double slowest = seconds(line, index);
        if (slowest < least) {
            throw line.error(index, "the slowest time constant must be the longest time on the line");
        }
        return slowest;
    }

    private static double seconds(Line line, int index) {
        long picos = line.parse(index, "a time", Time::parse);
        if (picos < Time.NANOSECOND || picos > 1000 * Time.SECOND) {
            throw line.error(index, "a time here must be from 1ns to 1000s");
        }
        return Time.seconds(picos);
    }
}
