package flyback.toolchain.exercise;

import flyback.instruments.check.Finding;
import flyback.machine.processor.isa.Opcode;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One thing that the machine must do, or must not do, when it runs an answer. */
public interface Expectation {
    /** Judges the run of an answer. The model's run had the same input. */
    Verdict judge(Observation got, Observation model);

    /** The shown page ends with the same pixel values as the model's. */
    record SameMemory() implements Expectation {
        @Override
        public Verdict judge(Observation got, Observation model) {
            Difference difference =
                    new Difference(model.memory().unpack(), got.memory().unpack(), 0);
            if (difference.count() == 0) {
                return Verdict.PASS;
            }
            return new Verdict(
                    List.of("Video memory is wrong: " + difference.describe(value -> "value " + value) + "."),
                    Optional.of(DifferenceSheet.ofValues(difference)));
        }
    }

    /** From one frame on, no frame has more than so many pixels written to video memory. */
    record FewWrites(int most, int firstFrame) implements Expectation {
        @Override
        public Verdict judge(Observation got, Observation model) {
            for (int frame = firstFrame; frame < got.writes().size(); frame++) {
                long written = got.writes().get(frame);
                if (written > most) {
                    return Verdict.fail("The program writes " + written + " pixels of video memory in frame " + frame
                            + ". From frame " + firstFrame + " on, it may write "
                            + (most == 0 ? "none." : "only " + most + " in a frame."));
                }
            }
            return Verdict.PASS;
        }
    }

    /** The checker gives none of these verdicts. The first finding of each kind is reported. */
    record NoFinding(Set<Finding.Type> types) implements Expectation {
        @Override
        public Verdict judge(Observation got, Observation model) {
            return new Verdict(
                    types.stream()
                            .sorted()
                            .flatMap(type -> got.findings().stream()
                                    .filter(found -> found.type() == type)
                                    .limit(1))
                            .map(found -> found.describe(got.program(), got.listing()))
                            .toList(),
                    Optional.empty());
        }
    }

    /**
     * The display executes none of these instructions, in any frame.
     *
     * @param directWritesToo whether a CPU's own writes to video memory are banned as well
     * @param rule the end of the sentence that reports a use
     */
    record NoInstruction(Set<Opcode> banned, boolean directWritesToo, String rule) implements Expectation {
        @Override
        public Verdict judge(Observation got, Observation model) {
            return got.executed().entrySet().stream()
                    .filter(use -> banned.contains(use.getKey()))
                    .findFirst()
                    .map(use -> got.place(use.getValue()) + ": the display executed '"
                            + use.getKey().mnemonic() + "'")
                    .or(() -> got.directWrite()
                            .filter(source -> directWritesToo)
                            .map(source -> got.place(source) + ": the program wrote to video memory directly"))
                    .map(use -> Verdict.fail(use + ", and " + rule + "."))
                    .orElse(Verdict.PASS);
        }
    }
}
