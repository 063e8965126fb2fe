package flyback.formats.signals.vcd;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some bits of a dump that are read as one number.
 *
 * @param name as the user would write it for {@code --wires}
 * @param bits the most significant first
 */
record Wire(String name, List<Bit> bits) {
    /**
     * One bit of a variable.
     *
     * @param place counted from the right of the variable's value, from 0
     */
    record Bit(long code, int place, boolean inverted) {}

    /** All of a variable, which a dump may declare in several parts. */
    static Wire whole(List<Variable> parts) {
        List<Bit> bits = parts.stream()
                .sorted(Comparator.comparingInt(Variable::left).reversed())
                .flatMap(part -> IntStream.range(0, part.width())
                        .mapToObj(i -> new Bit(part.code(), part.width() - 1 - i, false)))
                .toList();
        return new Wire(parts.get(0).path(), bits);
    }

    static long widthOf(List<Variable> parts) {
        return parts.stream().mapToLong(Variable::width).sum();
    }

    Wire part(int from, int to) {
        return new Wire(name, bits.subList(from, to));
    }
}
