package flyback.toolchain.settings;

import flyback.monitor.gaze.Pursuit;
import flyback.monitor.light.Head;
import flyback.monitor.light.StereoView;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Reads the settings that describe the viewer: pursuit, stereo, varifocal and viewpoint. */
public record ViewerSettings(Settings settings) {
    public Pursuit pursuit() {
        return settings.get(Setting.PURSUIT).orElse(Pursuit.NONE);
    }

    public boolean varifocal() {
        return settings.get(Setting.VARIFOCAL).orElse(false);
    }

    public Head head() {
        return settings.get(Setting.VIEWPOINT).orElse(Head.CENTRED);
    }

    /** Empty without stereo. Of a pair it is the first; {@link #eachEye} gives both. */
    public Optional<StereoView> stereo() {
        return switch (settings.get(Setting.STEREO).orElse(StereoChoice.OFF)) {
            case ANAGLYPH -> Optional.of(StereoView.ANAGLYPH);
            case PAIR, LEFT -> Optional.of(StereoView.LEFT);
            case RIGHT -> Optional.of(StereoView.RIGHT);
            case OFF -> Optional.empty();
        };
    }

    /** Whether the viewer just sits in front of the screen. */
    public boolean plain() {
        return !pursuit().moves() && stereo().isEmpty() && !varifocal();
    }

    /** The settings once for each picture that stereo makes: twice for a pair, and otherwise once. */
    public List<Settings> eachEye() {
        return settings.get(Setting.STEREO).equals(Optional.of(StereoChoice.PAIR))
                ? List.of(settings.with(Setting.STEREO, "left"), settings.with(Setting.STEREO, "right"))
                : List.of(settings);
    }

    /** What to tell the user if shutter glasses are worn in front of a panel. */
    public Optional<String> panelNote() {
        return stereo().isPresent()
                        && !varifocal()
                        && settings.eachMonitor().stream()
                                .anyMatch(each -> each.panel().isPresent())
                ? Optional.of("shutter glasses keep time with the signal and a panel does not, so the eyes'"
                        + " pictures are mixed, exchanged or lost; a tube keeps them apart")
                : Optional.empty();
    }

    static Pursuit parsePursuit(String text) {
        if (text.equalsIgnoreCase("off")) {
            return Pursuit.NONE;
        }
        Vector2dc speed =
                pair("the pursuit", text, "pixels a second to the right and up, such as 480,0", Pursuit.FASTEST);
        return new Pursuit(speed.x(), speed.y());
    }

    static Head parseHead(String text) {
        Vector2dc place = pair("the viewpoint", text, "millimetres to the right and up, such as 200,0", Head.REACH);
        return new Head(place.x(), place.y());
    }

    private static Vector2dc pair(String what, String text, String meaning, double most) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2) {
            throw new Refusal(what + " is '" + text + "', and must be two numbers with a comma: " + meaning);
        }
        return new Vector2d(
                SettingValues.decimal("the x of " + what, parts[0].strip(), -most, most),
                SettingValues.decimal("the y of " + what, parts[1].strip(), -most, most));
    }
}
