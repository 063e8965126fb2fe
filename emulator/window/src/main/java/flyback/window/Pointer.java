package flyback.window;

import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;

import flyback.instruments.view.Viewer;
import flyback.signal.picture.AspectRatio;
import flyback.signal.xy.Extent;
import flyback.window.inspector.Inspector;
import flyback.window.inspector.Transport;
import flyback.window.widgets.Widgets;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Shares the pointer out among the widgets, the inspector and the program. */
final class Pointer {
    /** In pixels. A press that moves less is a click. */
    private static final float SHORTEST_DRAG = 4;

    /** In pixels of the window: how far a click may miss a lit pixel. An estimate. */
    private static final float AIMING_ERROR = 2;

    /** In the machine's pixels. This bounds the search in a tiny window. */
    private static final int LONGEST_REACH = 8;

    private static final double WHEEL_ZOOM = 1.25;

    /** How far a drag of one pixel moves the head in front of a varifocal mirror, in millimetres. */
    private static final double HEAD_STEP = 1.2;

    private enum Owner {
        WIDGETS,
        INSPECTOR,
        PROGRAM
    }

    private final Widgets widgets;
    private final Monitors monitors;
    private final Controls controls;
    private final Inspector inspector;
    private final Transport transport;
    private final Session session;
    private final BooleanSupplier inspecting;
    private final Vector2f at = new Vector2f();

    /** Whoever got the left button's press keeps the pointer until its release. */
    private @Nullable Owner holder;

    private float dragged;

    Pointer(
            Widgets widgets,
            Monitors monitors,
            Controls controls,
            Inspector inspector,
            Transport transport,
            Session session,
            BooleanSupplier inspecting) {
        this.widgets = widgets;
        this.monitors = monitors;
        this.controls = controls;
        this.inspector = inspector;
        this.transport = transport;
        this.session = session;
        this.inspecting = inspecting;
    }

    /** In pixels, from the top left. */
    void move(float x, float y) {
        if (holder == Owner.INSPECTOR) {
            dragged += at.distance(x, y);
            monitors.pan(x - at.x, y - at.y);
        }
        if (holder == Owner.PROGRAM) {
            session.viewers().forEach(viewer -> viewer.moveHead(HEAD_STEP * (x - at.x), HEAD_STEP * (at.y - y)));
        }
        at.set(x, y);
        widgets.point(x, y);
        if (owner() != Owner.WIDGETS) {
            Monitors.Place place = monitors.at(at);
            controls.point(place);
            if (place.index() == transport.focus()) {
                onPixel(place, inspector::hover);
            }
        }
    }

    void button(int button, boolean pressed) {
        if (button != GLFW_MOUSE_BUTTON_LEFT) {
            controls.button(button, pressed && owner() == Owner.PROGRAM);
            return;
        }
        Owner owner = owner();
        holder = pressed ? owner : null;
        switch (owner) {
            case WIDGETS -> widgets.press(pressed);
            case PROGRAM -> controls.button(button, pressed);
            case INSPECTOR -> {
                if (!pressed && dragged < SHORTEST_DRAG && inspecting.getAsBoolean()) {
                    transport.prepare(true);
                    transport.focusOn(monitors.at(at).index());
                    onPixel(monitors.at(at), (x, y) -> inspector.askNear(x, y, reach()));
                }
                dragged = 0;
            }
        }
    }

    void scroll(double clicks) {
        switch (owner()) {
            case WIDGETS -> widgets.scroll(clicks);
            case INSPECTOR -> zoom(Math.pow(WHEEL_ZOOM, clicks));
            case PROGRAM -> controls.scroll(clicks);
        }
    }

    void zoom(double factor) {
        monitors.zoom(at, factor);
    }

    private Owner owner() {
        if (holder != null) {
            return holder;
        }
        if (widgets.hovered()) {
            return Owner.WIDGETS;
        }
        return inspecting.getAsBoolean() && inspector.hasPointer() ? Owner.INSPECTOR : Owner.PROGRAM;
    }

    /** How many of the machine's pixels a click may miss by. It is 0 once the view is close enough to aim at one. */
    private int reach() {
        Monitors.Place place = monitors.at(at);
        Monitors.Place above = monitors.at(new Vector2f(at).sub(0, AIMING_ERROR));
        int rows = session.viewers().get(place.index()).source().extent().height();
        // Picture coordinates run from -1 to 1.
        return Math.min(LONGEST_REACH, (int) (Math.abs(above.picture().y - place.picture().y) * rows / 2));
    }

    private void onPixel(Monitors.Place place, BiConsumer<Integer, Integer> action) {
        Viewer viewer = session.viewers().get(place.index());
        Extent screen = viewer.source().extent();
        AspectRatio shape = viewer.monitor().shape();
        action.accept(screen.column(place.picture().x, shape), screen.row(place.picture().y, shape));
    }
}
