package flyback.toolchain.run;

import flyback.formats.files.BadInput;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Socket;
import flyback.monitor.input.MonitorInputs;
import flyback.monitor.sync.RasterSink;
import flyback.signal.cable.SignalSource;
import flyback.signal.refusal.Names;
import flyback.signal.xy.XySink;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A place for one monitor on a run's signal. Nothing is plugged in until a {@link Viewing} or an instrument does it.
 *
 * @param settings those of the run, with this monitor alone
 */
public record Station(Run run, Settings settings, Socket socket) {
    /** The places that a run's settings ask for, as changed by others, in the order in which they stand. */
    public static List<Station> of(Run run, Settings changes) {
        List<Station> all = new ArrayList<>();
        List<Settings> pictures = run.settings().overriddenBy(changes).eachMonitor().stream()
                .flatMap(own -> own.viewer().eachEye().stream())
                .toList();
        for (SignalSource source : run.sources()) {
            for (Settings own : pictures) {
                own.wall()
                        .map(wall -> Socket.ofWall(source, wall, own.inputs()))
                        .orElse(List.of(Socket.of(source, own.inputs())))
                        .forEach(socket -> all.add(new Station(run, own, socket)));
            }
        }
        return all;
    }

    /**
     * Of some places, those that show a pixel: all of them, but for only one monitor of each wall.
     *
     * @throws BadInput if none does
     */
    public static List<Station> showing(List<Station> all, int x, int y) {
        List<Station> showing =
                all.stream().filter(station -> station.socket.shows(x, y)).toList();
        if (showing.isEmpty()) {
            throw new BadInput("flyback: " + Socket.notShown(x, y));
        }
        return showing;
    }

    /** The monitor's sockets in front of a screen. The caller plugs them into the {@link #socket}. */
    public <S extends RasterSink & XySink> MonitorInputs inputsOf(S screen) {
        socket.processor().ifPresent(run::adopt);
        MonitorInputs inputs = MonitorInputs.of(screen, socket.inputsFor(settings.inputs()));
        return socket.processor().isPresent() ? inputs : run.adopt(inputs);
    }

    public SideBySide.Slot slot() {
        return new SideBySide.Slot(settings.monitor(), socket.tile());
    }

    /** The place of a run that has only one. Throws {@link BadInput}, which names the purpose, if it has more. */
    public static Station only(Run run, Settings changes, String purpose) {
        List<Station> all = of(run, changes);
        if (all.size() > 1) {
            throw new BadInput(run.program().name() + ": " + purpose + " is for one monitor, and there are "
                    + all.size() + "; " + howToChoose(all));
        }
        return all.get(0);
    }

    /** What tells this place from the others: its display, cable, head and monitor, where those differ. */
    public String nameAmong(List<Station> all) {
        List<String> words = new ArrayList<>();
        if (differ(all, Settings::display)) {
            words.add(Names.of(settings.display()));
        }
        if (differ(all, Settings::cables)) {
            words.add(Names.of(settings.cables().get(0)));
        }
        if (run.sources().size() > 1) {
            words.add("head" + run.sources().indexOf(socket.source()));
        }
        if (differ(all, each -> each.get(Setting.MONITOR))) {
            words.add(settings.monitor().name());
        }
        if (differ(all, each -> each.viewer().stereo())) {
            settings.viewer().stereo().map(Names::of).ifPresent(words::add);
        }
        return words.isEmpty() ? Integer.toString(all.indexOf(this) + 1) : String.join(" ", words);
    }

    private static boolean differ(List<Station> all, Function<Settings, ?> property) {
        return all.stream().map(Station::settings).map(property).distinct().count() > 1;
    }

    private static String howToChoose(List<Station> all) {
        if (all.get(0).socket.tile().isPresent()) {
            return "give --wall off";
        }
        if (all.get(0).run.sources().size() > 1) {
            return "the only-head setting chooses one";
        }
        return differ(all, each -> each.viewer().stereo())
                ? "the stereo setting chooses one"
                : "the monitor setting chooses one";
    }
}
