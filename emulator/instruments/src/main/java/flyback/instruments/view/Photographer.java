package flyback.instruments.view;

import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.JavaFace;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes pictures of one or more monitors side by side, in plain Java. It reuses its pictures. */
public final class Photographer {
    private final List<Viewer> viewers;
    private final SideBySide layout;
    private final Framing framing;
    private final BitmapFont font;
    private final Picture whole;
    private final List<Picture> panels = new ArrayList<>();
    private final @Nullable JavaFace[] faces;

    public Photographer(List<Viewer> viewers, Size size, Framing framing, BitmapFont font) {
        this.viewers = viewers;
        this.framing = framing;
        this.font = font;
        layout = SideBySide.of(size, viewers);
        faces = new JavaFace[viewers.size()];
        whole = new Picture(size.width(), size.height());
        Arrays.fill(whole.pixels(), SideBySide.BACKGROUND);
        for (int i = 0; i < viewers.size(); i++) {
            Size panel = layout.monitor(i).size();
            panels.add(viewers.size() == 1 ? whole : new Picture(panel.width(), panel.height()));
        }
    }

    /** Draws the scene that the function gives for each viewer. The next call overwrites the result. */
    public Picture take(Function<Viewer, Scene> scenes) {
        for (int i = 0; i < viewers.size(); i++) {
            Scene scene = scenes.apply(viewers.get(i));
            JavaFace face =
                    faces[i] != null && faces[i].suits(scene) ? faces[i] : new JavaFace(scene, framing, panels.get(i));
            faces[i] = face;
            face.photograph(scene);
            if (viewers.size() > 1) {
                whole.paste(
                        panels.get(i), layout.monitor(i).x(), layout.monitor(i).y());
                whole.paste(
                        layout.paintCaption(i, Caption.among(viewers, i).lines(), font),
                        layout.caption(i).x(),
                        layout.caption(i).y());
            }
        }
        return whole;
    }
}
