package flyback.toolchain.settings;

import flyback.monitor.panel.PanelSpec;
import flyback.monitor.panel.PanelType;
import flyback.signal.refusal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Tells the user of settings that none of the monitors has a use for, and of what becomes of strokes on a panel. */
public final class ScreenNotes {
    private static final List<Setting<?>> FOR_TUBES =
            List.of(Setting.PHOSPHOR, Setting.MASK, Setting.FOCUS, Setting.RETRACE);

    /** A setting, and the panels that read it. */
    private record Use(Setting<?> setting, List<PanelType> panels) {}

    private static final List<Use> FOR_PANELS = List.of(
            new Use(Setting.SCAN_RATE, List.of(PanelType.PLASMA, PanelType.EL, PanelType.LED)),
            new Use(Setting.RESPONSE, List.of(PanelType.STN, PanelType.TFT)),
            new Use(Setting.MULTIPLEX, List.of(PanelType.STN)),
            new Use(Setting.LIT_BY, List.of(PanelType.STN)),
            new Use(Setting.WRITE_WIDTH, List.of(PanelType.PLATO)));

    private ScreenNotes() {}

    /**
     * The notes for the settings of one run, with no program's name before them.
     *
     * @param strokes whether its signal is strokes
     */
    public static List<String> of(Settings settings, boolean strokes) {
        List<Settings> monitors = settings.eachMonitor();
        List<PanelType> panels = monitors.stream()
                .flatMap(each -> each.panel().stream())
                .map(PanelSpec::type)
                .toList();
        List<String> notes = new ArrayList<>();
        for (Setting<?> setting : FOR_TUBES) {
            if (panels.size() == monitors.size() && settings.texts().containsKey(setting)) {
                notes.add("the " + setting.name() + " setting has no effect on a panel: it is only for a tube");
            }
        }
        for (Use use : FOR_PANELS) {
            if (Collections.disjoint(panels, use.panels()) && settings.texts().containsKey(use.setting())) {
                notes.add("--" + use.setting().name() + " has no effect: it is only for --monitor "
                        + use.panels().stream().map(Names::of).collect(Collectors.joining(" or ")));
            }
        }
        if (strokes && !panels.isEmpty()) {
            notes.add("a panel has no beam, so the strokes are scan converted onto its cells");
        }
        return notes;
    }
}
