package flyback.formats.signals.vcd;

import flyback.formats.files.ByteStream;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Reads a dump as a series of changes in the {@link Levels} of its video wires. Times are in the dump's own ticks.
 * Whatever happens within one tick counts as one change. It allocates nothing after the header.
 */
public final class VcdReader {
    /** What came of an attempt to read on. */
    public enum Result {
        CHANGE,
        WAITING,
        END
    }

    /** Takes one bit of a variable to one bit of a role's value. */
    private record Tap(int place, boolean inverted, int role, long mask) {}

    /** In bytes. On a live pipe, a time step is begun only once this much has arrived. */
    private static final int STEP_BYTES = 1024;

    /** The clock's period is the mean over this many cycles. */
    private static final int CLOCK_CYCLES = 256;

    /** Those of Verilog, and the further ones of VHDL's std_logic. */
    private static final String DIGITS = "01xzXZuUwWlLhH-";

    private final ByteStream in;
    private final Tokens tokens;
    private final OptionalLong tickFemtos;
    private final WireFinder.Found found;

    /** Every identifier code, sorted, and the taps on each. */
    private final long[] codes;

    private final Tap[][] taps;

    /** By role: its bits, which of them are x or z, and the value with all of them set. */
    private final long[] values = new long[Role.values().length];

    private final long[] unknowns = new long[values.length];
    private final long[] fullScales = new long[values.length];

    private byte[] digits = new byte[64];
    private int digitCount;

    /** The time step that is being read, which is negative before the first, and its line. */
    private long stepTime = -1;

    private long stepLine;
    private boolean touched;

    private long time;
    private long line;
    private int levels = Levels.NONE;
    private long firstTime = -1;
    private boolean ended;
    private boolean cutShort;

    private boolean clockHigh;
    private int clockRises = -1;
    private long clockMark;
    private double clockPeriod;

    /**
     * Reads the header, and finds the wires.
     *
     * @throws BadInput if the header is damaged
     * @throws Refusal if a wire is missing or in doubt
     */
    public VcdReader(ByteStream in, WireList given) {
        this.in = in;
        tokens = new Tokens(in);
        VcdHeader header = VcdHeader.read(tokens);
        tickFemtos = header.tickFemtos();
        found = WireFinder.find(header.variables(), given);
        codes = header.variables().stream()
                .mapToLong(Variable::code)
                .sorted()
                .distinct()
                .toArray();
        taps = new Tap[codes.length][];
        Arrays.fill(taps, new Tap[0]);
        found.wires().forEach(this::tap);
        stepLine = tokens.line();
    }

    private void tap(Role role, Wire wire) {
        int width = wire.bits().size();
        fullScales[role.ordinal()] = (1L << width) - 1;
        unknowns[role.ordinal()] = (1L << width) - 1;
        for (int i = 0; i < width; i++) {
            Wire.Bit bit = wire.bits().get(i);
            int at = Arrays.binarySearch(codes, bit.code());
            taps[at] = Arrays.copyOf(taps[at], taps[at].length + 1);
            taps[at][taps[at].length - 1] = new Tap(bit.place(), bit.inverted(), role.ordinal(), 1L << (width - 1 - i));
        }
    }

    /** The length of a tick; empty if the dump does not say. */
    public OptionalLong tickFemtos() {
        return tickFemtos;
    }

    /** The name of each wire that is used, by the spelling of its role. */
    public Map<String, String> wireNames() {
        Map<String, String> names = new LinkedHashMap<>();
        found.wires()
                .forEach((role, wire) -> names.put(Names.of(role), wire.name().replaceAll("\\p{C}", "?")));
        return names;
    }

    /** What the user should be told about the choice of wires. */
    public List<String> notices() {
        return found.notices();
    }

    /** The recent period of the clock wire in ticks; empty if there is none, or it has hardly run. */
    public OptionalDouble clockPeriod() {
        return clockPeriod > 0 ? OptionalDouble.of(clockPeriod) : OptionalDouble.empty();
    }

    /** Whether that clock is known to tick once for each dot. Otherwise it may be a multiple of the dot clock. */
    public boolean clockIsDotClock() {
        return found.clockIsDotClock();
    }

    /** The first time in the dump. It is known once there has been a change. */
    public long firstTime() {
        return Math.max(0, firstTime);
    }

    /** The time of the last change; or after the end, the last time in the dump. */
    public long time() {
        return time;
    }

    /** The line on which that time is given. */
    public long line() {
        return line;
    }

    public int levels() {
        return levels;
    }

    /** After the end: whether the dump stopped in the middle of a line. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /**
     * Reads to the next change. Throws {@link BadInput} at a line that is damaged.
     *
     * @param wait whether to wait even for a live pipe
     */
    public Result next(boolean wait) {
        while (!ended) {
            if (!wait && !in.ready(STEP_BYTES)) {
                return Result.WAITING;
            }
            long nextTime = readStep();
            int before = levels;
            time = Math.max(0, stepTime);
            line = stepLine;
            levels = touched ? pack() : levels;
            touched = false;
            timeClock();
            stepTime = nextTime;
            stepLine = tokens.line();
            if (levels != before) {
                return Result.CHANGE;
            }
        }
        return Result.END;
    }

