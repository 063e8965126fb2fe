package flyback.formats.pictures;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** The frames of an animated GIF, each composited over those before it. Every call returns the same image, redrawn. */
final class GifFrames implements IntFunction<BufferedImage> {
    private final String file;
    private final ImageReader reader;
    private final int count;
    private final BufferedImage canvas;
    private int drawn = -1;

    /** The latest frame's disposal method, to be applied before the next frame is drawn. */
    private Consumer<Graphics2D> disposal = graphics -> {};

    /** The width and height are those of the GIF's logical screen. The file's name is for messages. */
    GifFrames(String file, byte[] bytes, int width, int height) {
        this.file = file;
        reader = ImageFiles.open(bytes, "gif");
        count = Math.max(1, ImageFiles.callReader(file, () -> reader.getNumImages(true)));
        canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    int count() {
        return count;
    }

    @Override
    public BufferedImage apply(int index) {
        if (index < drawn) {
            drawn = -1;
            disposal = graphics -> graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        }
        while (drawn < index) {
            draw(++drawn);
        }
        return canvas;
    }

    private void draw(int index) {
        BufferedImage frame = ImageFiles.read(file, reader, index);
        IIOMetadata metadata = ImageFiles.callReader(file, () -> reader.getImageMetadata(index));
        IIOMetadataNode place = child(metadata, "ImageDescriptor");
        Rectangle area = new Rectangle(
                number(place, "imageLeftPosition"),
                number(place, "imageTopPosition"),
                frame.getWidth(),
                frame.getHeight());
        Graphics2D graphics = canvas.createGraphics();
        graphics.setComposite(AlphaComposite.Clear);
        disposal.accept(graphics);
        disposal = switch (child(metadata, "GraphicControlExtension").getAttribute("disposalMethod")) {
            case "restoreToBackgroundColor" -> eraser -> eraser.fill(area);
            case "restoreToPrevious" -> {
                java.awt.image.Raster before = canvas.getData();
                yield unused -> canvas.setData(before);
            }
            default -> unused -> {};
        };
        graphics.setComposite(AlphaComposite.SrcOver);
        graphics.drawImage(frame, area.x, area.y, null);
        graphics.dispose();
    }

    private static IIOMetadataNode child(IIOMetadata metadata, String name) {
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
    }

    private static int number(IIOMetadataNode node, String attribute) {
        return Integer.parseInt(node.getAttribute(attribute));
    }
}
