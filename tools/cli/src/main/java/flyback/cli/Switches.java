package flyback.cli;

import flyback.hardware.DisplayKind;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.monitor.optics.MonitorModel;
import flyback.signal.refusal.Names;
import flyback.toolchain.phosphors.PhosphorFile;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import flyback.window.inspector.RunControl;
import java.util.ArrayList;
import java.util.List;

/**
 * The settings that have been switched in the window.
 *
 * @param machine those that need a new machine
 * @param tube those that need only another monitor
 */
record Switches(Settings machine, Settings tube) {
    static final Switches NONE = new Switches(Settings.NONE, Settings.NONE);

    private static final String INTERLACE = "interlace";
    private static final String ALL_DISPLAYS = "all three";

    List<RunControl.Selector> selectors(RunGroup group, Viewer viewer) {
        Settings settings = group.first().settings();
        VideoMode mode = viewer.machine().display().timing().mode();
        List<String> displays = new ArrayList<>(Names.of(DisplayKind.values()));
        displays.add(ALL_DISPLAYS);
        return List.of(
                new RunControl.Selector(
                        Setting.DISPLAY.name(),
                        displays,
                        group.runs().size() > 1 ? ALL_DISPLAYS : Names.of(settings.display())),
                new RunControl.Selector(
                        Setting.MODE.name(),
                        VideoModes.ALL.stream().map(VideoMode::name).toList(),
                        mode.name()),
                new RunControl.Selector(INTERLACE, List.of("off", "on"), mode.interlaced() ? "on" : "off"),
                new RunControl.Selector(
                        Setting.MONITOR.name(),
                        MonitorModel.ALL.stream().map(MonitorModel::name).toList(),
                        viewer.monitor().name()),
                new RunControl.Selector(
                        Setting.PHOSPHOR.name(),
                        PhosphorFile.BUILT_IN,
                        viewer.phosphor().name()));
    }

    /** Throws one switch, over the settings that there would be with none. */
    Switches with(String name, String choice, Settings unswitched) {
        if (name.equals(INTERLACE)) {
            VideoMode mode = unswitched.overriddenBy(machine).board().mode();
            boolean same = mode.interlaced() == choice.equals("on");
            return same ? this : new Switches(machine.with(Setting.MODE, VideoModes.withOtherScan(mode)), tube);
        }
        if (name.equals(Setting.MONITOR.name())) {
            return new Switches(
                    machine,
                    tube.with(Setting.MONITOR, choice)
                            .with(Setting.PHOSPHOR, MonitorModel.parse(choice).phosphor()));
        }
        if (name.equals(Setting.PHOSPHOR.name())) {
            return new Switches(machine, tube.with(Setting.PHOSPHOR, choice));
        }
        String value = choice.equals(ALL_DISPLAYS) ? String.join(",", Names.of(DisplayKind.values())) : choice;
        return new Switches(machine.with(Setting.named(name).orElseThrow(), value), tube);
    }
}
