package flyback.toolchain.trace;

import java.io.IOException;
import java.io.OutputStream;

/** Somewhere to draw a diagram, with y up. */
interface Canvas {
    void rectangle(double x, double y, double width, double height, int rgb);

    void line(double x0, double y0, double x1, double y1, double width, int rgb);

    /** Centred on a point, with capitals so high. */
    void text(double x, double y, double height, String text, int rgb);

    void writeTo(OutputStream out) throws IOException;
}
