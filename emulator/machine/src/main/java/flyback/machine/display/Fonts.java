package flyback.machine.display;

import flyback.machine.geometry.StrokeFont;
import flyback.machine.scan.BitmapFont;
import java.util.function.Supplier;

/** The character generator's ROMs. The stroke font is fetched only if it is used. */
public record Fonts(BitmapFont bitmap, Supplier<StrokeFont> strokeSource) {
    public StrokeFont stroke() {
        return strokeSource.get();
    }
}
