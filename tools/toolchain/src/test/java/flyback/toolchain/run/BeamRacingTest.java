package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.frames;
import static flyback.toolchain.Programs.row;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.machine.Machine;
import flyback.monitor.light.Integration;
import flyback.monitor.light.LightSource;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamRacingTest {
    @TempDir
    Path folder;

    @Test
    void sixteenTableWritesFitInOneHorizontalBlanking() {
        String writes = "lut 1, 0\n".repeat(15) + "lut 0, #ff0000\n";
        assertThat(row(frames(start("wait y 100\n" + writes), 1).get(0), 100)).isEqualTo("640 ff0000");
    }

    @Test
    void aTableWriteShowsFromItsVeryDot() {
        // Row 479's blanking begins at dot 36,000, or 1429.990 us; the next cycle edge is at 1430 us. The write lands
        // 3 + 800 + 4 cycles later, at 1446.14 us, which is dot 36,406.6: column 247 is the first to begin after it.
        Picture frame = frames(start("wait y 479\nset r0, 200\na: loop r0, a\nlut 0, #ff0000"), 1)
                .get(0);
        assertThat(row(frame, 479)).isEqualTo("247 000000, 393 ff0000");
    }

    @Test
    void aLatchedWriteWaitsForRetrace() {
        List<Picture> frames = frames(start("video latch, 1\nwait y 239\nlut 0, #ff0000"), 2);
        assertThat(frames.stream().map(frame -> column(frame, 0))).containsExactly("480 000000", "480 ff0000");
    }

    @Test
    void aRasterListHoldsStillWhileTheProcessorDraws() {
        String source = "list begin\nlist lut 0, #0000ff\nlist wait 300, 17\nlist lut 0,"
                + " #ff0000\nlist end\npage offscreen\na: clear 3\njump a";
        assertThat(frames(start(source), 5).subList(1, 5)).allSatisfy(frame -> {
            assertThat(column(frame, 17)).isEqualTo("179 0000ff, 301 ff0000");
            assertThat(row(frame, 300)).isEqualTo("17 0000ff, 623 ff0000");
        });
    }

    @Test
    void anEdgeThatMovesBetweenFieldsCombs() {
        Picture frame = frames(start(".mode ntsc\nrect 0, 0, 10, 6\nwait vblank\nrect 0, 0, 20, 6"), 1)
                .get(0);
        assertThat(column(frame, 15)).isEqualTo("475 000000, 1 ffffff, 1 000000, 1 ffffff, 1 000000, 1 ffffff");
    }

    @Test
    void aOneRowLineIsLitInEveryOtherField() {
        try (Run run = start(".mode pal\nline 0, 301, 719, 301")) {
            LightSource tube =
                    Viewing.of(new Size(64, 48)).connect(run).observer().source();
            List<Boolean> lit = new ArrayList<>();
            for (int field = 1; field <= 4; field++) {
                run.runUntil(field * 20 * Time.MILLISECOND);
                lit.add(tube.expose(run.machine().nowPicos(), Integration.EXACT)
                                .energy(0, 301 + tube.raster().borderLines())[100]
                        > 0.5);
            }
            assertThat(lit).containsExactly(true, false, true, false);
        }
    }

    @Test
    void aSinglePortedMemoryTakesWritesOnlyInBlanking() {
        // A write acts on the next dot, so 159 dots of each blanking can be used. That is 315.8 cycles, in which
        // 76,800 words take 243.2 lines.
        long ended =
                finish(".memory single\nwait y 479\nclear 1").endedAtPicos().orElseThrow();
        assertThat(Time.seconds(ended) * 31_468.75 - 45).isBetween(243.0, 243.4);
    }

    @Test
    void aChangeOfModeTakesEffectBetweenFrames() {
        Run run = start("clear 1\nmode vga13\nrect 0, 0, 3, 2\ndepth 24\ncolor #123456\nrect 0, 0, 1, 1");
        List<Picture> frames = frames(run, 3);
        assertThat(frames.stream().map(frame -> row(frame, 0)))
                .containsExactly("640 0000ff", "3 ffffff, 317 000000", "1 103555, 319 000000");
        assertThat(run.machine().nowPicos()).isCloseTo((525L + 2 * 449) * 800 * 1_000_000_000 / 25_175, within(3L));
    }

    @ParameterizedTest
    @CsvSource({"runs,1", "runs,6", "runs,24", "cells,2", "cells,3", "cells,16", "plain,8"})
    void anEncodedPageScansOutAsThePlainOneDoes(String encoding, int depth) {
        String picture = ".mode 20 301 310 320 330 75 80 82 90\n.depth " + depth
                + "\nvideo scrollx, 37\nvideo zoomy, 2\npage offscreen\ncircle 100, 30,"
                + " 28\ncolor 1\nrect 150, 9, 151, 40\n";
        Machine encoded = finish(picture + "page 0\nencode r0, " + encoding + ", offscreen\nformat " + encoding);
        Machine plain = finish(picture + "video page, offscreen");
        assertThat(signal(encoded).pixels()).isEqualTo(signal(plain).pixels());
        assertThat(encoded.controller().shownPage().pixels())
                .isEqualTo(plain.controller().shownPage().pixels());
        assertThat(encoded.processor().register(0)).isBetween(100, (301 * 75 * depth + 7) / 8);
    }

    @Test
    void aPictureThatWillNotEncodeIsExplainedInFigures() {
        assertThat(failure(start("set r0, 639\na: line r0, 0, r0, 479\nsub r0, 2\njgt r0, 0, a\nencode r0, runs, 0")))
                .contains("616320 bytes, and a page holds 307200");
    }

    @Test
    void aFolderOfImagesShowsThroughTheKeyInNumberOrder() throws IOException {
        for (int number : new int[] {9, 10}) {
            BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
            image.setRGB(1, 1, number);
            ImageIO.write(image, "png", folder.resolve("f" + number + ".png").toFile());
        }
        List<Picture> frames = frames(start(".mix " + folder + "\nvideo key, 0\nrect 600, 0, 40, 1"), 3);
        assertThat(frames.stream().map(frame -> row(frame, 0)))
                .containsExactly(
                        "320 000000, 280 000009, 40 ffffff",
                        "320 000000, 280 00000a, 40 ffffff",
                        "320 000000, 280 000009, 40 ffffff");
    }

    @Test
    void anAnimatedGifsFramesLieOverOneAnother() throws IOException {
        Path file = folder.resolve("a.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int width = 2; width > 0; width--) {
                BufferedImage image = new BufferedImage(width, 1, BufferedImage.TYPE_BYTE_INDEXED);
                image.setRGB(width - 1, 0, width == 2 ? 0xFFFF0000 : 0xFF0000FF);
                writer.writeToSequence(new IIOImage(image, null, null), null);
            }
            writer.endWriteSequence();
        }
        assertThat(frames(start(".mix " + file + "\nvideo key, 0"), 3).stream().map(frame -> row(frame, 0)))
                .containsExactly("320 000000, 320 ff0000", "320 0000ff, 320 ff0000", "320 000000, 320 ff0000");
    }
}
