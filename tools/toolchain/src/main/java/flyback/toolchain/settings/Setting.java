package flyback.toolchain.settings;

import flyback.formats.pictures.Quantizer;
import flyback.formats.signals.vcd.WireList;
import flyback.formats.tapes.Vt11File;
import flyback.hardware.DisplayKind;
import flyback.hardware.Shading;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.machine.display.Heads;
import flyback.machine.input.RoomLight;
import flyback.machine.input.TouchPanel;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.memory.MemoryPort;
import flyback.machine.memory.PageLayout;
import flyback.monitor.decoder.Separation;
import flyback.monitor.gaze.Pursuit;
import flyback.monitor.light.Head;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.Illumination;
import flyback.monitor.panel.PanelOptions;
import flyback.monitor.panel.PanelType;
import flyback.monitor.wall.Wall;
import flyback.signal.composite.Cable;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.toolchain.phosphors.PhosphorFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Something about the machine that a program can ask for and an option can override. The same text is read the same
 * way from a directive, a {@code @Setup} annotation, a display file and the command line.
 */
public final class Setting<T> {
    public static final Setting<List<DisplayKind>> DISPLAY = new Setting<>(
            "display",
            "KINDS",
            SettingValues::displays,
            "The display: raster (the default), vector or storage. A list with commas is shown side by side.");
    public static final Setting<VideoMode> MODE = new Setting<>(
            "mode",
            "NAME|MODELINE",
            VideoModes::parse,
            "A mode from 'flyback modes', or an X11 modeline. Default: vga.");
    public static final Setting<Depth> DEPTH = new Setting<>(
            "depth",
            "BITS",
            text -> Depth.of(SettingValues.whole("the depth", text, 1, 999)),
            "Bits per pixel: 1, 2, 4, 6 or 8 with a lookup table; 3, 16 or 24 for direct colour. Default: 8.");
    public static final Setting<Integer> PAGES = new Setting<>(
            "pages",
            "N",
            text -> SettingValues.whole("the number of pages", text, 1, PageLayout.MOST_PAGES),
            "Pages of video memory, 1 to 4. Default: 1.");
    public static final Setting<Integer> HEADS = new Setting<>(
            "heads",
            "N",
            text -> SettingValues.whole("the number of heads", text, 1, Heads.MOST),
            "1, or 2 for a second raster with its own memory, table and monitor. Default: 1.");
    public static final Setting<Integer> ONLY_HEAD = new Setting<>(
            "only-head",
            "N",
            text -> SettingValues.whole("the head", text, 0, Heads.MOST - 1),
            "With two heads, shows only head 0 or head 1. Default: both.");
    public static final Setting<Integer> DAC = new Setting<>(
            "dac",
            "BITS",
            text -> SettingValues.whole("the DAC's width", text, 1, 8),
            "Bits in each gun's digital-to-analogue converter, 1 to 8. Default: 8, or 6 in vga13.");
    public static final Setting<MemoryPort> MEMORY = new Setting<>(
            "memory",
            "PORT",
            text -> Names.parse("kind of memory", text, MemoryPort.values()),
            "How drawing and scan-out share video memory: dual, single or snow. Default: dual.");
    public static final Setting<Long> MEMORY_CYCLE = new Setting<>(
            "memory-cycle", "TIME", SettingValues::memoryCycle, "The time of one memory access. Default: 20ns.");
    public static final Setting<Integer> FETCH = new Setting<>(
            "fetch",
            "PIXELS",
            text -> SettingValues.whole("the fetch group", text, 1, MemoryChips.WIDEST_GROUP),
            "Pixels that the controller reads at a time. Default: 8, or more if the mode needs it.");
    public static final Setting<Long> CLOCK =
            new Setting<>("clock", "MHZ", SettingValues::clockPeriod, "The display processor's clock. Default: 50.");
    public static final Setting<Long> CPU_CLOCK = new Setting<>(
            "cpu-clock", "MHZ", SettingValues::clockPeriod, "The clock of the CPU that runs C. Default: 33.");
    public static final Setting<String> MIX = new Setting<>(
            "mix",
            "PATH",
            SettingValues::fileName,
            "An image, animated GIF or folder of images that shows through pixels of the 'key' register's value.");
    public static final Setting<String> PALETTE = new Setting<>(
            "palette",
            "FILE",
            SettingValues::fileName,
            "The lookup table at power-on: a .gpl, .pal, .hex, .act or Paint.NET .txt, a raw table or a picture.");
    public static final Setting<String> FONT = new Setting<>(
            "font",
            "FILE",
            SettingValues::fileName,
            "A BDF or PSF font for the bitmap font, or a Hershey .jhf for the stroke font.");
    public static final Setting<Quantizer.Dither> DITHER = new Setting<>(
            "dither",
            "METHOD",
            text -> Names.parse("dither", text, Quantizer.Dither.values()),
            "How a true-colour picture is dithered: " + String.join(", ", Names.of(Quantizer.Dither.values()))
                    + ". Default: none.");
    public static final Setting<Shading> SHADING = new Setting<>(
            "shading",
            "METHOD",
            text -> Names.parse("shading", text, Shading.values()),
            "Shades an .obj model: constant, gouraud, phong or fastphong. Default: a wireframe.");
    public static final Setting<Long> REFRESH = new Setting<>(
            "refresh",
            "HZ",
            text -> Math.round(Time.SECOND / SettingValues.decimal("the refresh rate", text, 1, 1000)),
            "The highest refresh rate of a random-scan display, from 1 to 1000. Default: 60.");
    public static final Setting<Integer> BAUD = new Setting<>(
            "baud",
            "N",
            text -> SettingValues.whole("the baud rate", text, 0, 100_000_000),
            "The Tektronix terminal's line speed; 0 for no delay. Default: 9600.");
    public static final Setting<Integer> START = new Setting<>(
            "start", "OCTAL", Vt11File::address, "Shows the GT40 display file at this address, with no CPU.");
    public static final Setting<Integer> GO = new Setting<>(
            "go", "OCTAL", Vt11File::address, "The start address of a GT40's PDP-11. Default: the file's own.");
    public static final Setting<Integer> SWITCHES =
            new Setting<>("switches", "OCTAL", Vt11File::octal, "The switch register of a GT40's PDP-11. Default: 0.");
    public static final Setting<TouchPanel> TOUCH = new Setting<>(
            "touch",
            "KIND",
            text -> Names.parse("touch panel", text, TouchPanel.values()),
            "The touch panel: optical or resistive. Default: optical.");
    public static final Setting<Double> FALSE_HITS = new Setting<>(
            "false-hits",
            "HZ",
            text -> SettingValues.decimal("the rate of false hits", text, 0, RoomLight.MOST_HERTZ),
            "How often a bright room fires the light pen, from 0 to 1000 times a second. Default: 0.");
    public static final Setting<Integer> PEN_SEED = new Setting<>(
            "pen-seed",
            "N",
            text -> SettingValues.whole("the pen's seed", text, 0, 999_999_999),
            "The seed for the random times of --false-hits. Default: 0.");
    public static final Setting<WireList> WIRES = new Setting<>(
            "wires",
            "ROLE=NAME,...",
            WireList::parse,
            "Which wires of a VCD are hsync, vsync, red, green, blue, rgb, video, enable, venable and clock."
                    + " Default: found by their names.");
    public static final Setting<Double> FRAME_RATE = new Setting<>(
            "frame-rate",
            "HZ",
            text -> SettingValues.decimal("the frame rate", text, 0.001, 100_000),
            "The rate of piped frames. Default: a Y4M's own, or one picture in each refresh.");
    public static final Setting<List<MonitorModel>> MONITOR = new Setting<>(
            "monitor",
            "NAMES",
            SettingValues::monitors,
            "A monitor or flat panel from 'flyback tubes'. A list with commas is shown side by side.");
    public static final Setting<Optional<Wall>> WALL = new Setting<>(
            "wall",
            "CxR|off",
            text -> text.equalsIgnoreCase("off") ? Optional.empty() : Optional.of(Wall.parse(text)),
            "A media wall of up to 5x5 monitors of 640x480, which share the picture.");
    public static final Setting<Boolean> NO_MULLIONS = new Setting<>(
            "no-mullions",
            Setting.FLAG,
            SettingValues::flag,
            "Makes a wall's pictures meet, with no cabinets between them.");
    public static final Setting<String> PHOSPHOR = new Setting<>(
            "phosphor",
            "NAME|FILE",
            text -> PhosphorFile.isPath(text) ? SettingValues.fileName(text) : PhosphorFile.builtInName(text),
            "A phosphor from 'flyback tubes', or a phosphor file.");
    public static final Setting<Mask> MASK =
            new Setting<>("mask", "NAME", SettingValues::mask, "A colour tube's mask: delta, inline, grille or none.");
    public static final Setting<Double> BRIGHTNESS = new Setting<>(
            "brightness",
            "N",
            text -> SettingValues.decimal("the brightness", text, -1, 1),
            "The monitor's brightness, which is added to the video level, from -1 to 1. Default: 0.");
    public static final Setting<Double> CONTRAST = new Setting<>(
            "contrast",
            "N",
            text -> SettingValues.decimal("the contrast", text, 0, 4),
            "The monitor's contrast, which multiplies the video level, from 0 to 4. Default: 1.");
    public static final Setting<Double> FOCUS = new Setting<>(
            "focus",
            "N",
            text -> SettingValues.decimal("the focus", text, 0.25, 8),
            "Multiplies the width of the spot, from 0.25 to 8. Default: 1.");
    public static final Setting<Boolean> RETRACE =
            new Setting<>("retrace", Setting.FLAG, SettingValues::flag, "Shows the beam while it should be blanked.");

