package flyback.signal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PictureTest {
    @Test
    void aPastedPictureHasItsLowerLeftAtThePlaceGiven() {
        Picture small = new Picture(2, 2);
        Arrays.setAll(small.pixels(), i -> i + 1);
        Picture large = new Picture(4, 4);
        large.paste(small, 2, 1);
        assertThat(large.pixels()).containsExactly(0, 0, 0, 0, 0, 0, 1, 2, 0, 0, 3, 4, 0, 0, 0, 0);
    }

    @Test
    void aRowIsFilledUpToEachEdgeAndNoFurther() {
        Picture picture = new Picture(3, 2);
        picture.fillRow(-2, 0, 3, 1);
        picture.fillRow(1, 1, 9, 2);
        picture.fillRow(0, -1, 3, 3);
        picture.fillRow(0, 2, 3, 3);
        assertThat(picture.pixels()).containsExactly(0, 2, 2, 1, 0, 0);
    }
}
