package flyback.toolchain.exercise;

import flyback.formats.files.Line;
import flyback.instruments.check.Finding;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Names;
import flyback.toolchain.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the {@code expect} lines of an exercise that has these settings, and runs of this length. */
record ExpectationReader(Settings settings, int frames, int skip) {
    static final List<String> KINDS = List.of("picture", "motion", "memory", "writes", "no", "only", "never");

    /** The instructions that every kind of program sends to the display, and so the ones that can be watched for. */
    private static final Set<Opcode.Unit> WATCHED =
            Set.of(Opcode.Unit.VIDEO, Opcode.Unit.ATTRIBUTE, Opcode.Unit.DRAWING);

    /** A slow picture is left out, since it needs a rate; {@code motion} covers it. */
    private static final List<Finding.Type> VERDICTS = Arrays.stream(Finding.Type.values())
            .filter(type -> type != Finding.Type.SLOW_PICTURE)
            .toList();

    Expectation read(Line line) {
        String kind = line.parse(1, "what to expect", text -> Names.find("expectation", text, KINDS, each -> each));
        return switch (kind) {
            case "picture" -> {
                line.endsAfter(2);
                yield new SamePictures(skip, 0);
            }
            case "motion" -> {
                line.endsAfter(2);
                if (frames - skip < 2) {
                    throw line.error(1, "motion needs two judged frames or more; raise 'frames' or lower 'skip'");
                }
                yield new SamePictures(skip, SamePictures.MOST_LAG);
            }
            case "memory" -> {
                line.endsAfter(2);
                requireMemory(line);
                yield new Expectation.SameMemory();
            }
            case "writes" -> {
                line.endsAfter(4);
                requireMemory(line);
                yield new Expectation.FewWrites(
                        line.whole(2, "the number of pixels", 0, Integer.MAX_VALUE),
                        line.size() > 3 ? line.whole(3, "the first frame", 0, frames - 1) : skip);
            }
            case "no" ->
                new Expectation.NoFinding(Set.copyOf(words(
                        line, "the verdict", text -> Names.find("verdict", text, VERDICTS, Finding.Type::spelling))));
            case "only" -> only(names(line, "drawing instruction", Set.of(Opcode.Unit.DRAWING)));
            default -> {
                List<String> names = names(line, "display instruction", WATCHED);
                yield new Expectation.NoInstruction(
                        opcodes(opcode -> names.contains(nameOf(opcode))), false, "this exercise does not allow it");
            }
        };
    }

    private void requireMemory(Line line) {
        if (!Names.of(settings.display()).equals("raster")) {
            throw line.error(1, "only a raster has video memory");
        }
    }

    private static Expectation only(List<String> names) {
        return new Expectation.NoInstruction(
                opcodes(opcode -> opcode.unit() == Opcode.Unit.DRAWING && !names.contains(nameOf(opcode))),
                true,
                "this exercise allows drawing only with: " + String.join(", ", names));
    }

    private static List<String> names(Line line, String what, Set<Opcode.Unit> units) {
        List<String> known = Arrays.stream(Opcode.values())
                .filter(opcode -> units.contains(opcode.unit()))
                .map(ExpectationReader::nameOf)
                .distinct()
                .toList();
        return words(line, "the instruction", text -> Names.find(what, text, known, each -> each));
    }

    /** The one or more words that follow the kind. */
    private static <T> List<T> words(Line line, String what, Function<String, T> parser) {
        return IntStream.range(2, Math.max(3, line.size()))
                .mapToObj(i -> line.parse(i, what, parser))
                .toList();
    }

    private static Set<Opcode> opcodes(Predicate<Opcode> wanted) {
        return Arrays.stream(Opcode.values()).filter(wanted).collect(Collectors.toUnmodifiableSet());
    }

    /** The first word of an instruction, so that {@code wait} stands for every kind of wait. */
    private static String nameOf(Opcode opcode) {
        return opcode.mnemonic().replaceFirst(" .*", "");
    }
}
