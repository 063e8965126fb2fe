package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A looping GIF. Each frame has a palette of its own, and holds only what has changed. */
public final class GifFilm implements Film {
    /**
     * The highest frame rate, per second. GIF delays are in hundredths of a second, and viewers lengthen any below two.
     */
    public static final int FASTEST = 50;

    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private final double framesPerSecond;
    private final GifCanvas canvas = new GifCanvas();
    private long frames;

    public GifFilm(OutputStream out, double framesPerSecond) throws IOException {
        this.framesPerSecond = framesPerSecond;
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    @Override
    public void add(Picture frame) throws IOException {
        GifCanvas.Patch patch = canvas.advanceTo(frame);
        BufferedImage image = Png.indexed(patch.picture());
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode tree = new IIOMetadataNode(FORMAT);
        long delay = Math.round((frames + 1) * 100 / framesPerSecond) - Math.round(frames * 100 / framesPerSecond);
        tree.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        patch.transparent().isPresent() ? "TRUE" : "FALSE",
                        "transparentColorIndex",
                        Integer.toString(patch.transparent().orElse(0)),
                        "delayTime",
                        Long.toString(delay))));
        tree.appendChild(node(
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        "0",
                        "imageTopPosition",
                        Integer.toString(patch.top()),
                        "imageWidth",
                        Integer.toString(image.getWidth()),
                        "imageHeight",
                        Integer.toString(image.getHeight()),
                        "interlaceFlag",
                        "FALSE")));
        tree.appendChild(palette((IndexColorModel) image.getColorModel()));
        if (frames++ == 0) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            tree.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        metadata.mergeTree(FORMAT, tree);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
        stream.flush();
    }

    @Override
    public void finish() throws IOException {
        writer.endWriteSequence();
        stream.close();
    }

    @Override
    public void close() {
        writer.dispose();
    }

    private static IIOMetadataNode palette(IndexColorModel colours) {
        // A table's size is a power of two, and the writer's codes need at least two bits.
        int size = Math.max(4, Integer.highestOneBit(2 * colours.getMapSize() - 1));
        IIOMetadataNode table =
                node("LocalColorTable", Map.of("sizeOfLocalColorTable", Integer.toString(size), "sortFlag", "FALSE"));
        for (int index = 0; index < size; index++) {
            table.appendChild(Png.paletteEntry(
                    "ColorTableEntry", index, index < colours.getMapSize() ? colours.getRGB(index) : 0));
        }
        return table;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
