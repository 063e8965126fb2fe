package flyback.toolchain.settings;

import flyback.hardware.DisplayKind;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.sync.Holds;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Reads the values of settings from text. Each method throws a {@link Refusal} with the cause if the text will not do.
 */
public final class SettingValues {
    private SettingValues() {}

    public static double decimal(String what, String text, double least, double most) {
        double value = text.matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?")
                ? Double.parseDouble(text)
                : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new Refusal(what + " is '" + text + "', and must be a number from "
                    + BigDecimal.valueOf(least).stripTrailingZeros().toPlainString() + " to "
                    + BigDecimal.valueOf(most).stripTrailingZeros().toPlainString());
        }
        return value;
    }

    /** Throws a {@link Refusal} if no file on this system can have the name. */
    public static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw new Refusal("'" + text + "' is not a file's name: " + invalid.getReason(), invalid);
        }
    }

    static String fileName(String text) {
        path(text);
        return text;
    }

    static List<DisplayKind> displays(String text) {
        List<DisplayKind> kinds = Arrays.stream(text.split(",", -1))
                .map(name -> Names.parse("display", name, DisplayKind.values()))
                .toList();
        if (kinds.size() > DisplayKind.values().length) {
            throw new Refusal("at most three displays stand side by side");
        }
        return kinds;
    }

    static List<Cable> cables(String text) {
        List<Cable> cables = Arrays.stream(text.split(",", -1))
                .map(name -> Names.parse("cable", name.replace("-", ""), Cable.values()))
                .toList();
        if (Set.copyOf(cables).size() < cables.size()) {
            throw new Refusal("a cable is named twice in '" + text + "'");
        }
        return cables;
    }

    static List<MonitorModel> monitors(String text) {
        List<MonitorModel> models = Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .map(MonitorModel::parse)
                .toList();
        if (Set.copyOf(models).size() < models.size()) {
            throw new Refusal("a monitor is named twice in '" + text + "'");
        }
        return models;
    }

    static long sampleRate(String text) {
        String megahertz = text.replaceFirst("(?i)\\s*m(hz)?$", "");
        return Math.round(
                megahertz.equals(text)
                        ? decimal("the sample rate in Hz", text, 2e6, 200e6)
                        : 1e6 * decimal("the sample rate in MHz", megahertz, 2, 200));
    }

    static double hold(String which, String text) {
        return decimal(
                "the " + which + " hold", text.replaceFirst("\\s*%$", ""), -Holds.MOST_PERCENT, Holds.MOST_PERCENT);
    }

    static Mask mask(String text) {
        return Names.parse("mask", text.replaceFirst("(?i)^aperture.?", "").replace("-", ""), Mask.values());
    }

    static boolean flag(String text) {
        return Set.of("on", "true")
                .contains(Names.find("switch", text, List.of("on", "off", "true", "false"), name -> name));
    }

    public static int whole(String what, String text, int least, int most) {
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw new Refusal(what + " is '" + text + "', and must be a whole number from " + least + " to " + most);
        }
        return value;
    }

    static long memoryCycle(String text) {
        long picos = Time.parse(text);
        if (picos < Time.NANOSECOND || picos > Time.MILLISECOND) {
            throw new Refusal("the memory cycle is " + text + ", and must be from 1ns to 1ms");
        }
        return picos;
    }

    static long response(String text) {
        long picos = Time.parse(text);
        if (picos < Time.MICROSECOND || picos > Time.SECOND) {
            throw new Refusal("the response is " + text + ", and must be from 1us to 1s");
        }
        return picos;
    }

    static long clockPeriod(String text) {
        return Math.round(
                Time.MICROSECOND / decimal("the clock in MHz", text.replaceFirst("(?i)\\s*mhz$", ""), 0.001, 1000));
    }
}
