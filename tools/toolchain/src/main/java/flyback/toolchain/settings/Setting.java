package flyback.toolchain.settings;

import flyback.machine.clock.Time;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.MemoryPort;
import flyback.machine.memory.PageLayout;
import flyback.machine.naming.Names;
import flyback.machine.tube.Phosphor;
import flyback.machine.tube.Phosphors;
import flyback.machine.video.VideoMode;
import flyback.machine.video.VideoModes;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Something about the machine that a program can ask for and an option can override. The same text is read the same
 * way from a directive, a {@code @Setup} annotation, a display file and the command line.
 */
public final class Setting<T> {
    public static final Setting<DisplayKind> DISPLAY = new Setting<>(
            "display",
            "KIND",
            text -> Names.parse("display", text, DisplayKind.values()),
            "The kind of display: raster.");
    public static final Setting<VideoMode> MODE = new Setting<>(
            "mode",
            "NAME|MODELINE",
            VideoModes::parse,
            "A mode from 'flyback modes', or an X11 modeline. Default: vga.");
    public static final Setting<Depth> DEPTH = new Setting<>(
            "depth",
            "BITS",
            text -> Depth.of(whole("the depth", text, 1, 999)),
            "1, 2, 4, 6 or 8 through the lookup table; 3, 16 or 24 direct. Default: 8.");
    public static final Setting<Integer> PAGES = new Setting<>(
            "pages",
            "N",
            text -> whole("the number of pages", text, 1, PageLayout.MOST_PAGES),
            "Pages of video memory, 1 to 4. Default: 1.");
    public static final Setting<Integer> DAC = new Setting<>(
            "dac",
            "BITS",
            text -> whole("the DAC's width", text, 1, 8),
            "Bits a gun, 1 to 8. Default: 8, or 6 in vga13.");
    public static final Setting<MemoryPort> MEMORY = new Setting<>(
            "memory",
            "PORT",
            text -> Names.parse("kind of memory", text, MemoryPort.values()),
            "How memory is shared: dual, single or snow. Default: dual.");
    public static final Setting<Long> MEMORY_CYCLE = new Setting<>(
            "memory-cycle", "TIME", Setting::memoryCycle, "The time of one memory access. Default: 20ns.");
    public static final Setting<Integer> FETCH = new Setting<>(
            "fetch",
            "PIXELS",
            text -> whole("the fetch group", text, 1, MemoryChips.WIDEST_GROUP),
            "Pixels that the controller reads at a time. Default: 8, or more if the mode needs it.");
    public static final Setting<Long> CLOCK =
            new Setting<>("clock", "MHZ", Setting::clockPeriod, "The display processor's clock. Default: 50.");
    public static final Setting<String> MIX = new Setting<>(
            "mix",
            "PATH",
            text -> text,
            "An image, animated GIF or folder of images that shows through the key value.");
    public static final Setting<Phosphor> PHOSPHOR =
            new Setting<>("phosphor", "NAME", Phosphors::parse, "P22 or P39. Default: P22.");

    public static final List<Setting<?>> ALL =
            List.of(DISPLAY, MODE, DEPTH, PAGES, DAC, MEMORY, MEMORY_CYCLE, FETCH, CLOCK, MIX, PHOSPHOR);

    private final String name;
    private final String label;
    private final Function<String, T> parser;
    private final String help;

    private Setting(String name, String label, Function<String, T> parser, String help) {
        this.name = name;
        this.label = label;
        this.parser = parser;
        this.help = help;
    }

    public static Optional<Setting<?>> named(String name) {
        return ALL.stream()
                .filter(setting -> setting.name.equalsIgnoreCase(name))
                .findFirst();
    }

    public String name() {
        return name;
    }

    /** What stands for the value in help. */
    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Throws {@link IllegalArgumentException} with the cause if the text will not do. */
    public T parse(String text) {
        return parser.apply(text.strip());
    }

    private static int whole(String what, String text, int least, int most) {
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    what + " is '" + text + "', and must be a whole number from " + least + " to " + most);
        }
        return value;
    }

    private static long memoryCycle(String text) {
        long picos = Time.parse(text);
        if (picos < Time.NANOSECOND || picos > Time.MILLISECOND) {
            throw new IllegalArgumentException("the memory cycle is " + text + ", and must be from 1ns to 1ms");
        }
        return picos;
    }

    private static long clockPeriod(String text) {
        String number = text.replaceFirst("(?i)\\s*mhz$", "");
        double megahertz = number.matches("\\d*\\.?\\d+") ? Double.parseDouble(number) : 0;
        if (megahertz < 0.001 || megahertz > 1000) {
            throw new IllegalArgumentException("the clock is '" + text + "', and must be from 0.001 to 1000 MHz");
        }
        return Math.round(Time.MICROSECOND / megahertz);
    }
}
