package flyback.toolchain.exercise;

import flyback.signal.picture.Picture;
import java.util.BitSet;
import java.util.function.IntFunction;

/** Where two pictures of one size differ. */
final class Difference {
    private final Picture wanted;
    private final Picture got;

    /** The wrong pixels, by their indices in the pictures' arrays. */
    private final BitSet wrong = new BitSet();

    /** With a {@code reach} above 0, a lit pixel is right if the other picture has it within so many pixels. */
    Difference(Picture wanted, Picture got, int reach) {
        this.wanted = wanted;
        this.got = got;
        int[] first = wanted.pixels();
        int[] second = got.pixels();
        for (int i = 0; i < first.length; i++) {
            if (first[i] != second[i] && !(near(got, i, first[i], reach) && near(wanted, i, second[i], reach))) {
                wrong.set(i);
            }
        }
    }

    private static boolean near(Picture picture, int index, int pixel, int reach) {
        if (pixel == 0 && reach > 0) {
            return true;
        }
        int column = index % picture.width();
        int row = index / picture.width();
        for (int y = Math.max(0, row - reach); y <= Math.min(picture.height() - 1, row + reach); y++) {
            for (int x = Math.max(0, column - reach); x <= Math.min(picture.width() - 1, column + reach); x++) {
                if (picture.pixels()[y * picture.width() + x] == pixel) {
                    return true;
                }
            }
        }
        return false;
    }

    Picture wanted() {
        return wanted;
    }

    Picture got() {
        return got;
    }

    int count() {
        return wrong.cardinality();
    }

    boolean isWrong(int index) {
        return wrong.get(index);
    }

    /** The column of the first wrong pixel in the order of the scan. There must be one. */
    int firstX() {
        return wrong.nextSetBit(0) % got.width();
    }

    /** Its row, with y up. */
    int firstY() {
        return got.height() - 1 - (wrong.nextSetBit(0) / got.width());
    }

    /** A clause that counts the wrong pixels and gives the first, with its values in the given words. */
    String describe(IntFunction<String> words) {
        return (count() == 1 ? "1 pixel differs: " : count() + " pixels differ, and the first from the top, ")
                + firstX() + "," + firstY() + (count() == 1 ? " is " : ", is ")
                + words.apply(got.at(firstX(), firstY()))
                + " where " + words.apply(wanted.at(firstX(), firstY())) + " is wanted";
    }
}
