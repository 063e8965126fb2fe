import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.Cap;
import flyback.hardware.Font;
import flyback.hardware.Join;
import flyback.hardware.Key;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A workstation with two heads: all of a circuit board on one, and a detail of it on the other.
 *
 * <p>Hold the pointer's button on the overview to move the frame, or on the detail to slide the board under it. The
 * detail is drawn afresh, and so has pin numbers and round pads that the overview has no room for.
 */
@Setup(heads = 2, pages = 2)
public class TwoHeads implements DisplayProgram {
    private static final int OVERVIEW = 0;
    private static final int DETAIL = 1;
    private static final int POWER = 5;

    /** The distance between two pins, in pixels of the overview. */
    private static final int PITCH = 8;

    private static final int PINS_A_SIDE = 8;

    private static final int BOARD = 1;
    private static final int COPPER = 2;
    private static final int UNDERSIDE = 3;
    private static final int PAD = 4;
    private static final int PRINT = 5;
    private static final int FRAME = 6;

    /** The place is that of pin 1, at the lower left. */
    private record Chip(String name, int x, int y) {}

    private record Track(int layer, List<Integer> points) {
        Track(int layer, int... points) {
            this(layer, Arrays.stream(points).boxed().toList());
        }
    }

    private final List<Chip> chips = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();

    /** What is being drawn: the place on the board that is at the lower left, and the magnification. */
    private double left;

    private double bottom;
    private int scale;

    @Override
    public void run(Graphics g) {
        layOut();
        g.font(Font.STROKE);
        g.cap(Cap.ROUND);
        g.join(Join.ROUND);
        g.textAlign(TextAnchor.CENTRE, TextLevel.HALF);
        for (int head : new int[] {DETAIL, OVERVIEW}) {
            g.head(head);
            int[] colours = {0x06301C, 0x2FA060, 0x2858A8, 0xE8C060, 0xE8E8E0, 0xFF5040};
            for (int i = 0; i < colours.length; i++) {
                g.lut(BOARD + i, colours[i]);
            }
        }
        g.page(Graphics.OFFSCREEN);
        draw(g, 0, 0, 1);
        g.page(1);

        int width = g.width() / POWER;
        int height = g.height() / POWER;
        double x = 0;
        double y = 0;
        boolean steered = false;
        while (true) {
            steered |= g.key(Key.BUTTON_1);
            if (!steered) {
                x = 320 + 190 * Math.sin(0.12 * g.seconds() - 0.4);
                y = 240 + 140 * Math.sin(0.17 * g.seconds() + 0.3);
            } else if (g.key(Key.BUTTON_1) && g.pointerHead() == OVERVIEW) {
                x = g.pointerX();
                y = g.pointerY();
            } else if (g.key(Key.BUTTON_1)) {
                x += (g.pointerX() - g.width() / 2) / 200.0;
                y += (g.pointerY() - g.height() / 2) / 200.0;
            }
            x = Math.max(width / 2.0, Math.min(g.width() - width / 2.0, x));
            y = Math.max(height / 2.0, Math.min(g.height() - height / 2.0, y));

            g.head(OVERVIEW);
            g.copy(Graphics.OFFSCREEN, 0, 0, g.width(), g.height(), 0, 0);
            g.color(FRAME);
            g.lineWidth(3);
            box(g, (int) x - width / 2, (int) y - height / 2, (int) x + width / 2, (int) y + height / 2);
            g.head(DETAIL);
            draw(g, x - width / 2.0, y - height / 2.0, POWER);

            // The heads scan in step, so one wait serves both.
            g.swap();
            g.head(OVERVIEW);
            g.swapNow();
        }
    }

    /** Five rows of chips. A bus runs from each chip to the one above, and another underneath to the next along. */
    private void layOut() {
        String[] parts = {"74LS161", "74LS157", "4164", "74LS166", "74LS257", "82S129", "74LS138"};
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 6; column++) {
                int x = 32 + 100 * column + row % 2 * 20;
                int y = 36 + 96 * row;
                chips.add(new Chip(parts[(3 * row + column) % parts.length], x, y));
                int shift = row % 2 == 0 ? 20 : -20;
                for (int pin = (row + column) % 3; pin < PINS_A_SIDE - column % 2 && row < 4; pin++) {
                    int from = x + pin * PITCH;
                    int bend = y + 50 + (shift > 0 ? 4 - pin : pin - 3) * 3;
                    tracks.add(
                            new Track(COPPER, from, y + 24, from, bend, from + shift, bend + 20, from + shift, y + 96));
                }
                for (int pin = 0; pin < 3 && column < 5; pin++) {
                    int from = x + (7 - pin) * PITCH;
                    int to = x + 100 + pin * PITCH;
                    int drop = 8 + 6 * pin;
                    tracks.add(new Track(UNDERSIDE, from, y, from + drop, y - drop, to - drop, y - drop, to, y));
                }
            }
        }
    }

    private void draw(Graphics g, double newLeft, double newBottom, int newScale) {
        left = newLeft;
        bottom = newBottom;
        scale = newScale;
        g.clear(BOARD);
        g.lineWidth(scale == 1 ? 1 : 2 * scale);
        for (int layer : new int[] {UNDERSIDE, COPPER}) {
            g.color(layer);
            for (Track track : tracks) {
                if (track.layer() == layer
                        && near(g, track.points().get(0), track.points().get(1))) {
                    int[] points = new int[track.points().size()];
                    for (int i = 0; i < points.length; i += 2) {
                        points[i] = across(track.points().get(i));
                        points[i + 1] = up(track.points().get(i + 1));
                    }
                    g.polyline(points);
                }
            }
        }
        chips.stream().filter(chip -> near(g, chip.x(), chip.y())).forEach(chip -> draw(g, chip));
    }

    private void draw(Graphics g, Chip chip) {
        g.lineWidth(scale == 1 ? 1 : 2);
        g.textHeight(9);
        for (int pin = 0; pin < 2 * PINS_A_SIDE; pin++) {
            boolean upper = pin >= PINS_A_SIDE;
            int x = across(chip.x() + PITCH * (upper ? 2 * PINS_A_SIDE - 1 - pin : pin));
            int y = up(chip.y() + (upper ? 24 : 0));
            g.color(PAD);
            g.disc(x, y, scale == 1 ? 2 : 3 * scale);
            if (scale > 1) {
                g.color(0);
                g.disc(x, y, scale + 1);
                g.color(PRINT);
                g.text(x, y + (upper ? -32 : 32), Integer.toString(pin + 1));
            }
        }
        g.color(PRINT);
        box(g, across(chip.x() - 5), up(chip.y() + 4), across(chip.x() + 61), up(chip.y() + 20));
        g.textHeight(scale == 1 ? 8 : 4 * scale);
        g.text(across(chip.x() + 28), up(chip.y() + 12), chip.name());
    }

    /** Whether a chip or a track that begins at a place may reach into the picture. */
    private boolean near(Graphics g, int x, int y) {
        return across(x + 80) > 0 && across(x - 25) < g.width() && up(y + 75) > 0 && up(y - 25) < g.height();
    }

    private int across(int x) {
        return (int) Math.floor((x - left) * scale);
    }

    private int up(int y) {
        return (int) Math.floor((y - bottom) * scale);
    }

    private static void box(Graphics g, int x0, int y0, int x1, int y1) {
        g.polyline(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0);
    }
}
