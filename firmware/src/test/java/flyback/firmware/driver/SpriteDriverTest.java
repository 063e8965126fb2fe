package flyback.firmware.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.firmware.TestCpu;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.graphics.Sprite;
import flyback.graphics.TileMap;
import flyback.hardware.DisplayKind;
import flyback.hardware.Flip;
import flyback.machine.Machine;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Rgb;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sprites and tile maps, against what Java 2D draws. */
class SpriteDriverTest {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 480;

    private final Random random = new Random(7);
    private final BufferedImage expected = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D java2d = expected.createGraphics();

    /** Random pixels of some colours, a quarter of them transparent. */
    private BufferedImage image(int width, int height, int... colours) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < width * height; i++) {
            image.setRGB(
                    i % width,
                    i / width,
                    random.nextInt(4) == 0 ? 0 : 0xFF000000 | colours[random.nextInt(colours.length)]);
        }
        return image;
    }

    private int[] colours(int count) {
        return random.ints(count, 0, 1 << 24).toArray();
    }

    private void expect(BufferedImage image, int x, int y, Flip flip) {
        int across = flip == Flip.HORIZONTAL || flip == Flip.BOTH ? image.getWidth() : 0;
        int down = flip == Flip.VERTICAL || flip == Flip.BOTH ? image.getHeight() : 0;
        java2d.drawImage(
                image,
                x + across,
                HEIGHT - y - image.getHeight() + down,
                image.getWidth() - 2 * across,
                image.getHeight() - 2 * down,
                null);
    }

    private void both(Graphics g, BufferedImage image, int x, int y, Flip flip) {
        g.sprite(Sprite.of(image), x, y, flip);
        expect(image, x, y, flip);
    }

    private void expectRect(int rgb, int x, int y, int width, int height) {
        java2d.setColor(new java.awt.Color(rgb));
        java2d.fillRect(x, HEIGHT - y - height, width, height);
    }

    private static Machine run(DisplayProgram program) {
        return TestCpu.run(DisplayKind.RASTER, 1, program);
    }

    private static int[] shown(Machine machine) {
        return Arrays.stream(machine.controller().shownPage().pixels())
                .map(machine.controller().table()::colourOf)
                .toArray();
    }

    private static List<String> notices(Machine machine) {
        return Stream.generate(machine.notices()::take)
                .takeWhile(Objects::nonNull)
                .map(notice -> Objects.requireNonNull(notice).text())
                .toList();
    }

    /** Runs a program, compares the page with Java 2D's, and returns the notices. */
    private List<String> compare(DisplayProgram program) {
        Machine machine = run(program);
        int[] wanted = Arrays.stream(expected.getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH))
                .map(argb -> argb & 0xFFFFFF)
                .toArray();
        assertThat(Arrays.mismatch(shown(machine), wanted))
                .as("the first wrong pixel")
                .isEqualTo(-1);
        return notices(machine);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 8, 16, 24})
    void spritesAreExactAtEveryDepthWhereverTheyAreCutOff(int depth) {
        // As many colours as the depth has room for, so that at the low depths no value is left for transparency.
        int[] colours = Depth.of(depth).direct()
                ? IntStream.range(0, 8).map(Depth.THREE::colourOf).toArray()
                : IntStream.concat(IntStream.of(0, 0xFFFFFF), IntStream.of(colours((1 << depth) - 2)))
                        .toArray();
        List<BufferedImage> images = Stream.generate(
                        () -> image(random.nextInt(30, 70), random.nextInt(30, 70), colours))
                .limit(5)
                .toList();

        assertThat(compare(g -> {
                    g.depth(depth);
                    for (int i = 0; i < 120; i++) {
                        if (i == 80) {
                            g.clip(100, 80, 300, 200);
                            java2d.setClip(100, 200, 300, 200);
                        }
                        both(
                                g,
                                images.get(i % 5),
                                random.nextInt(-70, WIDTH),
                                random.nextInt(-70, HEIGHT),
                                Flip.values()[i % 4]);
                    }
                    g.sprite(Sprite.of(images.get(0)), Integer.MAX_VALUE, Integer.MIN_VALUE);
                }))
                .isEmpty();
    }

    @Test
    void aScrolledMapIsItsTilesDrawnOneByOne() {
        BufferedImage sheet = image(24, 20, colours(30));
        List<String> lines = Stream.generate(() -> random.ints(90, 0, 5)
                        .mapToObj(i -> "abcd.".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(60)
                .toList();
        TileMap map = new TileMap(12, 10, String.join("\n", lines)).tiles("abcd", Sprite.of(sheet));

        compare(g -> {
            for (int[] at : new int[][] {{-137, -53}, {-1075, 7}, {601, -595}, {Integer.MIN_VALUE + 999, 0}}) {
                g.tileMap(map, at[0], at[1]);
                for (int i = 0; i < 90 * 60; i++) {
                    int tile = "abcd".indexOf(lines.get(i / 90).charAt(i % 90));
                    if (tile >= 0) {
                        expect(
                                sheet.getSubimage(tile % 2 * 12, tile / 2 * 10, 12, 10),
                                at[0] + i % 90 * 12,
                                at[1] + (59 - i / 90) * 10,
                                Flip.NONE);
                    }
                }
            }
        });
    }

    @Test
    void aBackgroundLargerThanThePageLeavesRoomForSprites() {
        compare(g -> {
            both(g, image(900, 500, colours(9)), -111, -7, Flip.BOTH);
            both(g, image(640, 300, colours(9)), 30, 250, Flip.HORIZONTAL);
            both(g, image(320, 480, colours(9)), 5, 5, Flip.NONE);
        });
    }

    @Test
    void spritesThatAreNoLongerDrawnMakeRoomButOnePictureMustFit() {
        List<BufferedImage> images =
                Stream.generate(() -> image(320, 240, colours(3))).limit(9).toList();
        compare(g -> {
            for (int i = 0; i < 8; i++) {
                g.waitVblank();
                both(g, images.get(0), 9 * i, 0, Flip.NONE);
                both(g, images.get(i + 1), 300, 30 * i, Flip.NONE);
            }
            both(g, images.get(1), 0, 240, Flip.NONE);
            both(g, images.get(2), 100, 200, Flip.NONE);
            assertThatThrownBy(() -> g.sprite(Sprite.of(images.get(3)), 0, 0))
                    .hasMessageContaining("page is full: it has 640 x 480 pixels for sprites, and a sprite of 320 x 240"
                            + " does not fit beside the 4 others");
            both(g, images.get(0), 200, 100, Flip.NONE);
        });
    }

    @Test
    void theProgramKeepsItsColoursAndItsAttributes() {
        assertThat(compare(g -> {
                    g.lut(255, 0x112233);
                    g.controller().lut(254, 0x445566);
                    g.rasterList(list -> list.lut(253, 0x778899));
                    g.frameBuffer().set(0, 0, 252);
                    g.colorRgb(0xFFCC00);
                    g.rect(10, 0, 5, 5);
                    g.waitVblank();
                    g.waitVblank();
                    g.transparent(254);
                    both(g, image(60, 60, colours(100)), 100, 100, Flip.BOTH);
                    g.cells(1, 0, 3, 1, 3, 255, 254, 253);
                    // This colour's entry in the cube has gone to the sprite.
                    g.colorRgb(0xFF6633);
                    g.rect(20, 0, 5, 5);
                    expectRect(0xD2D2D2, 0, 0, 1, 1);
                    expectRect(0x112233, 1, 0, 1, 1);
                    expectRect(0x778899, 3, 0, 1, 1);
                    expectRect(0xFFCC00, 10, 0, 5, 5);
                    expectRect(0xFF6633, 20, 0, 5, 5);
                }))
                .isEmpty();
    }

    @Test
    void anEntryThatTheProgramUsesLaterIsGivenBack() {
        BufferedImage image = image(20, 20, colours(5));

        assertThat(compare(g -> {
                    g.sprite(Sprite.of(image), 50, 50);
                    g.controller().lut(255, 0x123456);
                    g.cells(0, 0, 2, 1, 2, 255, 254);
                    both(g, image, 50, 50, Flip.NONE);
                    expectRect(0x123456, 0, 0, 1, 1);
                    expectRect(0xE6E6E6, 1, 0, 1, 1);
                }))
                .singleElement()
                .asString()
                .contains("taken back");
    }

    @Test
    void aFadeThatReadsTheTableFirstDimsTheSpritesToo() {
        BufferedImage bright = image(20, 20, 0x80C040);

        assertThat(compare(g -> {
                    g.sprite(Sprite.of(bright), 0, 0);
                    g.finish();
                    for (int i = 0; i < 256; i++) {
                        g.lut(i, g.controller().lut(i) >> 1 & 0x7F7F7F);
                    }
                    g.sprite(Sprite.of(bright), 0, 0);
                    both(g, image(9, 9, colours(9)), 50, 50, Flip.NONE);
                    IntStream.range(0, 400)
                            .filter(i -> bright.getRGB(i % 20, i / 20) != 0)
                            .forEach(i -> expectRect(0x406020, i % 20, 19 - i / 20, 1, 1));
                }))
                .isEmpty();
    }

    @Test
    void aTitlePictureGivesUpItsColoursAtTheNextClear() {
        assertThat(compare(g -> {
                    g.present(image(64, 48, colours(999)));
                    g.lut(0, 0);
                    g.clear();
                    both(g, image(40, 40, colours(200)), 9, 9, Flip.NONE);
                }))
                .isEmpty();
    }

    @Test
    void tooManyColoursBecomeTheNearestWithANotice() {
        BufferedImage ramp = new BufferedImage(256, 8, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 2048).forEach(i -> ramp.setRGB(i % 256, i / 256, Rgb.of(i % 256, 100 + i / 256, 0)));
        Machine machine = run(g -> g.sprite(Sprite.of(ramp), 0, HEIGHT - 8));
        int[] shown = shown(machine);

        assertThat(IntStream.range(0, 256)
                        .map(x -> Math.abs(Rgb.red(shown[x]) - x) + Math.abs(Rgb.green(shown[x]) - 100))
                        .max()
                        .orElseThrow())
                .isLessThan(9);
        assertThat(notices(machine))
                .singleElement()
                .asString()
                .contains("more colours than the lookup table has free entries");
    }

    @Test
    void spritesOutliveANewModeAndTheRedrawingOfSegments() {
        BufferedImage image = image(20, 20, colours(5));

        assertThat(compare(g -> {
                    g.sprite(Sprite.of(image), 300, 300);
                    g.mode("vga");
                    Segment dot = g.segment("dot", s -> s.point(1, 1));
                    both(g, image, 50, 50, Flip.VERTICAL);
                    both(g, image(700, 9, colours(5)), 0, 90, Flip.NONE);
                    g.waitVblank();
                    dot.visible(false);
                }))
                .isEmpty();
    }

    @Test
    void aHandlersSpriteLeavesTheMainProgramsDrawingAlone() {
        BufferedImage image = image(200, 200, colours(5));
        BufferedImage other = image(20, 20, colours(5));
        expect(other, 400, 400, Flip.BOTH);

        compare(g -> {
            g.controller().onRow(470, () -> g.sprite(Sprite.of(other), 400, 400, Flip.BOTH));
            for (int i = 0; i < 40; i++) {
                both(g, image, i, i, Flip.NONE);
            }
            g.waitVblank();
            g.controller().onRow(470, null);
        });
    }

    @Test
    void theOffscreenPageIsSharedOnlyByAgreement() {
        BufferedImage image = image(20, 20, colours(5));

        compare(g -> {
            both(g, image, 0, 100, Flip.NONE);
            assertThatThrownBy(() -> g.page(Graphics.OFFSCREEN)).hasMessageContaining("reserveOffscreen");
            g.reserveOffscreen(30);
            g.sprite(Sprite.of(image), 0, 100);
            g.page(Graphics.OFFSCREEN);
            g.clear(4);
            g.page(0);
            both(g, image, 50, 100, Flip.NONE);
            g.copy(Graphics.OFFSCREEN, 0, 0, 640, 30, 0, 0);
            expectRect(0xFF0000, 0, 0, 640, 30);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"VECTOR", "STORAGE"})
    void aDisplayWithoutPixelsRefusesThem(DisplayKind kind) {
        Sprite sprite = Sprite.of(image(4, 4, 1));

        TestCpu.run(
                kind,
                1,
                g -> assertThatThrownBy(() -> g.sprite(sprite, 0, 0)).hasMessageContaining("--display raster"));
    }

    @Test
    void aSpriteThatIsStoredCostsTheBlittersTime() {
        Sprite sprite = Sprite.of(image(64, 50, 1, 2));
        double[] seconds = new double[2];
        run(g -> {
            g.sprite(sprite, 0, 0);
            g.finish();
            seconds[0] = g.seconds();
            for (int i = 0; i < 100; i++) {
                g.sprite(sprite, 8, 8);
            }
            g.finish();
            seconds[1] = g.seconds();
        });

        // Each row is 16 words to read and 16 to write, at 20 ns each. The commands add about 2%.
        assertThat((seconds[1] - seconds[0]) / (100 * 50 * 32 * 20e-9)).isBetween(1.0, 1.04);
    }
}
