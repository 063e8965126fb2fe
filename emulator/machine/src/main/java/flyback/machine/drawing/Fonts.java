package flyback.machine.drawing;

import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import java.util.function.Supplier;

/** The character generator's ROMs. The stroke font is fetched only if it is used. */
public record Fonts(BitmapFont bitmap, Supplier<StrokeFont> strokeSource) {
    public StrokeFont stroke() {
        return strokeSource.get();
    }
}
