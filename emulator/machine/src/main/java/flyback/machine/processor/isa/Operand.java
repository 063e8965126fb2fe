package flyback.machine.processor.isa;

import java.util.ArrayList;
import java.util.List;

/** One operand of an instruction, with the name that the manual and error messages give it. */
public record Operand(String name, Kind kind) {
    /** Reads a list such as {@code X Y COORDINATE, R RADIUS}: names, then the kind that they share. */
    static List<Operand> parse(String list) {
        List<Operand> operands = new ArrayList<>();
        for (String group : list.isEmpty() ? new String[0] : list.split(", ", -1)) {
            List<String> words = List.of(group.split(" ", -1));
            Kind kind = Kind.valueOf(words.get(words.size() - 1));
            words.subList(0, words.size() - 1).forEach(name -> operands.add(new Operand(name, kind)));
        }
        return List.copyOf(operands);
    }
}
