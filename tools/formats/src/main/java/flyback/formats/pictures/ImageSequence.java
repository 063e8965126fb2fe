package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileFormat;
import flyback.formats.files.InputFiles;
import flyback.machine.controller.OutsidePicture;
import flyback.signal.picture.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An external video source made from an image, an animated GIF or a folder of images: one image a frame, looping. */
public final class ImageSequence implements OutsidePicture {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final int count;
    private final IntFunction<BufferedImage> images;
    private int loaded = -1;
    private Picture picture = new Picture(0, 0);

    private ImageSequence(int count, IntFunction<BufferedImage> images) {
        this.count = count;
        this.images = images;
        // Load the first image here, so that an unreadable one is refused before the machine starts.
        frame(0, 1, 1);
    }

    public static ImageSequence open(Path path) {
        if (Files.isDirectory(path)) {
            List<Path> files = imagesIn(path);
            return new ImageSequence(
                    files.size(),
                    i -> Artwork.read(
                                    files.get(i).toString(),
                                    InputFiles.read(InputFiles.requireNotPipeOrDevice(files.get(i))))
                            .image());
        }
        byte[] bytes = InputFiles.read(path);
        BufferedImage image = Artwork.read(path.toString(), bytes).image();
        if (FileFormat.of(bytes).orElseThrow() == FileFormat.GIF) {
            GifFrames frames = new GifFrames(path.toString(), bytes, image.getWidth(), image.getHeight());
            return new ImageSequence(frames.count(), frames);
        }
        return new ImageSequence(1, i -> image);
    }

    /** The image is stretched to the screen by taking the nearest pixel, so the result is the same on any host. */
    @Override
    public int[] frame(long number, int width, int height) {
        int index = (int) (number % count);
        boolean resized = picture.width() != width || picture.height() != height;
        if (index != loaded || resized) {
            picture = resized ? new Picture(width, height) : picture;
            BufferedImage image = images.apply(index);
            int[] row = new int[image.getWidth()];
            for (int y = 0; y < height; y++) {
                ImageFiles.readRow(image, (2 * y + 1) * image.getHeight() / (2 * height), row);
                for (int x = 0; x < width; x++) {
                    picture.pixels()[y * width + x] = row[(2 * x + 1) * row.length / (2 * width)];
                }
            }
            loaded = index;
        }
        return picture.pixels();
    }

    /** The folder's images, sorted by name with numbers compared by value: 9 comes before 10. */
    private static List<Path> imagesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(
                            file -> Artwork.EXTENSIONS.contains(InputFiles.extension(file.toString())))
                    .filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(ImageSequence::sortKey).thenComparing(Path::toString))
                    .toList();
            if (files.isEmpty()) {
                throw new BadInput(folder + ": the folder has no " + Artwork.FORMATS + " images");
            }
            return files;
        } catch (IOException failure) {
            throw BadInput.of(folder, failure);
        }
    }

    private static String sortKey(Path file) {
        return DIGITS.matcher(file.getFileName().toString().toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }
}
