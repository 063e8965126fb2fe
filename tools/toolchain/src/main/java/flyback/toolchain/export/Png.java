package flyback.toolchain.export;

import flyback.machine.controller.VideoController;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes pictures as PNG. */
public final class Png {
    private static final String NATIVE_METADATA = "javax_imageio_png_1.0";

    private Png() {}

    /** Wraps a picture as an image that shares its pixels. */
    public static BufferedImage image(Picture picture) {
        DirectColorModel model = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);
        DataBuffer pixels = new DataBufferInt(picture.pixels(), picture.pixels().length);
        return new BufferedImage(
                model,
                WritableRaster.createWritableRaster(
                        model.createCompatibleSampleModel(picture.width(), picture.height()), pixels, null),
                false,
                null);
    }

    public static void writeRgb(Picture picture, OutputStream out) throws IOException {
        write(image(picture), metadata -> {}, out);
    }

    /**
     * Writes the page being shown: as an indexed PNG with the lookup table for a palette, or as RGB in direct colour.
     */
    public static void writeShownPage(VideoController controller, OutputStream out) throws IOException {
        Depth depth = controller.board().depth();
        if (depth.direct()) {
            Picture colours = controller.shownPage();
            Arrays.setAll(colours.pixels(), i -> depth.colourOf(colours.pixels()[i]));
            writeRgb(colours, out);
            return;
        }
        List<Integer> palette = IntStream.rangeClosed(0, depth.maxValue())
                .map(controller.linear().palette()::entryOf)
                .mapToObj(controller.table()::entry)
                .toList();
        PageLayout page = controller.layout();
        BufferedImage image = indexed(page.width(), page.height(), palette);
        for (int y = 0; y < page.height(); y++) {
            image.getRaster().setPixels(0, page.height() - 1 - y, page.width(), 1, controller.shownRow(y));
        }
        write(image, tree -> forcePalette(tree, palette), out);
    }

    private static BufferedImage indexed(int width, int height, List<Integer> colours) {
        int[] palette = colours.stream().mapToInt(Integer::intValue).toArray();
        IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    }

    private static IIOMetadataNode paletteEntry(int index, int rgb) {
        IIOMetadataNode entry = new IIOMetadataNode("PLTEEntry");
        entry.setAttribute("index", Integer.toString(index));
        entry.setAttribute("red", Integer.toString(Rgb.red(rgb)));
        entry.setAttribute("green", Integer.toString(Rgb.green(rgb)));
        entry.setAttribute("blue", Integer.toString(Rgb.blue(rgb)));
        return entry;
    }

    /** Forces an indexed PNG. Otherwise ImageIO stores a palette that is a ramp of greys as a greyscale image. */
    private static void forcePalette(IIOMetadataNode tree, List<Integer> palette) {
        IIOMetadataNode header =
                (IIOMetadataNode) tree.getElementsByTagName("IHDR").item(0);
        if (header.getAttribute("colorType").equals("Palette")) {
            return;
        }
        header.setAttribute("colorType", "Palette");
        IIOMetadataNode entries = new IIOMetadataNode("PLTE");
        for (int index = 0; index < palette.size(); index++) {
            entries.appendChild(paletteEntry(index, palette.get(index)));
        }
        tree.appendChild(entries);
    }

    private static void write(BufferedImage image, Consumer<IIOMetadataNode> edit, OutputStream out)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata =
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
            IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(NATIVE_METADATA);
            IIOMetadataNode header =
                    (IIOMetadataNode) tree.getElementsByTagName("IHDR").item(0);
            header.setAttribute("width", Integer.toString(image.getWidth()));
            header.setAttribute("height", Integer.toString(image.getHeight()));
            edit.accept(tree);
            metadata.setFromTree(NATIVE_METADATA, tree);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
