package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Composite samples going out to a file, and coming in from one. */
class SampledCompositeTest {
    /** hacktv's bars begin with white at 100%. */
    private static final int[] HACKTV_BARS = {0xFFFFFF, 0xBFBF00, 0x00BFBF, 0x00BF00, 0xBF00BF, 0xBF0000, 0x0000BF, 0};

    @TempDir
    Path folder;

    private static byte[] ownBars(String mode, int frames) {
        Flyback result = Flyback.piped(
                CableTest.BARS_PROGRAM,
                "render",
                "-",
                "--mode",
                mode,
                "--frames",
                frames,
                "--view",
                "composite",
                "-o",
                "-");
        assertThat(result.status()).as(result.err()).isZero();
        return result.bytes();
    }

    private static Flyback render(byte[] samples, String options) {
        return Flyback.piped(samples, (Object[]) ("render - -o - " + options).split(" "));
    }

    /** hacktv never ends by itself. Its output is always named, since by default it would open a radio. */
    private static byte[] hacktv(String standard, long hertz) throws IOException {
        Flyback.needProgram("hacktv");
        Process process = new ProcessBuilder(
                        "hacktv", "-o", "file:-", "-m", standard, "-s", Long.toString(hertz), "test:colourbars")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream samples = process.getInputStream()) {
            samples.skipNBytes(2 * 123_457);
            return samples.readNBytes((int) (hertz / 8 * 2));
        } finally {
            process.destroyForcibly();
        }
    }

    /** These are rates at which hacktv's own subcarrier is right: a whole number of samples in a line. */
    @ParameterizedTest
    @CsvSource({
        "ntsc, 13500000, notch",
        "ntsc, 14318182, comb",
        "ntsc, 18000000, notch",
        "ntsc, 27000000, comb",
        "pal, 13500000, notch",
        "pal, 16000000, comb",
        "pal, 17750000, notch"
    })
    void decodesHacktvsBars(String standard, long hertz, String decoder) throws IOException {
        Flyback result = render(
                hacktv(standard, hertz), "--view guns --as " + standard + " --rate " + hertz + " --decoder " + decoder);
        assertThat(result.err()).isEmpty();
        assertThat(CableTest.barError(result.image(), HACKTV_BARS, 150, 300)).isLessThanOrEqualTo(2);
    }

    @Test
    void writesExactlyTheFramesThatWereAskedForAtTheStandardsLevels() {
        ShortBuffer samples = ByteBuffer.wrap(ownBars("ntsc", 2))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        assertThat(samples.limit()).isEqualTo(2 * 525 * 910);
        // A line begins with its front porch. Sync, the back porch, the grey bar and the black one follow.
        assertThat(IntStream.of(50, 138, 190, 860)
                        .mapToDouble(at -> samples.get(700 * 910 + at) / 32767.0 * 140)
                        .toArray())
                .containsExactly(new double[] {-40, 0, 76.8, 7.5}, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"ntsc, 480", "pal, 576", "240p, 240"})
    void readsItsOwnSamplesFromAnywhereAndGuessesTheirStandard(String mode, int height) throws IOException {
        byte[] samples = ownBars(mode, 7);
        Path file = Files.write(folder.resolve("bars.s16"), Arrays.copyOfRange(samples, 77_778, samples.length));
        BufferedImage image =
                Flyback.run("render", file, "--view", "guns", "-o", "-").image();
        assertThat(image.getHeight()).isEqualTo(height);
        assertThat(CableTest.barError(image, CableTest.BARS, 4, height - 2)).isLessThanOrEqualTo(1);
    }

    @Test
    void samplesAtAnotherRateCanGoThroughRf() throws IOException {
        Flyback result = render(hacktv("pal", 16_000_000), "--as pal --rate 16MHz --cable rf --ghost 0 --view guns");
        assertThat(CableTest.barError(result.image(), HACKTV_BARS, 150, 300)).isBetween(5, 50);
    }

    @Test
    void theWrongStandardRollsAndSaysSo() {
        assertThat(render(ownBars("pal", 4), "--as ntsc --rate 17734475 --size 64x48")
                        .err())
                .contains("the picture rolls: the field rate is 50.0 Hz");
    }

    @Test
    void silenceGivesADarkScreenAndAReason() {
        Flyback result = render(new byte[3_000_000], "--as ntsc --view guns");
        assertThat(Flyback.pixels(result.image())).containsOnly(0);
        assertThat(result.err())
                .contains("the input is silent", "finds no sync")
                .doesNotContain("--rate");
        assertThat(render(new byte[200_000], "--as s16").err()).contains("it is silent");
    }

    @ParameterizedTest
    @CsvSource({"--as ntsc, NTSC at 14318182", "--as pal --rate 16MHz, PAL at 16000000"})
    void aPictureThatDoesNotLockNamesWhatWasAssumed(String options, String assumed) {
        assertThat(render(ownBars("pal", 3), options + " --size 64x48").err())
                .contains("taken to be " + assumed, "change --rate or --as")
                .doesNotContain("silent");
    }

    @Test
    void pipedSamplesOfNoStatedKindAreRefusedWithTheOptionToGive() {
        Flyback result = render(ownBars("ntsc", 1), "--size 64x48");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--as ntsc or --as pal");
    }

    @Test
    void aTruncatedInputIsExplained() {
        byte[] cut = Arrays.copyOf(ownBars("ntsc", 1), 100_001);
        assertThat(render(cut, "--as ntsc --size 64x48").err())
                .contains("middle of a sample", "ends after 3.492 ms, and a whole NTSC frame takes 33.37 ms");
        assertThat(render(cut, "--as ntsc --view guns").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--as s16 | give --as ntsc or --as pal",
                "--as pal --rate 44100 | from 2000000 to 200000000",
                "--as pal --cable svideo | composite already",
                "--as pal --view signal | use --view guns"
            })
    void whatCannotBeDoneIsRefused(String options, String words) {
        Flyback result = render(new byte[200_000], options);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(words);
    }

    @Test
    void checkDoesNotPassWhatItCannotJudge() {
        assertThat(Flyback.piped(ownBars("ntsc", 4), "check", "-", "--as", "ntsc")
                        .status())
                .isEqualTo(2);
    }

    /** Good samples are cut, overwritten with noise or held at the rails, and then read at a random rate. */
    @Test
    void damagedInputNeverCausesAnInternalError() {
        byte[] good = ownBars("ntsc", 2);
        Random random = new Random(Long.getLong("flyback.seed", 15));
        for (int trial = 0; trial < Integer.getInteger("flyback.trials", 18); trial++) {
            byte[] bytes = Arrays.copyOfRange(good, random.nextInt(999), 1000 + random.nextInt(good.length - 1000));
            for (int patches = random.nextInt(200); patches > 0; patches--) {
                byte[] patch = new byte[Math.min(bytes.length, 1 << random.nextInt(15))];
                random.nextBytes(patch);
                if (random.nextBoolean()) {
                    Arrays.fill(patch, (byte) (random.nextBoolean() ? 0x80 : patch[0]));
                }
                System.arraycopy(patch, 0, bytes, random.nextInt(bytes.length - patch.length + 1), patch.length);
            }
            String options = "--as " + List.of("ntsc", "pal", "s16").get(trial % 3)
                    + (random.nextBoolean()
                            ? ""
                            : " --rate " + (long) (2e6 * Math.pow(100, Math.pow(random.nextDouble(), 2))))
                    + " --decoder comb --horizontal-hold " + (random.nextInt(41) - 20) * (trial % 2)
                    + List.of(" --view guns", " --size 32x24 --retrace", " --view composite --cable rf")
                            .get(random.nextInt(3));
            Flyback result = render(bytes, options);
            assertThat(result.status()).as(options).isIn(0, 2);
            assertThat(result.err()).as(options).doesNotContain("internal error", "Exception");
        }
    }

    @ParameterizedTest
    @CsvSource({"ntsc, 480", "pal, 576"})
    void theStandardOfABlackPictureIsGuessedToo(String mode, int height) {
        byte[] samples = Flyback.piped(
                        "halt", "render", "-", "--mode", mode, "--view", "composite", "--frames", 2, "-o", "-")
                .bytes();
        assertThat(Flyback.piped(samples, "render", "-", "--as", "s16", "--view", "guns", "-o", "-")
                        .image()
                        .getHeight())
                .isEqualTo(height);
    }
}
