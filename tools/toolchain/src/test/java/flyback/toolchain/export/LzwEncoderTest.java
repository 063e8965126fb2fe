package flyback.toolchain.export;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's GIF reader is the judge. */
class LzwEncoderTest {
    /** Noise of these lengths ends on each side of every change in the width of a code, and of a full table. */
    @ParameterizedTest
    @CsvSource({"2, 1, 200", "8, 250, 262", "8, 765, 780", "8, 1790, 1830", "8, 3900, 4000", "3, 60000, 60000"})
    void pixelsComeBackWhereverTheImageEnds(int bits, int shortest, int longest) throws IOException {
        Random random = new Random(bits);
        int[] noise = random.ints(longest, 0, 1 << bits).toArray();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        for (int length = shortest; length <= longest; length++) {
            Picture row = new Picture(length, 1);
            Arrays.setAll(row.pixels(), i -> noise[i] << 8);
            ByteArrayOutputStream gif = new ByteArrayOutputStream();
            try (Film film = new GifFilm(gif, 25)) {
                film.add(row);
                film.finish();
            }

            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
            int[] read = reader.read(0).getRGB(0, 0, length, 1, null, 0, length);
            Arrays.setAll(read, i -> read[i] & Rgb.WHITE);
            assertThat(read).as("%d pixels", length).isEqualTo(row.pixels());
        }
    }

    @Test
    void aRunIsSentAsLongerAndLongerStrings() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        new LzwEncoder(out).write(new byte[] {3, 1, 1, 1, 1, 1, 1, 3}, 1, 7, 2);

        // Clear (4), 1, 11 (6) and 111 (7) have three bits. The reader has then used code 7, so the end (5) has four.
        assertThat(out.toByteArray()).containsExactly(2, 2, 0b10_001_100, 0b0101_111_1, 0);
    }
}
