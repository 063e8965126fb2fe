package flyback.toolchain.settings;

import flyback.firmware.fonts.RomFonts;
import flyback.formats.fonts.FontFile;
import flyback.formats.pictures.PaletteFile;
import flyback.formats.pictures.Quantizer;
import flyback.hardware.DisplayKind;
import flyback.machine.MachineSpec;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.processor.DisplayProcessor;
import flyback.monitor.decoder.DecoderSpec;
import flyback.monitor.input.InputSpec;
import flyback.monitor.light.Phosphor;
import flyback.monitor.light.ScreenSpec;
import flyback.monitor.observer.FlickerLimit;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.PanelOptions;
import flyback.monitor.panel.PanelSpec;
import flyback.monitor.sync.Holds;
import flyback.monitor.sync.SyncSpec;
import flyback.monitor.tube.TubeSpec;
import flyback.monitor.wall.Wall;
import flyback.signal.composite.Cable;
import flyback.signal.composite.CableSpec;
import flyback.signal.composite.Reception;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.VarifocalMirror;
import flyback.toolchain.phosphors.PhosphorFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Some settings, each as the text that was given for it and has been found good. */
public record Settings(Map<Setting<?>, String> texts) {
    public static final Settings NONE = new Settings(Map.of());

    private static final long USUAL_REFRESH = Time.SECOND / 60;

    /** The fastest of the Tektronix 4010's standard rates. */
    private static final int USUAL_BAUD = 9600;

    /** In lines a second. A mode slower than this is shown on a television, unless a monitor is named. */
    private static final double TELEVISION_BELOW = 20_000;

    /** In rows. A mode as tall as this is shown on the 27-inch monitor, unless one is named. */
    private static final int LARGE_FROM = 1536;

    /** Throws a {@link Refusal} with the cause if the text will not do. */
    public Settings with(Setting<?> setting, String text) {
        setting.parse(text);
        return overriddenBy(new Settings(Map.of(setting, text.strip())));
    }

    /** The notice for a program that goes on to give a setting another value; empty if it has not given it before. */
    public Optional<String> noticeOfChange(Setting<?> setting, String text) {
        return Optional.ofNullable(texts.get(setting))
                .filter(before -> !before.equalsIgnoreCase(text.strip()))
                .map(before -> "'" + setting.name() + "' was given as '" + before + "' and then as '" + text.strip()
                        + "', and only the last counts"
                        + (setting.parse(text) instanceof List ? "; for both, put them in one, with a comma" : ""));
    }

    public Settings overriddenBy(Settings others) {
        Map<Setting<?>, String> merged = new HashMap<>(texts);
        merged.putAll(others.texts);
        return new Settings(Map.copyOf(merged));
    }

    public <T> Optional<T> get(Setting<T> setting) {
        return Optional.ofNullable(texts.get(setting)).map(setting::parse);
    }

    /** Each name and text, always in the same order. */
    public void forEach(BiConsumer<String, String> action) {
        for (Setting<?> setting : Setting.ALL) {
            Optional.ofNullable(texts.get(setting)).ifPresent(text -> action.accept(setting.name(), text));
        }
    }

    /** Throws a {@link Refusal}, with the figures, if the memory is too slow for the mode. */
    public VideoBoard board() {
        MemoryChips chips = new MemoryChips(
                get(Setting.MEMORY).orElse(MemoryChips.STANDARD.port()),
                get(Setting.MEMORY_CYCLE).orElse(MemoryChips.STANDARD.cyclePicos()),
                optionalInt(Setting.FETCH));
        return new VideoBoard(
                get(Setting.MODE).orElse(VideoModes.VGA),
                get(Setting.DEPTH).orElse(Depth.EIGHT),
                get(Setting.PAGES).orElse(1),
                optionalInt(Setting.DAC),
                chips);
    }

    /** The same, with any file that they name looked for in a folder. */
    public Settings foundIn(Path folder) {
        return foundBy(folder::resolve);
    }

