package flyback.toolchain.export;

import flyback.formats.pictures.Quantizer;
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

/** A looping GIF. Each frame has a palette of its own. */
public final class GifFilm implements Film {
    /**
     * The highest frame rate, per second. GIF delays are in hundredths of a second, and viewers lengthen any below two.
     */
    public static final int FASTEST = 50;

    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private final int framesPerSecond;
    private long frames;

    public GifFilm(OutputStream out, int framesPerSecond) throws IOException {
        this.framesPerSecond = framesPerSecond;
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    @Override
    public void add(Picture frame) throws IOException {
        BufferedImage image = Png.indexed(Quantizer.reduce(frame, 256, Quantizer.Dither.ORDERED));
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        IIOMetadataNode tree = new IIOMetadataNode(FORMAT);
        long delay = (frames + 1) * 100 / framesPerSecond - frames * 100 / framesPerSecond;
        tree.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        Long.toString(delay))));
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
        IIOMetadataNode table = node("LocalColorTable", Map.of("sizeOfLocalColorTable", "256", "sortFlag", "FALSE"));
        for (int index = 0; index < 256; index++) {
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