    public static final Setting<Double> SCAN_RATE = new Setting<>(
            "scan-rate",
            "HZ",
            text -> SettingValues.decimal(
                    "the scan rate", text.replaceFirst("(?i)\\s*hz$", ""), 10, PanelOptions.FASTEST_SCAN_HERTZ),
            "How often a panel scans its rows, from 10 to 240. Default: 60 for plasma, 240 for el, 235 for led.");
    public static final Setting<Long> RESPONSE = new Setting<>(
            "response",
            "TIME",
            SettingValues::response,
            "An LCD's rise time, from 10 to 90 per cent. Default: 4ms for tft; 134ms for stn, or 172ms if room-lit.");
    public static final Setting<Integer> MULTIPLEX = new Setting<>(
            "multiplex",
            "ROWS",
            text -> SettingValues.whole("the number of rows that take turns", text, 2, PanelType.STN.rows()),
            "How many rows of the stn panel share column drivers, from 2 to 480. Default: 240, which is dual scan.");
    public static final Setting<Illumination> LIT_BY = new Setting<>(
            "lit-by",
            "LIGHT",
            text -> Names.parse("light", text, Illumination.values()),
            "The stn panel's source of light: backlight or room. Default: backlight.");
    public static final Setting<Integer> WRITE_WIDTH = new Setting<>(
            "write-width",
            "CELLS",
            text -> SettingValues.whole("the write width", text, 1, PanelType.PLATO.columns()),
            "How many cells the plato panel changes in 20 us, from 1 (as in the PLATO IV) to 512. Default: 512.");
    public static final Setting<List<Cable>> CABLE = new Setting<>(
            "cable",
            "KINDS",
            SettingValues::cables,
            "The cable: rgb (the default), svideo, composite or rf. A list with commas is shown side by side.");
    public static final Setting<Separation> DECODER = new Setting<>(
            "decoder",
            "KIND",
            text -> Names.parse("decoder", text, Separation.values()),
            "How composite colour is separated from luminance: notch or comb. Default: notch.");
    public static final Setting<Double> TINT = new Setting<>(
            "tint",
            "DEGREES",
            text -> SettingValues.decimal("the tint", text, -180, 180),
            "Turns the decoder's hues, from -180 to 180. Default: 0.");
    public static final Setting<Double> COLOUR = new Setting<>(
            "colour",
            "N",
            text -> SettingValues.decimal("the colour", text, 0, 4),
            "Multiplies the decoder's saturation, from 0 to 4. Default: 1.");
    public static final Setting<Double> SIGNAL_STRENGTH = new Setting<>(
            "signal-strength",
            "DB",
            text -> SettingValues.decimal("the signal strength in dB", text.replaceFirst("(?i)\\s*db$", ""), -20, 100),
            "The rf cable's signal-to-noise ratio, from -20 to 100. Default: 38.");
    public static final Setting<Double> GHOST = new Setting<>(
            "ghost",
            "N",
            text -> SettingValues.decimal("the ghost", text, -0.5, 0.5),
            "The strength of the rf cable's echo, from -0.5 to 0.5. Default: 0.08.");
    public static final Setting<Double> HORIZONTAL_HOLD = new Setting<>(
            "horizontal-hold",
            "PERCENT",
            text -> SettingValues.hold("horizontal", text),
            "Detunes the monitor's line oscillator, from -20 to 20. Default: 0.");
    public static final Setting<Double> VERTICAL_HOLD = new Setting<>(
            "vertical-hold",
            "PERCENT",
            text -> SettingValues.hold("vertical", text),
            "Detunes the monitor's field oscillator, from -20 to 20. Default: 0.");

