package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileFormat;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A picture from a file, upright, with what the file says about how to show it.
 *
 * @param pixelAspect the width of a pixel divided by its height, if the file gives it
 * @param cycles the ranges of its palette that cycle
 * @param directColour whether it was made for a display without a lookup table, and so should not be quantized
 * @param notices what the user should be told, such as the parts of the file that are not shown
 */
public record Artwork(
        BufferedImage image,
        OptionalDouble pixelAspect,
        List<ColourCycle> cycles,
        boolean directColour,
        List<String> notices) {
    /** The usual file name extensions of the formats that can be read. */
    public static final List<String> EXTENSIONS =
            List.of("png", "gif", "bmp", "jpg", "jpeg", "iff", "ilbm", "lbm", "pcx", "tif", "tiff");

    static final String FORMATS = "PNG, GIF, BMP, JPEG, TIFF, PCX or IFF";

    private static final String ASPECT_PROPERTY = "flyback.pixelAspect";

    /** A pixel aspect ratio beyond this, either way, is treated as junk in the header. The limit is an estimate. */
    private static final double MAX_ASPECT = 8;

    /**
     * Reads a picture in any supported format. The format is recognised by content; the name is for messages.
     *
     * @throws BadInput if the bytes are not such a picture, or it is damaged or too large
     */
    public static Artwork read(String name, byte[] bytes) {
        return switch (FileFormat.of(bytes).orElseThrow(() -> notAPicture(name, bytes))) {
            case PNG -> PngFile.read(name, bytes);
            case GIF -> GifFile.read(name, bytes);
            case JPEG -> JpegFile.read(name, bytes);
            case BMP -> BmpFile.read(name, bytes);
            case TIFF -> TiffFile.read(name, bytes);
            case PCX -> PcxFile.read(name, bytes);
            case IFF -> IffFile.read(name, bytes);
            default -> throw notAPicture(name, bytes);
        };
    }

    static Artwork still(BufferedImage image, OptionalDouble pixelAspect) {
        return new Artwork(image, pixelAspect, List.of(), false, List.of());
    }

    /** A pixel's width divided by its height, both in any one unit; empty if the ratio is implausible. */
    public static OptionalDouble aspect(double width, double height) {
        double aspect = width / height;
        return aspect >= 1 / MAX_ASPECT && aspect <= MAX_ASPECT ? OptionalDouble.of(aspect) : OptionalDouble.empty();
    }

    /** The aspect that {@link #imageWithAspect} attached to an image, or 1 for any other image. */
    public static double pixelAspectOf(BufferedImage image) {
        return image.getProperty(ASPECT_PROPERTY) instanceof Double aspect ? aspect : 1;
    }

    /** The image, sharing its pixels, with the aspect attached so that it survives a trip through a user's program. */
    @SuppressWarnings("JdkObsolete") // BufferedImage takes its properties in no other form.
    public BufferedImage imageWithAspect() {
        return new BufferedImage(
                image.getColorModel(),
                image.getRaster(),
                image.isAlphaPremultiplied(),
                new Hashtable<>(Map.of(ASPECT_PROPERTY, pixelAspect.orElse(1))));
    }

    /** Adds a notice if any pixel is not opaque, because the display has no transparency. */
    public Artwork withTransparencyNotice() {
        int width = image.getWidth();
        boolean transparent = image.getColorModel().hasAlpha()
                && IntStream.range(0, image.getHeight())
                        .flatMap(y -> IntStream.of(image.getRGB(0, y, width, 1, null, 0, width)))
                        .anyMatch(argb -> argb >>> 24 != 0xFF);
        String shown = image.getColorModel() instanceof IndexColorModel
                ? "have the colours of their palette entries, or are laid over black if it is quantized"
                : "are laid over black";
        return transparent ? withNotices(List.of("the picture has transparent parts, which " + shown)) : this;
    }

    Artwork withNotices(List<String> more) {
        return new Artwork(
                image,
                pixelAspect,
                cycles,
                directColour,
                Stream.concat(notices.stream(), more.stream()).toList());
    }

    /** Adds a notice that only the first frame is shown, if the file has more than one. */
    Artwork withFrameCountNotice(long frames) {
        return frames > 1
                ? withNotices(List.of("the file has " + frames + " frames, and only the first is shown"))
                : this;
    }

    private static BadInput notAPicture(String name, byte[] bytes) {
        return new BadInput(name + ": this is " + FileFormat.describe(bytes) + ", not a " + FORMATS + " image");
    }
}
