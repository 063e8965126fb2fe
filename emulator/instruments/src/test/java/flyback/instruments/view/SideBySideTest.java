package flyback.instruments.view;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.view.SideBySide.Area;
import flyback.instruments.view.SideBySide.Pane;
import flyback.instruments.view.SideBySide.Slot;
import flyback.machine.drawing.geometry.Figure;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.MonitorModel;
import flyback.monitor.optics.Optics;
import flyback.monitor.sync.Raster;
import flyback.monitor.wall.Wall;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where monitors and their captions lie in an image. */
class SideBySideTest {
    private static List<Slot> monitors(int count, AspectRatio shape) {
        return Collections.nCopies(count, new Slot(MonitorModel.VGA.withShape(shape), Optional.empty()));
    }

    private static List<Slot> monitors(int count) {
        return monitors(count, AspectRatio.STANDARD);
    }

    private static List<Slot> wall(int columns, int rows) {
        return new Wall(columns, rows)
                .tiles().stream()
                        .map(tile -> new Slot(MonitorModel.VGA.withoutCabinet(), Optional.of(tile)))
                        .toList();
    }

    @Test
    void oneMonitorFillsTheImageAndHasNoCaption() {
        Size size = new Size(500, 900);
        SideBySide layout = new SideBySide(size, monitors(1));
        assertThat(SideBySide.around(monitors(1), 480)).isEqualTo(new Size(640, 480));
        assertThat(layout.pane(0, Framing.WHOLE)).contains(new Pane(new Area(0, 0, size), Framing.WHOLE));
        assertThat(layout.captions()).isZero();
    }

    @Test
    void severalStandSideBySideAboveTheirCaptionsInTheMiddleOfATallImage() {
        assertThat(SideBySide.around(monitors(3), 720)).isEqualTo(new Size(2880, 792));
        SideBySide layout = new SideBySide(new Size(2880, 992), monitors(3));
        assertThat(layout.caption(1)).isEqualTo(new Area(960, 100, new Size(960, 72)));
        assertThat(layout.pictureOf(1)).isEqualTo(new Area(960, 172, new Size(960, 720)));
    }

    @ParameterizedTest
    @CsvSource({"16,9,253,540", "1,1,90,902"}) // The square monitors would be 960 high, which is more than there is.
    void eachMonitorIsAsTallAsItsShapeNeeds(int across, int up, int bottom, int height) {
        Area middle = new SideBySide(new Size(2880, 992), monitors(3, new AspectRatio(across, up))).pictureOf(1);
        assertThat(List.of(middle.y(), middle.size().height())).containsExactly(bottom, height);
    }

    @Test
    void inASquareRoomThreeStandInTwoRowsWithTheLastInTheMiddle() {
        SideBySide layout = new SideBySide(new Size(720, 720), monitors(3));
        assertThat(layout.pictureOf(1)).isEqualTo(new Area(360, 404, new Size(360, 270)));
        assertThat(layout.caption(2)).isEqualTo(new Area(180, 46, new Size(360, 44)));
    }

    @ParameterizedTest
    @CsvSource({"10,25,true", "39.9,64.9,true", "9.9,30,false", "40,30,false", "20,24.9,false", "20,65,false"})
    void anAreaHasItsLeftAndLowerEdgesOnly(double x, double y, boolean inside) {
        assertThat(new Area(10, 20, new Size(30, 40)).raised(5).contains(x, y)).isEqualTo(inside);
    }

    @Test
    void fourStandInTwoRowsInReadingOrder() {
        Size size = SideBySide.around(monitors(4), 720);
        assertThat(size).isEqualTo(new Size(1920, 1584));
        SideBySide layout = new SideBySide(size, monitors(4));
        assertThat(layout.pictureOf(1)).isEqualTo(new Area(960, 864, new Size(960, 720)));
        assertThat(layout.caption(2)).isEqualTo(new Area(0, 0, new Size(960, 72)));
        assertThat(new int[] {
                    layout.indexAt(-5, 2000, Framing.WHOLE),
                    layout.indexAt(960, 864, Framing.WHOLE),
                    layout.indexAt(959, 791, Framing.WHOLE),
                    layout.indexAt(3000, 0, Framing.WHOLE)
                })
                .containsExactly(0, 1, 2, 3);
    }

