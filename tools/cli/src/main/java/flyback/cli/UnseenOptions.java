package flyback.cli;

import flyback.signal.refusal.Names;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the options of {@code render} that act further along the signal's way than the view that is written. */
final class UnseenOptions {
    /** These change only the screen, or how it is looked at. */
    private static final List<Setting<?>> OF_THE_SCREEN = List.of(
            Setting.MASK,
            Setting.FOCUS,
            Setting.BRIGHTNESS,
            Setting.CONTRAST,
            Setting.RETRACE,
            Setting.SCAN_RATE,
            Setting.RESPONSE,
            Setting.MULTIPLEX,
            Setting.LIT_BY,
            Setting.WRITE_WIDTH,
            Setting.NO_MULLIONS,
            Setting.PURSUIT,
            Setting.STEREO,
            Setting.VIEWPOINT);

    /** These change nothing in a raster's memory or in the signal that leaves it. */
    private static final List<Setting<?>> BEYOND_THE_SOCKET = List.of(
            Setting.MONITOR,
            Setting.WALL,
            Setting.PHOSPHOR,
            Setting.CABLE,
            Setting.DECODER,
            Setting.TINT,
            Setting.COLOUR,
            Setting.SIGNAL_STRENGTH,
            Setting.GHOST,
            Setting.HORIZONTAL_HOLD,
            Setting.VERTICAL_HOLD);

    private UnseenOptions() {}

    /** What to tell the user; empty if every option that was given can show in the view. */
    static Optional<String> note(View view, Settings given, ViewOptions looking) {
        if (view == View.TUBE) {
            return Optional.empty();
        }
        boolean atTheSource = view == View.SIGNAL || view == View.MEMORY || view == View.WAVEFORM;
        List<String> unseen = Stream.concat(
                        Stream.concat(atTheSource ? BEYOND_THE_SOCKET.stream() : Stream.empty(), OF_THE_SCREEN.stream())
                                .filter(setting -> !given.texts()
                                        .getOrDefault(setting, "off")
                                        .equalsIgnoreCase("off"))
                                .map(setting -> "--" + setting.name()),
                        looking.givenForTheObserver().stream())
                .toList();
        return unseen.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(", ", unseen) + (unseen.size() == 1 ? " has" : " have") + " no effect on the "
                        + Names.of(view) + " view; the tube view shows what a viewer sees");
    }
}
