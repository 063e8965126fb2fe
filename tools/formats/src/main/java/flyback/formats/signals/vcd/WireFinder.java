package flyback.formats.signals.vcd;

import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which wires of a dump go to the monitor: those that the user names, and for the rest, those with the usual
 * names.
 */
final class WireFinder {
    /**
     * The wires that were found. A bus of colour has been split into its guns.
     *
     * @param clockIsDotClock whether the clock is known to tick once for each dot, and not perhaps faster
     */
    record Found(Map<Role, Wire> wires, boolean clockIsDotClock, List<String> notices) {}

    /** A wire whose name suits a role. A lower rank is better. */
    private record Candidate(Role role, String scope, int depth, int rank, Wire wire) {}

    /** The pins of Tiny Tapeout's TinyVGA board. */
    private static final String TINY_VGA = "hsync=uo_out[7],vsync=uo_out[3],red=uo_out[0]+uo_out[4]"
            + ",green=uo_out[1]+uo_out[5],blue=uo_out[2]+uo_out[6]";

    /**
     * Words in a name that say nothing of a wire's role. The first few mark an output, and so make it a better choice.
     */
    private static final List<String> OUTPUT_WORDS = List.of("vga", "o", "out", "output", "pin", "io", "lcd");

    private static final List<String> OTHER_WORDS =
            List.of("n", "i", "in", "w", "wire", "tb", "reg", "q", "sig", "sdl", "vid", "val", "data");

    /** These are dropped only if the name means nothing with them. */
    private static final List<String> PICTURE_WORDS = List.of("video", "pixel", "pix", "px", "disp", "display");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("_+|(?<=[a-z])(?=[A-Z])|(?<=^(?i:vga))");
    private static final Pattern NUMBERED_GUN =
            Pattern.compile("(?i)((?:vga_?)?(?:r|g|b|red|green|grn|blue|blu))_?(\\d)");
    private static final List<Role> GUNS = List.of(Role.RED, Role.GREEN, Role.BLUE);
    private static final List<Role> COLOURS = List.of(Role.RED, Role.GREEN, Role.BLUE, Role.RGB, Role.VIDEO);

    /** Ranks leave room for this many names of one role, and for as many other words. */
    private static final int RANK_STEP = 100;

    private final List<Variable> variables;
    private final List<Candidate> candidates;
    private final String home;
    private final Map<Role, Wire> wires;
    private final List<String> notices = new ArrayList<>();