    public static final Setting<Long> RATE = new Setting<>(
            "rate",
            "HZ",
            SettingValues::sampleRate,
            "Samples a second in sampled composite. Default: four times the subcarrier.");

    public static final Setting<Pursuit> PURSUIT = new Setting<>(
            "pursuit",
            "DX,DY",
            ViewerSettings::parsePursuit,
            "The eye or camera follows a motion, in pixels a second to the right and up. Default: off.");
    public static final Setting<StereoChoice> STEREO = new Setting<>(
            "stereo",
            "VIEW",
            text -> Names.parse("stereo view", text, StereoChoice.values()),
            "What is seen through shutter glasses: anaglyph, pair, left or right. Default: off.");
    public static final Setting<Boolean> VARIFOCAL =
            new Setting<>("varifocal", Setting.FLAG, SettingValues::flag, "Shows random scan in a varifocal mirror.");
    public static final Setting<Head> VIEWPOINT = new Setting<>(
            "viewpoint",
            "X,Y",
            ViewerSettings::parseHead,
            "Moves the viewer in front of the varifocal mirror, by up to 300 mm. Default: 0,0.");

    /** The label of a setting that is on or off. As an option it takes no value. */
    public static final String FLAG = "on|off";

    public static final List<Setting<?>> ALL = List.of(
            DISPLAY,
            MODE,
            DEPTH,
            PAGES,
            HEADS,
            ONLY_HEAD,
            DAC,
            MEMORY,
            MEMORY_CYCLE,
            FETCH,
            CLOCK,
            CPU_CLOCK,
            MIX,
            PALETTE,
            FONT,
            DITHER,
            SHADING,
            REFRESH,
            BAUD,
            START,
            GO,
            SWITCHES,
            TOUCH,
            FALSE_HITS,
            PEN_SEED,
            WIRES,
            FRAME_RATE,
            MONITOR,
            WALL,
            NO_MULLIONS,
            PHOSPHOR,
            MASK,
            BRIGHTNESS,
            CONTRAST,
            FOCUS,
            RETRACE,
            SCAN_RATE,
            RESPONSE,
            MULTIPLEX,
            LIT_BY,
            WRITE_WIDTH,
            CABLE,
            DECODER,
            TINT,
            COLOUR,
            SIGNAL_STRENGTH,
            GHOST,
            HORIZONTAL_HOLD,
            VERTICAL_HOLD,
            PURSUIT,
            STEREO,
            VARIFOCAL,
            VIEWPOINT,
            RATE);

    /** In characters. It is the longest path on Linux, and it bounds the work of the parsers' regular expressions. */
    private static final int LONGEST_VALUE = 4096;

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

    /** Throws a {@link Refusal} with the cause if the text will not do. */
    public T parse(String text) {
        String value = text.strip();
        if (value.length() > LONGEST_VALUE) {
            throw new Refusal("the value of " + name + " is longer than the limit of " + LONGEST_VALUE + " characters");
        }
        return parser.apply(value);
    }

    /** Whether this text, as the setting's value, names a file. */
    boolean isPath(String text) {
        return equals(MIX) || equals(PALETTE) || equals(FONT) || (equals(PHOSPHOR) && PhosphorFile.isPath(text));
    }
}