    @Test
    void nothingOverlapsOrLeavesTheImageAtAnySize() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Size size = new Size(4 + random.nextInt(300), 4 + random.nextInt(300));
            List<Slot> slots = new ArrayList<>(monitors(random.nextInt(6), new AspectRatio(1 + random.nextInt(3), 2)));
            slots.addAll(wall(1 + random.nextInt(5), 1 + random.nextInt(5)));
            SideBySide layout = new SideBySide(size, slots);
            Framing framing =
                    new Framing(1 + 3 * random.nextFloat(), random.nextFloat() - 0.5f, random.nextFloat() - 0.5f);
            List<Area> areas = new ArrayList<>(IntStream.range(0, layout.captions())
                    .mapToObj(layout::caption)
                    .toList());
            IntStream.range(0, slots.size())
                    .forEach(index -> layout.pane(index, framing).ifPresent(pane -> areas.add(pane.area())));
            BitSet taken = new BitSet();
            int total = 0;
            for (Area area : areas) {
                assertThat(area.x()).isBetween(0, size.width() - area.size().width());
                assertThat(area.y()).isBetween(0, size.height() - area.size().height());
                IntStream.range(area.y(), area.y() + area.size().height())
                        .map(y -> y * size.width() + area.x())
                        .forEach(start -> taken.set(start, start + area.size().width()));
                total += area.size().width() * area.size().height();
            }
            assertThat(taken.cardinality()).as("trial %d", trial).isEqualTo(total);
        }
    }

    @Test
    void aWallIsOnePictureAndComingCloserEnlargesAllOfIt() {
        SideBySide layout = new SideBySide(new Size(1200, 700), wall(3, 2));
        assertThat(layout.captions()).isZero();
        assertThat(layout.pane(0, Framing.WHOLE).orElseThrow().area()).isEqualTo(new Area(0, 350, new Size(400, 300)));
        // Four times as close to the corner that the two monitors on the left share with the two in the middle.
        Framing close = new Framing(4, -1 / 3f, 0);
        assertThat(layout.pane(2, close)).isEmpty();
        Pane pane = layout.pane(1, close).orElseThrow();
        assertThat(pane.area()).isEqualTo(new Area(600, 350, new Size(600, 350)));
        Optics optics = new Optics(
                MonitorModel.VGA.withoutCabinet(),
                Raster.grid(480, AspectRatio.STANDARD),
                false,
                pane.area().size(),
                pane.framing());
        assertThat(optics.pictureAt(0, 0, 1).distance(-1, -1)).isLessThan(1e-4f);
        assertThat(optics.pictureAt(400, 300, 1).distance(-0.5f, -0.5f)).isLessThan(1e-4f);
    }

    @Test
    void aCaptionIsCentredAndLosesClausesThatDoNotFit() {
        Figure bar = new Figure();
        bar.moveTo(0, 4);
        bar.lineTo(6, 4);
        CaptionPainter painter = new CaptionPainter(new StrokeFont(Map.of((int) 'a', new StrokeFont.Glyph(bar, 8))));
        int[] clipped = painter.paint(new Caption("aa", "aaaa, aaaaaaaaaaaa"), new Size(100, 50))
                .pixels()
                .clone();
        Picture plain = painter.paint(new Caption("aa", "aaaa"), new Size(100, 50));
        assertThat(plain.pixels()).isEqualTo(clipped);
        // Four cells of 10 x 20 pixels.
        int[] lit = IntStream.range(0, 100)
                .filter(x -> IntStream.range(0, 25).anyMatch(y -> plain.at(x, y) != SideBySide.BACKGROUND))
                .toArray();
        assertThat(lit).startsWith(30).endsWith(69);
    }
}
