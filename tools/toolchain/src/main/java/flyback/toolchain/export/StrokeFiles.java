package flyback.toolchain.export;

import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Writes lit strokes as CSV or SVG, in the display program's coordinates. The stream is flushed and left open. */
public final class StrokeFiles {
    private StrokeFiles() {}

    public static void csv(List<Stroke> strokes, OutputStream stream) throws IOException {
        Writer out = Text.writer(stream);
        out.write("start_us,end_us,x0,y0,x1,y1,intensity\n");
        for (Stroke stroke : strokes) {
            out.write(String.join(
                            ",",
                            micros(stroke.startPicos()),
                            micros(stroke.endPicos()),
                            Text.number(stroke.x0()),
                            Text.number(stroke.y0()),
                            Text.number(stroke.x1()),
                            Text.number(stroke.y1()),
                            Text.number(stroke.ink().intensity()))
                    + "\n");
        }
        out.flush();
    }

    /** Writes an SVG drawing. The title may be any text, and is escaped. */
    public static void svg(List<Stroke> strokes, Extent extent, String title, OutputStream stream) throws IOException {
        Writer out = Text.writer(stream);
        double width = extent.width() * extent.unitWidth() / (extent.height() * extent.unitHeight()) * 768;
        out.write("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + Math.round(width)
                + "\" height=\"768\" viewBox=\"0 0 " + extent.width() + " " + extent.height()
                + "\" preserveAspectRatio=\"none\">\n");
        out.write("<title>" + Text.xml(title) + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"black\"/>\n");
        out.write("<g transform=\"matrix(1 0 0 -1 0.5 " + Text.number(extent.height() - 0.5)
                + ")\" stroke-linecap=\"round\" stroke-width=\"" + Text.number(extent.height() / 640.0) + "\">\n");
        for (Stroke stroke : strokes) {
            out.write(String.format(
                    Locale.ROOT,
                    "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"%s\" opacity=\"%s\"/>\n",
                    Text.number(stroke.x0()),
                    Text.number(stroke.y0()),
                    Text.number(stroke.x1()),
                    Text.number(stroke.y1()),
                    Rgb.text(stroke.ink().hue()),
                    Text.number(stroke.ink().intensity())));
        }
        out.write("</g>\n</svg>\n");
        out.flush();
    }

    private static String micros(long picos) {
        return BigDecimal.valueOf(picos, 6).stripTrailingZeros().toPlainString();
    }
}
