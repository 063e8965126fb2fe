package flyback.window.app;

import flyback.hardware.DisplayKind;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.monitor.optics.Mask;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.panel.Illumination;
import flyback.monitor.panel.PanelOptions;
import flyback.monitor.panel.PanelSpec;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The settings that the user can change while a program runs, and what each choice does. */
public final class SetupMenu {
    /** The settings, in the order in which they are shown. */
    public enum Item {
        DISPLAY,
        MODE,
        INTERLACE,
        MONITOR,
        PHOSPHOR,
        MASK,
        SCAN_RATE,
        RESPONSE,
        MULTIPLEX,
        LIT_BY,
        WRITE_WIDTH;

        /** Its name for the user, which is that of its setting. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One setting as it is shown.
     *
     * @param current the value in force; it may be none of the choices, as when the mode is a modeline
     */
    public record Row(Item item, List<String> choices, String current) {}

    private static final String ALL_DISPLAYS = "all three";
    private static final String OFF = "off";
    private static final String ON = "on";

    private final ProgramRunner runner;
    private final List<String> phosphors;

    public SetupMenu(ProgramRunner runner, List<String> phosphors) {
        this.runner = runner;
        this.phosphors = phosphors;
    }

    /** Every setting that applies, with the value that it has on the leftmost machine and monitor. */
    public List<Row> rows() {
        Viewer viewer = runner.viewers().get(0);
        List<Row> rows = new ArrayList<>(viewer.machine().map(this::machineRows).orElse(List.of()));
        rows.add(new Row(
                Item.MONITOR,
                MonitorModel.ALL.stream().map(MonitorModel::name).toList(),
                viewer.monitor().name()));
        if (viewer.screen() instanceof PanelSpec panel) {
            rows.addAll(panelRows(panel));
            return rows;
        }
        rows.add(new Row(Item.PHOSPHOR, phosphors, viewer.phosphor().name()));
        if (viewer.phosphor().colour() && !viewer.phosphor().penetration()) {
            rows.add(new Row(
                    Item.MASK,
                    Names.of(Mask.values()),
                    Names.of(viewer.monitor().triads().mask())));
        }
        return rows;
    }

    private static List<Row> panelRows(PanelSpec panel) {
        PanelOptions options = panel.options();
        String hertz = String.format(Locale.ROOT, "%.0f", panel.ownHertz().orElseThrow());
        String response = String.format(Locale.ROOT, "%.0fms", panel.risePicos() / (double) Time.MILLISECOND);
        return switch (panel.type()) {
            case PLASMA, EL -> List.of(new Row(Item.SCAN_RATE, List.of("30", "60", "120", "240"), hertz));
            case LED -> List.of(new Row(Item.SCAN_RATE, List.of("30", "60", "120", "235"), hertz));
            case PLATO ->
                List.of(new Row(Item.WRITE_WIDTH, List.of("1", "16", "512"), Integer.toString(options.writeWidth())));
            case PDP -> List.of();
            case STN ->
                List.of(
                        new Row(
                                Item.MULTIPLEX,
                                List.of("60", "120", "240", "480"),
                                Integer.toString(options.multiplex())),
                        new Row(Item.LIT_BY, Names.of(Illumination.values()), Names.of(options.illumination())));
            case TFT -> List.of(new Row(Item.RESPONSE, List.of("1ms", "4ms", "25ms", "50ms"), response));
        };
    }

    private List<Row> machineRows(Machine machine) {
        VideoMode mode = machine.timer().mode();
        List<String> displays = new ArrayList<>(Names.of(DisplayKind.values()));
        displays.add(ALL_DISPLAYS);
        List<DisplayKind> shown = runner.displays().stream().distinct().toList();
        return List.of(
                new Row(Item.DISPLAY, displays, shown.size() > 1 ? ALL_DISPLAYS : Names.of(shown.get(0))),
                new Row(Item.MODE, VideoModes.ALL.stream().map(VideoMode::name).toList(), mode.name()),
                new Row(Item.INTERLACE, List.of(OFF, ON), mode.interlaced() ? ON : OFF));
    }

    /** Applies one of the choices in an item's {@link Row}. This replaces the viewers, and perhaps their machines. */
    public void select(Item item, String choice) {
        MachineSetup machines = runner.machineSetup();
        MonitorSetup monitors = runner.monitorSetup();
        switch (item) {
            case DISPLAY -> runner.setUp(machines.withDisplays(displays(choice)), monitors);
            case MODE -> runner.setUp(machines.withMode(choice), monitors);
            case INTERLACE -> runner.setUp(withInterlace(machines, choice.equals(ON)), monitors);
            case MONITOR ->
                runner.setUp(
                        machines,
                        MonitorSetup.of(MonitorModel.parse(choice)).withInputs(withoutPanelChoices(monitors.inputs())));
            case PHOSPHOR -> runner.setUp(machines, monitors.withPhosphor(choice));
            case MASK -> runner.setUp(machines, monitors.withMask(choice));
            case SCAN_RATE, RESPONSE, MULTIPLEX, LIT_BY, WRITE_WIDTH ->
                runner.setUp(machines, monitors.withInputs(monitors.inputs().with(item.label(), choice)));
        }
    }

    /** A monitor comes as it is built, so what was chosen for one panel does not carry over to the next. */
    private static InputSetup withoutPanelChoices(InputSetup inputs) {
        Map<String, String> kept = new HashMap<>(inputs.texts());
        Arrays.stream(Item.values()).map(Item::label).forEach(kept::remove);
        return new InputSetup(Map.copyOf(kept));
    }

    private MachineSetup withInterlace(MachineSetup machines, boolean interlaced) {
        VideoMode mode = runner.initialMode();
        return mode.interlaced() == interlaced ? machines : machines.withMode(VideoModes.withOtherScan(mode));
    }

    private static List<DisplayKind> displays(String choice) {
        return choice.equals(ALL_DISPLAYS)
                ? List.of(DisplayKind.values())
                : List.of(Names.parse("display", choice, DisplayKind.values()));
    }
}
