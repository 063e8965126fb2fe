package flyback.window.lesson;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Framing;
import flyback.window.app.FaceMarks;
import flyback.window.inspector.InspectorPage;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the window shows in a step of a lesson. Positions are pixels of the program.
 *
 * @param lookAt the pixel to come closer to; if it is empty, the middle of the glass
 * @param page the inspector's page; if it is empty, the inspector is closed
 * @param focus the picture that the inspector is about, from 0
 * @param marks what is drawn over the face
 * @param asked the pixels that are asked why they look as they do, in order
 * @param probe the pixel that the pointer is taken to be on until it moves
 */
public record StepView(
        float zoom,
        Optional<Breakpoints.Position> lookAt,
        Optional<InspectorPage> page,
        int focus,
        Set<FaceMarks.Switch> marks,
        List<Breakpoints.Position> asked,
        Optional<Breakpoints.Position> probe) {

    /** The part of each picture that is looked at. The pixel must be on the screen of the first viewer. */
    public Framing framing(List<Viewer> viewers) {
        return lookAt.flatMap(at -> viewers.stream()
                        .filter(viewer -> viewer.socket().shows(at.x(), at.y()))
                        .findFirst()
                        .map(viewer -> viewer.socket().framingOn(at.x(), at.y(), zoom, viewer.monitor())))
                .orElse(new Framing(zoom, 0, 0));
    }
}
