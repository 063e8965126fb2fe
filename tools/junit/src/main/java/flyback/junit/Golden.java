package flyback.junit;

import flyback.graphics.Assets;
import flyback.signal.picture.Rgb;
import flyback.toolchain.export.OutputFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/**
 * Compares a picture with one that is kept in a file. With {@code -Dflyback.golden.update=true}, it writes the file
 * instead.
 */
public final class Golden {
    static final String UPDATE = "flyback.golden.update";

    private Golden() {}

    /** Throws {@link AssertionError} unless every pixel is the same as in the PNG file. */
    public static void assertMatches(Path golden, BufferedImage actual) {
        assertMatches(golden, actual, 0);
    }

    /**
     * Throws {@link AssertionError} if any red, green or blue level differs from the PNG file's by more than
     * {@code tolerance}, out of 255.
     *
     * <p>The pictures may be stored as grey, with a palette, or with 16 bits a gun. Transparent pixels are composited
     * over black. A failure writes the expected, actual and difference pictures to a new folder in
     * {@code target/flyback}.
     */
    public static void assertMatches(Path golden, BufferedImage actual, int tolerance) {
        BufferedImage found = StoredLevels.of(actual);
        if (Boolean.getBoolean(UPDATE)) {
            write(golden, found);
            return;
        }
        if (!Files.exists(golden)) {
            throw new AssertionError(golden + " does not exist; -D" + UPDATE + "=true makes it");
        }
        BufferedImage expected = StoredLevels.of(Assets.picture(golden));
        int width = Math.max(expected.getWidth(), found.getWidth());
        int height = Math.max(expected.getHeight(), found.getHeight());
        BufferedImage difference = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int wrong = 0;
        String first = "";
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean both = has(expected, x, y) && has(found, x, y);
                boolean same = both && apart(expected.getRGB(x, y), found.getRGB(x, y)) <= tolerance;
                // What is right shows dimly, so that what is wrong can be placed.
                difference.setRGB(x, y, same ? found.getRGB(x, y) >> 2 & 0x3F3F3F : 0xFF00FF);
                first = !same && wrong++ == 0 ? x + "," + (height - 1 - y) : first;
            }
        }
        if (wrong > 0) {
            Path folder = newFolder(golden);
            write(folder.resolve("expected.png"), expected);
            write(folder.resolve("actual.png"), found);
            write(folder.resolve("difference.png"), difference);
            String cause = size(expected).equals(size(found))
                    ? wrong + " pixels differ, the first at " + first
                    : "the golden picture is " + size(expected) + ", and the actual one is " + size(found);
            throw new AssertionError(golden + ": " + cause + "; -D" + UPDATE
                    + "=true accepts the actual picture. The pictures are in " + folder);
        }
    }

    private static String size(BufferedImage image) {
        return image.getWidth() + " x " + image.getHeight();
    }

    private static boolean has(BufferedImage image, int x, int y) {
        return x < image.getWidth() && y < image.getHeight();
    }

    private static int apart(int a, int b) {
        return Math.max(
                Math.abs(Rgb.red(a) - Rgb.red(b)),
                Math.max(Math.abs(Rgb.green(a) - Rgb.green(b)), Math.abs(Rgb.blue(a) - Rgb.blue(b))));
    }

    private static Path newFolder(Path golden) {
        try {
            return Files.createTempDirectory(
                    Files.createDirectories(Path.of("target", "flyback")), golden.getFileName() + "-");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void write(Path name, BufferedImage image) {
        try {
            Files.createDirectories(name.toAbsolutePath().resolveSibling(""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        try (OutputFile file = OutputFile.open(name)) {
            file.complete(out -> ImageIO.write(image, "png", out));
        }
    }
}
