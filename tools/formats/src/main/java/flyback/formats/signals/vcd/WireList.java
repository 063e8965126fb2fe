package flyback.formats.signals.vcd;

import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The wires that a user has named, such as {@code hsync=uo_out[7],red={uo_out[0],uo_out[4]},enable=none}. A name may
 * have some of its scopes before it, a bit or a range after it, and {@code ~} to invert it. Parts are joined with
 * braces or {@code +}.
 */
public final class WireList {
    public static final WireList NONE = new WireList(Map.of());

    private static final Pattern PART =
            Pattern.compile("([~!]?)([^\\s~!{}=]+?)(?:\\[(-?\\d{1,8})(?::(-?\\d{1,8}))?])?");

    /** A comma that begins another role. */
    private static final Pattern BETWEEN_ROLES = Pattern.compile(",(?=[^,{}=]*=)");

    private final Map<Role, String> texts;

    private WireList(Map<Role, String> texts) {
        this.texts = texts;
    }

    /** Throws a {@link Refusal} if the text has the wrong form. The names are looked up only when a dump is read. */
    public static WireList parse(String text) {
        Map<Role, String> texts = new EnumMap<>(Role.class);
        for (String item : BETWEEN_ROLES.split(text.replaceAll("\\s", ""), -1)) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2 || !parts(sides[1]).allMatch(PART.asMatchPredicate())) {
                throw new Refusal(
                        "'" + item + "' does not name a wire; write it as in hsync=hs,vsync=uo_out[3],red=rgb[11:8]");
            }
            if (texts.put(Role.parse(sides[0]), sides[1]) != null) {
                throw new Refusal("the " + Names.of(Role.parse(sides[0])) + " wire is named twice");
            }
        }
        requireOneKindOfColour(texts);
        return new WireList(texts);
    }

    /** A bus drives all three guns, so any other wire of colour would be left out. */
    private static void requireOneKindOfColour(Map<Role, String> texts) {
        List<Role> named = Stream.of(Role.RGB, Role.VIDEO, Role.RED, Role.GREEN, Role.BLUE)
                .filter(role -> !texts.getOrDefault(role, "none").equals("none"))
                .toList();
        if (named.size() > 1 && (named.get(0) == Role.RGB || named.get(0) == Role.VIDEO)) {
            throw new Refusal(Names.of(named.get(0)) + " drives all three guns, so " + Names.of(named.get(1))
                    + " cannot be named too; give rgb, or video, or red, green and blue");
        }
    }

    /** Whether the user has spoken of a role, if only to say that it has no wire. */
    boolean mentions(Role role) {
        return texts.containsKey(role);
    }

    /** Looks the names up. Throws a {@link Refusal} for one that the dump lacks or has twice. */
    Map<Role, Wire> findIn(List<Variable> variables) {
        Map<Role, Wire> wires = new EnumMap<>(Role.class);
        texts.forEach((role, text) -> {
            if (!text.equals("none")) {
                List<Wire.Bit> bits = parts(text)
                        .flatMap(part -> bits(role, part, variables).stream())
                        .toList();
                requireFits(role, text, bits.size());
                wires.put(role, new Wire(text, bits));
            }
        });
        return wires;
    }

    private static void requireFits(Role role, String text, long bits) {
        if (bits > role.widest()) {
            throw new Refusal(text + " has " + bits + " bits, and " + Names.of(role) + " can have only " + role.widest()
                    + "; choose with brackets, as in " + text.replaceFirst("\\[.*", "") + "[0]");
        }
    }

    private static Stream<String> parts(String text) {
        return Arrays.stream(text.replaceFirst("^\\{(.*)}$", "$1").split("[,+]", -1));
    }

    private static List<Wire.Bit> bits(Role role, String text, List<Variable> variables) {
        Matcher part = PART.matcher(text);
        if (!part.matches()) {
            throw new IllegalStateException(text + " was checked when it was parsed");
        }
        boolean inverted = !part.group(1).isEmpty();
        // A word of an array has brackets in its own name.
        String unsigned = text.substring(part.end(1));
        boolean whole = part.group(3) == null || variables.stream().anyMatch(each -> endsWith(each, unsigned));
        List<Variable> found = lookUp(whole ? unsigned : part.group(2), variables);
        if (whole) {
            requireFits(role, text, Wire.widthOf(found));
            return Wire.whole(found).bits().stream()
                    .map(bit -> new Wire.Bit(bit.code(), bit.place(), inverted))
                    .toList();
        }
        int from = Integer.parseInt(part.group(3));
        int to = part.group(4) == null ? from : Integer.parseInt(part.group(4));
        requireFits(role, text, Math.abs(to - from) + 1);
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .map(i -> from + i * Integer.signum(to - from))
                .mapToObj(bit -> {
                    Variable owner = found.stream()
                            .filter(each -> each.has(bit))
                            .findFirst()
                            .orElseThrow(() -> new Refusal(found.get(0).path() + " has no bit " + bit + "; it is ["
                                    + found.get(0).left() + ":"
                                    + found.get(found.size() - 1).right() + "]"));
                    return new Wire.Bit(owner.code(), Math.abs(bit - owner.right()), inverted);
                })
                .toList();
    }

    /** The parts of the variable with this name that lies nearest the top. */
    private static List<Variable> lookUp(String name, List<Variable> variables) {
        List<Variable> all =
                variables.stream().filter(each -> endsWith(each, name)).toList();
        Variable top = all.stream()
                .min(Comparator.comparingInt(Variable::depth))
                .orElseThrow(() -> new Refusal(Names.unknown(
                        "wire",
                        name,
                        variables.stream()
                                .map(name.contains(".") ? Variable::path : Variable::name)
                                .distinct()
                                .toList())));
        List<Variable> parts = all.stream()
                .filter(each -> each.path().equals(top.path()))
                .distinct()
                .toList();
        Set<Long> codes = parts.stream().map(Variable::code).collect(Collectors.toSet());
        for (Variable other : all) {
            if (other.depth() == top.depth() && !codes.contains(other.code())) {
                throw new Refusal(
                        "'" + name + "' could be " + top.path() + " or " + other.path() + "; give it with its scope");
            }
        }
        return parts;
    }

    private static boolean endsWith(Variable variable, String name) {
        return name.endsWith(variable.name()) && ("." + variable.path()).endsWith("." + name);
    }
}
