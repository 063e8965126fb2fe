package flyback.signal.time;

import flyback.signal.refusal.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Emulated time: a {@code long} of picoseconds since power-on, which lasts 106 days.
 *
 * <p>Running "until t" does everything that happens before t and nothing that happens at t.
 */
public final class Time {
    public static final long NANOSECOND = 1_000L;
    public static final long MICROSECOND = 1_000_000L;
    public static final long MILLISECOND = 1_000_000_000L;
    public static final long SECOND = 1_000_000_000_000L;

    /** Later than any time that a machine reaches. */
    public static final long NEVER = Long.MAX_VALUE;

    /** The longest duration that a user may ask for: 30 days. Three of them add up without overflow. */
    public static final long LONGEST = 30 * 24 * 3600 * SECOND;

    private static final Pattern DURATION =
            Pattern.compile("(\\d{1,40}+(?:\\.\\d{0,40}+)?|\\.\\d{1,40}+)\\s*+(ns|us|µs|μs|ms|s|min|h)");

    private Time() {}

    /**
     * Parses a duration such as {@code 250us}, {@code 20ms} or {@code 2s}, and returns it in picoseconds.
     *
     * @throws Refusal if the text is not a duration, or is longer than {@link #LONGEST}
     */
    public static long parse(String text) {
        Matcher duration = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!duration.matches()) {
            throw new Refusal(
                    "'" + text + "' is not a time; write a number and a unit, such as 80ns, 250us, 20ms or 2s");
        }
        long unit =
                switch (duration.group(2)) {
                    case "ns" -> NANOSECOND;
                    case "ms" -> MILLISECOND;
                    case "s" -> SECOND;
                    case "min" -> 60 * SECOND;
                    case "h" -> 3600 * SECOND;
                    default -> MICROSECOND;
                };
        BigDecimal picos = new BigDecimal(duration.group(1)).multiply(BigDecimal.valueOf(unit));
        if (picos.compareTo(BigDecimal.valueOf(LONGEST)) > 0) {
            throw new Refusal("'" + text + "' is too long; the clock counts up to 30 days");
        }
        return picos.setScale(0, RoundingMode.HALF_UP).longValueExact();
    }

    /** Formats a duration to four significant figures, in s, ms, us or ns. */
    public static String format(long picos) {
        if (picos >= SECOND) {
            return figures(picos, 12) + " s";
        }
        if (picos >= MILLISECOND) {
            return figures(picos, 9) + " ms";
        }
        return picos >= MICROSECOND ? figures(picos, 6) + " us" : figures(picos, 3) + " ns";
    }

    public static double seconds(long picos) {
        return picos / (double) SECOND;
    }

    /** The quotient rounded up, for a positive divisor. */
    public static long ceilDiv(long dividend, long divisor) {
        return dividend > 0 ? (dividend - 1) / divisor + 1 : dividend / divisor;
    }

    private static String figures(long picos, int decimals) {
        return BigDecimal.valueOf(picos, decimals)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
