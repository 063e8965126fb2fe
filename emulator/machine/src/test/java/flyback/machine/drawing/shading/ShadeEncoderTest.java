package flyback.machine.drawing.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.Shading;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShadeEncoderTest {
    private static final int[] TILE = TestFacets.flat(0, 0, 0, 8, 0, 8, 8, 0, 8);

    /** The tolerance is half of a 64th of the step between two levels, and half a level for the DAC's rounding. */
    @ParameterizedTest
    @CsvSource({"3, 2.5", "4, 2.5", "6, 2.5", "8, 0.9", "16, 0.6", "24, 0"})
    void theMeanOfATileIsTheColour(int bits, double tolerance) {
        Random random = new Random(bits);
        for (int trial = 0; trial < 40; trial++) {
            int rgb = trial == 0 ? Rgb.WHITE : random.nextInt(1 << 24);
            TestFacets screen = new TestFacets(Depth.of(bits)).plain(rgb).draw(Shading.GOURAUD, TILE);
            for (IntUnaryOperator gun : List.<IntUnaryOperator>of(Rgb::red, Rgb::green, Rgb::blue)) {
                assertThat(drawn(screen)
                                .map(screen::colourOf)
                                .map(gun)
                                .average()
                                .orElseThrow())
                        .isCloseTo(gun.applyAsInt(rgb), within(tolerance));
            }
        }
    }

    @Test
    void aRampIsDitheredBetweenTwoNeighboursOrRoundedToOne() {
        // The mean of the guns is 102, which is 0.4 of the way along 9 steps.
        TestFacets screen =
                new TestFacets(Depth.EIGHT).set(Opcode.RAMP, 100, 10).plain(0xCC6600);
        assertThat(drawn(screen.draw(Shading.CONSTANT, TILE))).containsOnly(103, 104);
        assertThat(drawn(screen).average().orElseThrow()).isCloseTo(103.6, within(1 / 128.0));
        assertThat(drawn(screen.set(Opcode.DITHER, 0).draw(Shading.CONSTANT, TILE)))
                .containsOnly(104);
        assertThat(drawn(screen.set(Opcode.DITHER, 1).plain(Rgb.WHITE).draw(Shading.PHONG, TILE)))
                .containsOnly(109);
        assertThat(drawn(screen.plain(0).draw(Shading.PHONG, TILE))).containsOnly(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void dotsComeOnInTheOrderOfBayersMatrix(int bits) {
        int[] bayer = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
        for (int sixteenths = 0; sixteenths <= 16; sixteenths++) {
            TestFacets screen = new TestFacets(Depth.of(bits)).plain(0x010101 * Math.round(255 * sixteenths / 16f));
            screen.draw(Shading.CONSTANT, TILE);
            for (int i = 0; i < 64; i++) {
                assertThat(screen.colourOf(screen.pixels[i / 8 * TestFacets.WIDTH + i % 8]))
                        .isEqualTo(bayer[i / 8 % 4 * 4 + i % 4] < sixteenths ? Rgb.WHITE : 0);
            }
        }
    }

    private static IntStream drawn(TestFacets screen) {
        return Arrays.stream(screen.pixels).filter(value -> value != TestFacets.UNDRAWN);
    }
}
