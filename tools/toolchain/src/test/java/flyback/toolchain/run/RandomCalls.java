package flyback.toolchain.run;

import flyback.gks.Gks;
import flyback.gks.Rectangle;
import flyback.graphics.Controller;
import flyback.graphics.Drawing;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.hardware.DisplayKind;
import flyback.hardware.Encoding;
import flyback.hardware.Interior;
import flyback.hardware.RasterOp;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes random calls of every kind, which keep to one band of the screen and to table entries and segments of their
 * own. Two of these have only the driver in common, so neither should be able to tell that the other is there.
 */
final class RandomCalls {
    static final int WIDTH = 96;
    static final int HEIGHT = 72;
    static final int BAND = HEIGHT / 2;

    /** Shapes begin this far from the band's edges, which leaves room for text, wide lines and moved segments. */
    private static final int MARGIN = 12;

    private static final int SEGMENTS = 3;

    /** Everything that has been read back from the machine. */
    final List<Integer> readings = new ArrayList<>();

    private final Graphics g;
    private final Gks gks;
    private final Random random;
    private final int band;

    /** Segments are drawn again at anybody's wait, so calls that use them read no pixels and keep to one page. */
    private final boolean withSegments;

    /** An array that both use for their points. */
    private final int[] shared;

    RandomCalls(Graphics g, Gks gks, int[] shared, int band, boolean withSegments, long seed) {
        this.withSegments = withSegments;
        this.g = g;
        this.gks = gks;
        this.shared = shared;
        this.band = band;
        random = new Random(seed);
    }

    /** Sets all the state that these calls rely on, as a handler must if it does not want the main program's. */
    void setUp() {
        g.subpixel(0);
        g.color(1 + band);
        g.op(RasterOp.REPLACE);
        g.lineWidth(1);
        g.interior(Interior.SOLID);
        g.page(0);
        g.moveTo(x(), y());
    }

    /** Draws, because whatever a handler sets after its last drawing acts for the main program too. */
    void useSettings() {
        g.drawBy(1, 0);
    }

    void makeOne() {
        switch (random.nextInt(18)) {
            case 0, 1, 2, 3 -> draw(g);
            case 4 -> g.color(random.nextInt(1, 8));
            case 5 -> g.op(random.nextBoolean() ? RasterOp.XOR : RasterOp.REPLACE);
            case 6 -> g.lineWidth(random.nextInt(1, 4));
            case 7 -> g.drawTo(x(), y());
            case 8 -> moveByFractions();
            case 9 -> {
                if (withSegments) {
                    defineSegment();
                }
            }
            case 10 -> g.segment(segmentName()).ifPresent(this::edit);
            case 11 -> drawInWorld();
            case 12 -> usePorts();
            case 13 -> g.sleep(Duration.ofNanos(random.nextInt(3000)));
            case 14 -> g.finish();
            default -> {
                if (g.display() == DisplayKind.RASTER) {
                    useRaster();
                }
            }
        }
    }

    private void draw(Drawing d) {
        switch (random.nextInt(5)) {
            case 0 -> d.line(x(), y(), x(), y());
            case 1 -> d.area(points(new int[6]), points(new int[8]), points(new int[6]));
            case 2 -> d.polyline(points(shared));
            case 3 -> d.cells(x(), y(), 6, 4, 150, random.ints(150 * 120, 0, 8).toArray());
            default -> {
                d.moveTo(x(), y());
                d.drawBy(2, 1);
            }
        }
    }

    private void moveByFractions() {
        g.subpixel(2);
        g.moveTo(4 * x() + 1, 4 * y() + 3);
        g.subpixel(0);
        g.drawBy(2, 1);
    }

    private void defineSegment() {
        g.segment(segmentName(), d -> {
            d.color(random.nextInt(1, 8));
            for (int i = random.nextInt(1, 6); i > 0; i--) {
                draw(d);
                g.seconds();
            }
        });
    }

    private void edit(Segment segment) {
        switch (random.nextInt(5)) {
            case 0 -> segment.visible(random.nextBoolean());
            case 1 -> segment.highlight(random.nextBoolean());
            case 2 -> segment.delete();
            default -> segment.place(random.nextInt(4), random.nextInt(4), 0, 1);
        }
    }

    /** Both use the one {@code Gks}, and change none of its settings. */
    private void drawInWorld() {
        double x = (double) x() / WIDTH;
        double y = (double) y() / WIDTH;
        switch (random.nextInt(withSegments ? 3 : 2)) {
            case 0 -> gks.cellArray(new Rectangle(x, y, x + 0.05, y + 0.04), 2, 1, 2, 3, 4);
            case 1 -> gks.fillArea(Gks.points(x, y, x + 0.05, y, x, y + 0.04));
            default ->
                gks.segment(segmentName(), () -> {
                    g.seconds();
                    gks.polyline(Gks.points(x, y, x + 0.05, y + 0.04));
                });
        }
    }

    private void usePorts() {
        Controller vga = g.controller();
        int entry = 100 + 20 * band + random.nextInt(10);
        vga.out(0x3C8, entry);
        random.ints(6, 0, 64).forEach(level -> vga.out(0x3C9, level));
        vga.out(0x3C7, entry);
        for (int i = 0; i < 6; i++) {
            readings.add(vga.in(0x3C9));
        }
    }

    private void useRaster() {
        switch (random.nextInt(withSegments ? 2 : 5)) {
            case 0 ->
                g.rasterList(list -> {
                    list.lut(200, 0).waitFor(9);
                    g.seconds();
                    list.lut(200, 1);
                });
            case 1 -> g.waitRow(random.nextInt(HEIGHT));
            case 2 -> g.page(random.nextBoolean() ? 0 : ownPage());
            case 3 -> {
                int x = x();
                int y = y();
                g.point(x, y);
                readings.add(g.pixel(x, y));
            }
            default -> {
                g.page(Graphics.OFFSCREEN);
                readings.add(g.encode(Encoding.RUNS, ownPage()));
                g.page(ownPage());
            }
        }
    }

    private int ownPage() {
        return 1 + band;
    }

    private String segmentName() {
        return band + "-" + random.nextInt(SEGMENTS);
    }

    private int[] points(int[] xy) {
        for (int i = 0; i < xy.length; i += 2) {
            xy[i] = x();
            xy[i + 1] = y();
        }
        return xy;
    }

    private int x() {
        return random.nextInt(MARGIN, WIDTH - MARGIN);
    }

    private int y() {
        return band * BAND + random.nextInt(MARGIN, BAND - MARGIN);
    }
}
