package flyback.toolchain.run;

import flyback.formats.signals.OutsideSignal;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The part of a {@link Run} that plays a signal from outside. */
final class OutsideRun {
    /** The settings that describe a machine, and so mean nothing here. A signal of video has a mode, though. */
    private static final List<Setting<?>> OF_A_MACHINE = List.of(
            Setting.MODE,
            Setting.DEPTH,
            Setting.PAGES,
            Setting.DAC,
            Setting.MEMORY,
            Setting.MEMORY_CYCLE,
            Setting.FETCH,
            Setting.CLOCK,
            Setting.CPU_CLOCK,
            Setting.MIX,
            Setting.PALETTE,
            Setting.FONT,
            Setting.DITHER,
            Setting.REFRESH,
            Setting.BAUD,
            Setting.START,
            Setting.GO,
            Setting.SWITCHES);

    private final OutsideSignal signal;
    private final Settings settings;
    private final List<String> notices = new ArrayList<>();

    /** Throws a {@link Refusal} if the settings ask for a display that cannot show the signal. */
    OutsideRun(Program.Outside program, Settings asked, boolean live) {
        if (asked.display() != program.display()) {
            throw new Refusal("this signal is for a " + Names.of(program.display())
                    + " display, and cannot be shown with --display " + Names.of(asked.display()));
        }
        Program.Outside.Opened opened = program.opener().open(asked, live);
        signal = opened.signal();
        for (Setting<?> setting : OF_A_MACHINE) {
            if (asked.texts().containsKey(setting)
                    && !(setting.equals(Setting.MODE) && opened.found().texts().containsKey(setting))) {
                notices.add("--" + setting.name()
                        + " has no effect: it describes a machine, and a signal from outside has none");
            }
        }
        settings = opened.found().overriddenBy(asked);
    }

    OutsideSignal signal() {
        return signal;
    }

    Settings settings() {
        return settings;
    }

    /** Hands over each notice once. */
    void readNotices(Consumer<String> reader) {
        notices.forEach(reader);
        notices.clear();
        signal.readNotices(reader);
    }
}
