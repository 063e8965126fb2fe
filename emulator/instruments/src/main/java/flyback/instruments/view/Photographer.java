package flyback.instruments.view;

import flyback.machine.drawing.geometry.StrokeFont;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.JavaFace;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes pictures of one or more monitors side by side, in plain Java. It reuses its pictures. */
public final class Photographer {
    /** A monitor that is in sight, and what it is drawn with. */
    private final class Subject {
        private final Viewer viewer;
        private final SideBySide.Pane pane;
        private final Picture picture;
        private @Nullable JavaFace face;
        private @Nullable Scene scene;

        Subject(Viewer viewer, SideBySide.Pane pane) {
            this.viewer = viewer;
            this.pane = pane;
            Size size = pane.area().size();
            picture = size.width() == whole.width() && size.height() == whole.height()
                    ? whole
                    : new Picture(size.width(), size.height());
        }

        void load() {
            Scene seen = Objects.requireNonNull(scene, "nothing has been looked at");
            face = face != null && face.suits(seen) ? face : new JavaFace(seen, pane.framing(), picture);
            face.load(seen);
        }

        void draw() {
            Objects.requireNonNull(face, "nothing has been loaded").draw();
            if (!picture.equals(whole)) {
                whole.paste(picture, pane.area().x(), pane.area().y());
            }
        }
    }

    private final List<Viewer> viewers;
    private final SideBySide layout;
    private final Picture whole;
    private final List<Subject> subjects = new ArrayList<>();
    private final List<Viewer> outOfSight = new ArrayList<>();
    private final List<CaptionPainter> captions;

    /** The font is for the captions. */
    public Photographer(List<Viewer> viewers, Size size, Framing framing, StrokeFont font) {
        this.viewers = viewers;
        layout = SideBySide.of(size, viewers);
        whole = new Picture(size.width(), size.height());
        Arrays.fill(whole.pixels(), SideBySide.BACKGROUND);
        for (int i = 0; i < viewers.size(); i++) {
            Viewer viewer = viewers.get(i);
            layout.pane(i, framing)
                    .ifPresentOrElse(pane -> subjects.add(new Subject(viewer, pane)), () -> outOfSight.add(viewer));
        }
        captions = Stream.generate(() -> new CaptionPainter(font))
                .limit(layout.captions())
                .toList();
    }

    /** Draws the scene that the function gives for each viewer in sight. The next call overwrites the result. */
    public Picture take(Function<Viewer, Scene> scenes) {
        look(scenes);
        load();
        return draw();
    }

    /** The first step of {@link #take}, in which the screens work out their light. */
    public void look(Function<Viewer, Scene> scenes) {
        for (int i = 0; i < subjects.size(); i++) {
            subjects.get(i).scene = scenes.apply(subjects.get(i).viewer);
        }
        for (int i = 0; i < outOfSight.size(); i++) {
            outOfSight.get(i).observer().keepUp(outOfSight.get(i).source().nowPicos());
        }
    }

    /** The second step, which copies all that the third needs. It follows the first before the sources run on. */
    public void load() {
        for (int i = 0; i < subjects.size(); i++) {
            subjects.get(i).load();
        }
        for (int i = 0; i < captions.size(); i++) {
            SideBySide.Area area = layout.caption(i);
            whole.paste(
                    captions.get(i).paint(Caption.among(viewers, layout.firstOf(i)), area.size()), area.x(), area.y());
        }
    }

    /** The third step. Another thread may do it while the sources run on and are looked at, up to the next load. */
    public Picture draw() {
        for (int i = 0; i < subjects.size(); i++) {
            subjects.get(i).draw();
        }
        return whole;
    }
}
