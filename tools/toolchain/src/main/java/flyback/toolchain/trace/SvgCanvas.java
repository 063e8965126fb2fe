package flyback.toolchain.trace;

import flyback.signal.picture.Rgb;
import flyback.toolchain.export.Text;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A diagram as SVG. */
final class SvgCanvas implements Canvas {
    /** The elements are kept apart, since joining a million would need two more copies of them all. */
    private final List<byte[]> elements = new ArrayList<>();

    private final int height;

    SvgCanvas(int width, int height) {
        this.height = height;
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
                        + " font-family=\"monospace\" text-anchor=\"middle\" stroke-linecap=\"round\">",
                width, height);
    }

    @Override
    public void rectangle(double x, double y, double across, double up, int rgb) {
        add(
                "<rect x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\" fill=\"%s\"/>",
                x, height - y - up, across, up, Rgb.text(rgb));
    }

    @Override
    public void line(double x0, double y0, double x1, double y1, double width, int rgb) {
        add(
                "<line x1=\"%.2f\" y1=\"%.2f\" x2=\"%.2f\" y2=\"%.2f\" stroke-width=\"%.2f\" stroke=\"%s\"/>",
                x0, height - y0, x1, height - y1, width, Rgb.text(rgb));
    }

    @Override
    public void text(double x, double y, double capitals, String text, int rgb) {
        add(
                "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%.2f\" fill=\"%s\">%s</text>",
                x, height - y + capitals / 2, 1.4 * capitals, Rgb.text(rgb), Text.xml(text));
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out);
        for (byte[] element : elements) {
            buffered.write(element);
        }
        buffered.write("</svg>\n".getBytes(StandardCharsets.UTF_8));
        buffered.flush();
    }

    private void add(String format, Object... values) {
        elements.add((String.format(Locale.ROOT, format, values) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