    /** The same, with each file that they name replaced by where it is found. */
    public Settings foundBy(Function<String, Path> finder) {
        Map<Setting<?>, String> found = new HashMap<>(texts);
        found.replaceAll(
                (setting, text) -> setting.isPath(text) ? finder.apply(text).toString() : text);
        return new Settings(Map.copyOf(found));
    }

    /** The files that they name. */
    public List<Path> files() {
        return texts.entrySet().stream()
                .filter(entry -> entry.getKey().isPath(entry.getValue()))
                .map(entry -> Path.of(entry.getValue()))
                .toList();
    }

    public List<DisplayKind> displays() {
        return get(Setting.DISPLAY).orElse(List.of(viewer().varifocal() ? DisplayKind.VECTOR : DisplayKind.RASTER));
    }

    /** The first, if there are several. */
    public DisplayKind display() {
        return displays().get(0);
    }

    /** A machine on which coordinates mean the same on every display: the mode's pixels. */
    public MachineSpec machine() {
        VideoMode mode = board().mode();
        return machine(new Extent(mode.width(), mode.height(), false));
    }

    /** A machine whose strokes have coordinates of their own. */
    public MachineSpec machine(Extent extent) {
        int heads = get(Setting.HEADS).orElse(1);
        if (heads > 1 && display() != DisplayKind.RASTER) {
            throw new Refusal("only a raster can have two heads, and the display is " + Names.of(display()));
        }
        return new MachineSpec(
                display(),
                board(),
                extent,
                get(Setting.CLOCK).orElse(DisplayProcessor.USUAL_CYCLE_PICOS),
                get(Setting.REFRESH).orElse(viewer().varifocal() ? VarifocalMirror.CYCLE_PICOS : USUAL_REFRESH),
                display() != DisplayKind.RASTER && phosphor().penetration(),
                get(Setting.FONT)
                        .map(Path::of)
                        .map(file -> FontFile.read(file, RomFonts.FONTS))
                        .orElse(RomFonts.FONTS),
                heads);
    }

    /** Empty unless one is named. */
    public List<Integer> palette() {
        return get(Setting.PALETTE).map(Path::of).map(PaletteFile::read).orElse(List.of());
    }

    public Quantizer.Dither dither() {
        return get(Setting.DITHER).orElse(Quantizer.Dither.NONE);
    }

    public int baud() {
        return get(Setting.BAUD).orElse(USUAL_BAUD);
    }

    public Phosphor phosphor() {
        // In a varifocal mirror, afterglow is smeared in depth.
        boolean fastest = viewer().varifocal() && get(Setting.MONITOR).isEmpty();
        return panel().map(PanelSpec::phosphor)
                .orElseGet(
                        () -> PhosphorFile.load(get(Setting.PHOSPHOR).orElse(fastest ? "P46" : preset().phosphor())));
    }

    public ViewerSettings viewer() {
        return new ViewerSettings(this);
    }

    /**
     * The screen behind the monitor's glass.
     *
     * @param flashes whether a storage tube's erase is seen at its true brightness
     */
    public ScreenSpec screen(boolean flashes) {
        Optional<PanelSpec> panel = panel();
        return panel.isPresent() ? panel.get() : tube(flashes);
    }

    /** The screen, if the monitor has a panel. */
    public Optional<PanelSpec> panel() {
        PanelOptions usual = PanelOptions.USUAL;
        return preset().panel()
                .map(type -> new PanelSpec(
                        type,
                        new PanelOptions(
                                get(Setting.SCAN_RATE).map(OptionalDouble::of).orElse(usual.scanHertz()),
                                get(Setting.RESPONSE).map(OptionalLong::of).orElse(usual.responsePicos()),
                                get(Setting.MULTIPLEX).orElse(usual.multiplex()),
                                get(Setting.LIT_BY).orElse(usual.illumination()),
                                get(Setting.WRITE_WIDTH).orElse(usual.writeWidth())),
                        get(Setting.BRIGHTNESS).orElse(0.0),
                        get(Setting.CONTRAST).orElse(1.0),
                        display() == DisplayKind.STORAGE));
    }

