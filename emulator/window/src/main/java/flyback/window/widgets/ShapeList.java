package flyback.window.widgets;

import static org.lwjgl.nuklear.Nuklear.NK_ANTI_ALIASING_ON;
import static org.lwjgl.nuklear.Nuklear.nk_draw_list_fill_poly_convex;
import static org.lwjgl.nuklear.Nuklear.nk_draw_list_path_clear;
import static org.lwjgl.nuklear.Nuklear.nk_draw_list_path_line_to;
import static org.lwjgl.nuklear.Nuklear.nk_push_custom;
import static org.lwjgl.nuklear.Nuklear.nnk_draw_list_stroke_poly_line;

import java.util.ArrayList;
import java.util.List;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkCommandBuffer;
import org.lwjgl.nuklear.NkCommandCustomCallback;
import org.lwjgl.nuklear.NkDrawList;
import org.lwjgl.nuklear.NkHandle;
import org.lwjgl.nuklear.NkRect;
import org.lwjgl.nuklear.NkVec2;
import org.lwjgl.system.MemoryStack;

/**
 * The smooth shapes of one frame. Nuklear's own commands round positions to whole points and share one setting for
 * antialiasing, so each shape is a custom command, which adds its triangles when Nuklear converts the frame.
 */
final class ShapeList implements AutoCloseable {
    /** A convex polygon that is filled if its width is 0, and otherwise a line of that width, in points. */
    static final class Shape {
        private final float[] points;
        private final boolean closed;
        private final float width;
        private final int rgb;
        private final float opacity;

        Shape(float[] points, boolean closed, float width, int rgb, float opacity) {
            this.points = points;
            this.closed = closed;
            this.width = width;
            this.rgb = rgb;
            this.opacity = opacity;
        }
    }

    private final List<Shape> shapes = new ArrayList<>();
    private final NkCommandCustomCallback callback =
            NkCommandCustomCallback.create((list, x, y, width, height, index) -> {
                convert(NkDrawList.create(list), shapes.get((int) index));
                return 0;
            });

    /** Adds a shape, whose points are in the window, after what has been drawn in an area so far. */
    void add(NkCommandBuffer out, Area area, Shape shape) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            nk_push_custom(
                    out,
                    NkRect.malloc(stack).set(area.x(), area.y(), area.width(), area.height()),
                    callback,
                    NkHandle.calloc(stack).ptr(shapes.size()));
        }
        shapes.add(shape);
    }

    /** Forgets the shapes, once the frame has been drawn. */
    void clear() {
        shapes.clear();
    }

    @Override
    public void close() {
        callback.free();
    }

    private static void convert(NkDrawList list, Shape shape) {
        float[] points = shape.points;
        int count = points.length / 2;
        // The soft edge of a filled polygon lies outside it only if its corners run clockwise.
        boolean reversed = shape.width == 0 && area(points) < 0;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            NkVec2.Buffer corners = NkVec2.malloc(count, stack);
            for (int i = 0; i < count; i++) {
                corners.get(reversed ? count - 1 - i : i).set(points[2 * i], points[2 * i + 1]);
            }
            // Beginning a path selects the texture of plain shapes, in case an image came last.
            nk_draw_list_path_line_to(list, corners.get(0));
            nk_draw_list_path_clear(list);
            NkColor colour = Theme.set(NkColor.malloc(stack), shape.rgb).a((byte) Math.round(255 * shape.opacity));
            if (shape.width == 0) {
                nk_draw_list_fill_poly_convex(list, corners, colour, NK_ANTI_ALIASING_ON);
            } else {
                nnk_draw_list_stroke_poly_line(
                        list.address(),
                        corners.address(),
                        count,
                        colour.address(),
                        shape.closed ? 1 : 0,
                        shape.width,
                        NK_ANTI_ALIASING_ON);
            }
        }
    }

    /** Twice the area of a polygon, which is positive if it runs clockwise with y down. */
    private static float area(float[] points) {
        float sum = 0;
        for (int i = 0; i < points.length; i += 2) {
            int next = (i + 2) % points.length;
            sum += points[i] * points[next + 1] - points[next] * points[i + 1];
        }
        return sum;
    }
}
