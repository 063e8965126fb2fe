package flyback.toolchain.trace;

import java.io.IOException;
import java.io.OutputStream;

/**
 * A surface on which a diagram is drawn. Units are image pixels, with the origin at the lower left; colours are
 * 0xRRGGBB.
 */
interface Canvas {
    void rectangle(double x, double y, double width, double height, int rgb);

    void line(double x0, double y0, double x1, double y1, double width, int rgb);

    /** Draws text centred on (x, y), whose capitals are {@code height} high. */
    void text(double x, double y, double height, String text, int rgb);

    void writeTo(OutputStream out) throws IOException;
}