    /** The screen, for a monitor that has a tube. */
    public TubeSpec tube(boolean flashes) {
        return new TubeSpec(
                phosphor(),
                preset().shape(),
                get(Setting.BRIGHTNESS).orElse(0.0),
                get(Setting.CONTRAST).orElse(1.0),
                display() == DisplayKind.STORAGE,
                get(Setting.RETRACE).orElse(false),
                flashes,
                preset().deflection());
    }

    public Optional<Wall> wall() {
        return get(Setting.WALL).flatMap(wall -> wall);
    }

    public List<Cable> cables() {
        return get(Setting.CABLE).orElse(List.of(Cable.RGB));
    }

    /** The cable, which is the first if there are several, and the circuits of the monitor that it leads to. */
    public InputSpec inputs() {
        return new InputSpec(
                new CableSpec(
                        cables().get(0),
                        new Reception(
                                get(Setting.SIGNAL_STRENGTH).orElse(Reception.USUAL.strengthDecibels()),
                                get(Setting.GHOST).orElse(Reception.USUAL.ghost()))),
                new DecoderSpec(
                        get(Setting.DECODER).orElse(DecoderSpec.USUAL.separation()),
                        get(Setting.TINT).orElse(DecoderSpec.USUAL.tintDegrees()),
                        get(Setting.COLOUR).orElse(DecoderSpec.USUAL.colour())),
                new SyncSpec(
                        preset().fixedRaster().filter(raster -> wall().isEmpty()),
                        new Holds(
                                get(Setting.HORIZONTAL_HOLD).orElse(0.0),
                                get(Setting.VERTICAL_HOLD).orElse(0.0))));
    }

    /** Only a tube with three guns has a mask. */
    public MonitorModel monitor() {
        MonitorModel preset = preset();
        if (preset.panel().isPresent()) {
            return preset;
        }
        Phosphor phosphor = phosphor();
        boolean threeGuns = phosphor.colour() && !phosphor.penetration();
        return preset.withMask(
                        threeGuns ? get(Setting.MASK).orElse(preset.triads().mask()) : Mask.NONE)
                .focused(get(Setting.FOCUS).orElse(1.0).floatValue());
    }

    /** These settings with a monitor, if they are for random scan and name none. */
    public Settings withVectorMonitor(MonitorModel model) {
        return display() == DisplayKind.VECTOR && get(Setting.MONITOR).isEmpty()
                ? with(Setting.MONITOR, model.name())
                : this;
    }

    /** These settings once for each monitor that they name, in order, with that monitor alone. Never empty. */
    public List<Settings> eachMonitor() {
        return get(Setting.MONITOR)
                .map(models -> models.stream()
                        .map(model -> with(Setting.MONITOR, model.name()))
                        .toList())
                .orElse(List.of(this));
    }

    /** What decides whether each monitor flickers. */
    public List<FlickerLimit> flickerLimits() {
        return eachMonitor().stream()
                .map(each -> viewer().varifocal()
                        ? FlickerLimit.ofMirror(each.phosphor())
                        : FlickerLimit.of(each.screen(true)))
                .toList();
    }

    /** The first, if there are several; {@link #eachMonitor} gives the others. */
    private MonitorModel preset() {
        boolean seamless = wall().isPresent() && get(Setting.NO_MULLIONS).orElse(false);
        return seamless ? named().withoutCabinet() : named();
    }

    private MonitorModel named() {
        return get(Setting.MONITOR).map(models -> models.get(0)).orElseGet(() -> switch (display()) {
            case RASTER -> wall().isPresent() ? MonitorModel.VGA : usualFor(board().mode());
            case VECTOR -> MonitorModel.VECTOR;
            case STORAGE -> MonitorModel.STORAGE;
        });
    }

    private static MonitorModel usualFor(VideoMode mode) {
        if (mode.height() >= LARGE_FROM) {
            return MonitorModel.LARGE;
        }
        return mode.lineHertz() < TELEVISION_BELOW ? MonitorModel.TELEVISION : MonitorModel.VGA;
    }

    public OptionalInt optionalInt(Setting<Integer> setting) {
        return get(setting).map(OptionalInt::of).orElse(OptionalInt.empty());
    }
}