    /** Applies the changes up to the next later time, and returns that time. */
    private long readStep() {
        while (tokens.next()) {
            try {
                if (tokens.bytes()[0] != '#') {
                    readChange();
                    continue;
                }
                long next = readTime();
                if (firstTime < 0) {
                    firstTime = next;
                    stepTime = next;
                    stepLine = tokens.line();
                } else if (next > stepTime) {
                    return next;
                }
            } catch (Refusal damage) {
                if (!tokens.endsInput()) {
                    ended = true;
                    throw tokens.error(damage.getMessage());
                }
                cutShort = true;
            }
        }
        ended = true;
        return stepTime;
    }

    private long readTime() {
        long next = 0;
        boolean good = tokens.length() > 1;
        for (int i = 1; i < tokens.length() && good; i++) {
            int digit = tokens.bytes()[i] - '0';
            good = digit >= 0 && digit <= 9 && next < Long.MAX_VALUE / 20;
            next = 10 * next + digit;
        }
        if (!good) {
            throw new Refusal(tokens.quoted() + " is not a time, which is # and a whole number of up to 18 digits");
        }
        if (next < stepTime) {
            throw new Refusal("time goes backwards, from #" + stepTime + " to #" + next);
        }
        return next;
    }

    private void readChange() {
        byte first = tokens.bytes()[0];
        switch (first) {
            case 'b', 'B' -> {
                keepDigits(1, tokens.length());
                applyTo(nextCode());
            }
            case 'r', 'R', 's', 'S' -> {
                // A real number or a string has no bits.
                digits[0] = 'x';
                digitCount = 1;
                applyTo(nextCode());
            }
            case '$' -> readCommand();
            default -> {
                keepDigits(0, 1);
                applyTo(tokens.length() > 1 ? tokens.code(1) : nextCode());
            }
        }
    }

    /** The changes within {@code $dumpvars} and its like are read as any others. */
    private void readCommand() {
        if (!tokens.text().matches("\\$(dump(vars|all|on|off)|end)") && !tokens.skipToEnd()) {
            throw new Refusal("a command has no $end");
        }
    }

    private void keepDigits(int from, int to) {
        digitCount = to - from;
        digits = digitCount <= digits.length ? digits : new byte[2 * digitCount];
        boolean good = digitCount > 0;
        for (int i = 0; i < digitCount; i++) {
            digits[i] = tokens.bytes()[from + i];
            good &= (digits[i] | 1) == '1' || DIGITS.indexOf(digits[i]) >= 0;
        }
        if (!good) {
            throw new Refusal(tokens.quoted() + " is neither a time nor a change of value");
        }
    }

    private long nextCode() {
        if (!tokens.next()) {
            throw new Refusal("a value has no wire");
        }
        return tokens.code(0);
    }

    private void applyTo(long code) {
        int at = Arrays.binarySearch(codes, code);
        if (at < 0) {
            throw new Refusal(tokens.quoted() + " changes a wire that has not been declared");
        }
        for (Tap tap : taps[at]) {
            // A value is extended to the left with 0 after a 0 or a 1, and otherwise with its own first digit.
            int digit = tap.place() < digitCount
                    ? digits[digitCount - 1 - tap.place()]
                    : digits[0] == '1' ? '0' : digits[0];
            boolean high = digit == '1' || digit == 'h' || digit == 'H';
            boolean known = high || digit == '0' || digit == 'l' || digit == 'L';
            values[tap.role()] =
                    (values[tap.role()] & ~tap.mask()) | (known && high != tap.inverted() ? tap.mask() : 0);
            unknowns[tap.role()] = (unknowns[tap.role()] & ~tap.mask()) | (known ? 0 : tap.mask());
            touched |= tap.role() != Role.CLOCK.ordinal();
        }
    }

    private int pack() {
        return Rgb.of(gun(Role.RED), gun(Role.GREEN), gun(Role.BLUE))
                | flag(values, Role.HSYNC, Levels.HSYNC)
                | flag(values, Role.VSYNC, Levels.VSYNC)
                | flag(values, Role.ENABLE, Levels.ENABLE)
                | flag(values, Role.VENABLE, Levels.VENABLE)
                | flag(unknowns, Role.HSYNC, Levels.HSYNC_UNKNOWN)
                | flag(unknowns, Role.VSYNC, Levels.VSYNC_UNKNOWN)
                | flag(unknowns, Role.RED, Levels.COLOUR_UNKNOWN)
                | flag(unknowns, Role.GREEN, Levels.COLOUR_UNKNOWN)
                | flag(unknowns, Role.BLUE, Levels.COLOUR_UNKNOWN);
    }

    private static int flag(long[] bits, Role role, int flag) {
        return bits[role.ordinal()] == 0 ? 0 : flag;
    }

    /** A resistor ladder of any width reaches full scale when all its bits are set. */
    private int gun(Role role) {
        long full = fullScales[role.ordinal()];
        return full == 0 ? 0 : (int) ((values[role.ordinal()] * 255 + full / 2) / full);
    }

    private void timeClock() {
        boolean high = values[Role.CLOCK.ordinal()] != 0;
        if (high && !clockHigh && ++clockRises % CLOCK_CYCLES == 0) {
            clockPeriod = clockRises == 0 ? 0 : (time - clockMark) / (double) CLOCK_CYCLES;
            clockMark = time;
            clockRises = 0;
        }
        clockHigh = high;
    }
}