    private WireFinder(List<Variable> variables, WireList given) {
        this.variables = variables;
        wires = given.findIn(variables);
        candidates = variables.stream()
                .filter(Variable::isWire)
                .map(WireFinder::asBitOfGun)
                .filter(variable -> !meanings(variable.name()).isEmpty())
                .distinct()
                .collect(Collectors.groupingBy(Variable::path, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(WireFinder::candidates)
                .filter(candidate -> !given.mentions(candidate.role()))
                .toList();
        Set<String> coloured = candidates.stream()
                .filter(candidate -> COLOURS.contains(candidate.role()))
                .map(Candidate::scope)
                .collect(Collectors.toSet());
        home = candidates.stream()
                .filter(candidate -> candidate.role() == Role.HSYNC)
                .min(Comparator.comparing((Candidate candidate) -> !coloured.contains(candidate.scope()))
                        .thenComparing(Candidate::depth))
                .map(Candidate::scope)
                .orElse("");
    }

    /** Throws a {@link Refusal} if a wire that is needed is missing or in doubt. */
    static Found find(List<Variable> variables, WireList given) {
        return new WireFinder(variables, given).complete(given);
    }

    private Found complete(WireList given) {
        boolean colourGiven = COLOURS.stream().anyMatch(wires::containsKey);
        boolean named = Stream.of(Role.HSYNC, Role.VSYNC).allMatch(this::available)
                && COLOURS.stream().anyMatch(this::available);
        if (!named && variables.stream().anyMatch(variable -> variable.name().equals("uo_out"))) {
            WireList.parse(TINY_VGA).findIn(variables).forEach((role, wire) -> {
                if (!given.mentions(role) && !(colourGiven && GUNS.contains(role))) {
                    wires.put(role, wire);
                }
            });
            notices.add("uo_out is taken to have the pins of Tiny Tapeout's TinyVGA board; --wires names others");
        }
        require(Role.HSYNC);
        require(Role.VSYNC);
        chooseColour();
        Stream.of(Role.ENABLE, Role.VENABLE, Role.CLOCK)
                .forEach(role -> best(role).ifPresent(found -> wires.put(role, found.wire())));
        boolean dotClock = given.mentions(Role.CLOCK)
                || best(Role.CLOCK)
                        .filter(found -> found.rank() / RANK_STEP % RANK_STEP < Role.CLOCK.rank("clk"))
                        .isPresent();
        return new Found(wires, dotClock, notices);
    }

    private boolean available(Role role) {
        return wires.containsKey(role) || best(role).isPresent();
    }

    private void require(Role role) {
        choose(role);
        if (!wires.containsKey(role)) {
            throw missing(Names.of(role), Names.of(role) + "=NAME");
        }
    }

    private void chooseColour() {
        Role kind = COLOURS.stream()
                .filter(wires::containsKey)
                .findFirst()
                .orElseGet(() -> candidates.stream()
                        .filter(candidate -> COLOURS.contains(candidate.role()))
                        .min(nearestFirst()
                                .thenComparing(candidate -> candidate.role() == Role.VIDEO)
                                .thenComparing(candidate -> GUNS.contains(candidate.role())
                                        && !GUNS.stream().allMatch(this::available))
                                .thenComparing(candidate -> !GUNS.contains(candidate.role())))
                        .map(Candidate::role)
                        .orElseThrow(
                                () -> missing("red, green and blue, rgb or video", "red=NAME,green=NAME,blue=NAME")));
        if (GUNS.contains(kind)) {
            GUNS.forEach(this::choose);
            GUNS.stream()
                    .filter(gun -> !wires.containsKey(gun))
                    .forEach(gun -> notices.add("there is no " + Names.of(gun) + " wire, so that gun stays off"));
            return;
        }
        choose(kind);
        Wire bus = Objects.requireNonNull(wires.remove(kind));
        int width = bus.bits().size();
        if (kind == Role.VIDEO || width == 1) {
            GUNS.forEach(gun -> wires.put(gun, bus));
            return;
        }
        if (width % 3 != 0 && width != 8 && width != 16) {
            throw new Refusal(
                    bus.name() + " has " + width + " bits, which do not divide among three guns; give --wires red="
                            + bus.name() + "[A:B],green=...,blue=...");
        }
        // Eight bits are 3, 3 and 2, and sixteen are 5, 6 and 5.
        int red = width == 8 ? 3 : width / 3;
        int blue = width / 3;
        wires.put(Role.RED, bus.part(0, red));
        wires.put(Role.GREEN, bus.part(red, width - blue));
        wires.put(Role.BLUE, bus.part(width - blue, width));
    }

    /** Takes the best candidate for a role that has no wire yet, and refuses if another is as good. */
    private void choose(Role role) {
        best(role).filter(found -> !wires.containsKey(role)).ifPresent(found -> {
            for (Candidate other : candidates) {
                if (other.role() == role
                        && bestFirst().compare(found, other) == 0
                        && !other.wire().bits().equals(found.wire().bits())) {
                    throw new Refusal(
                            Names.of(role) + " could be " + found.wire().name() + " or "
                                    + other.wire().name() + "; choose with --wires " + Names.of(role) + "=NAME");
                }
            }
            wires.put(role, found.wire());
        });
    }

    private Optional<Candidate> best(Role role) {
        return candidates.stream().filter(candidate -> candidate.role() == role).min(bestFirst());
    }

    private Comparator<Candidate> nearestFirst() {
        return Comparator.comparing((Candidate candidate) -> !candidate.scope().equals(home))
                .thenComparing(Candidate::depth);
    }

    private Comparator<Candidate> bestFirst() {
        return nearestFirst().thenComparing(Candidate::rank);
    }

    private Refusal missing(String what, String example) {
        List<String> names = variables.stream()
                .filter(Variable::isWire)
                .sorted(Comparator.comparingInt(Variable::depth))
                .map(Variable::name)
                .distinct()
                .toList();
        int listed = Math.min(names.size(), 20);
        boolean wide = variables.stream()
                .anyMatch(wire ->
                        wire.width() > Role.WIDEST_GUN && meanings(wire.name()).containsKey(Role.RED));
        String tooWide = wide ? " (a gun of more than " + Role.WIDEST_GUN + " bits is not found by its name)" : "";
        return new Refusal("no wire is named like " + what + tooWide + "; say which it is with --wires " + example
                + ". The dump has "
                + (names.isEmpty()
                        ? "no wires: was $dumpvars called?"
                        : String.join(", ", names.subList(0, listed)).replaceAll("\\p{C}", "?")
                                + (listed < names.size() ? " and " + (names.size() - listed) + " more" : "")));
    }

    /** Takes a wire such as {@code r1} for bit 1 of {@code r}. */
    private static Variable asBitOfGun(Variable variable) {
        Matcher name = NUMBERED_GUN.matcher(variable.name());
        if (variable.width() > 1 || !name.matches()) {
            return variable;
        }
        int bit = Integer.parseInt(name.group(2));
        return new Variable(variable.scope(), name.group(1) + "_", variable.code(), bit, bit, true);
    }

    private static Stream<Candidate> candidates(List<Variable> parts) {
        Variable first = parts.get(0);
        long width = Wire.widthOf(parts);
        return meanings(first.name()).entrySet().stream()
                .filter(meaning -> width
                        <= (meaning.getKey() == Role.RGB
                                ? Role.RGB.widest()
                                : Math.min(Role.WIDEST_GUN, meaning.getKey().widest())))
                .map(meaning -> new Candidate(
                        meaning.getKey(), first.scope(), first.depth(), meaning.getValue(), Wire.whole(parts)));
    }

    /** The role that a name suggests, if any, with its rank. */
    private static Map<Role, Integer> meanings(String name) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        List<String> telling = words.stream()
                .filter(word -> !OUTPUT_WORDS.contains(word) && !OTHER_WORDS.contains(word))
                .toList();
        List<String> fewest =
                telling.stream().filter(word -> !PICTURE_WORDS.contains(word)).toList();
        int plain = words.stream().anyMatch(OUTPUT_WORDS::contains) ? 0 : 1;
        for (List<String> kept : List.of(words, telling, fewest)) {
            for (Role role : Role.values()) {
                int rank = role.rank(String.join("", kept));
                if (rank >= 0) {
                    int others = Math.min(RANK_STEP - 1, words.size() - kept.size()) + (name.endsWith("_") ? 1 : 0);
                    return Map.of(role, ((role == Role.CLOCK ? 0 : plain) * RANK_STEP + rank) * RANK_STEP + others);
                }
            }
        }
        return Map.of();
    }
}
