package flyback.monitor.panel;

import flyback.signal.picture.Rgb;
import java.util.Arrays;

/**
 * Applies the brightness and contrast knobs to rows, and for a panel of one colour turns each 0xRRGGBB into a level.
 */
final class Levels implements RowSink {
    /** The weights of ITU-R BT.601's luma, in 256ths. */
    private static final int RED = 77;

    private static final int GREEN = 150;
    private static final int BLUE = 29;

    private final RowSink sink;
    private final boolean colour;
    private final boolean normal;
    private final int[] adjusted = new int[Gamma.LEVELS];
    private final int[] out;

    Levels(PanelSpec spec, RowSink sink) {
        this.sink = sink;
        colour = spec.type().colour();
        normal = spec.contrast() == 1 && spec.brightness() == 0;
        Arrays.setAll(adjusted, level ->
                (int) Math.max(0, Math.min(255, Math.round(spec.contrast() * level + 255 * spec.brightness()))));
        out = new int[spec.type().columns()];
    }

    @Override
    public void row(long timePicos, int row, int[] values) {
        if (colour && normal) {
            sink.row(timePicos, row, values);
            return;
        }
        for (int x = 0; x < out.length; x++) {
            int red = Rgb.red(values[x]);
            int green = Rgb.green(values[x]);
            int blue = Rgb.blue(values[x]);
            out[x] = colour ? Rgb.of(adjusted[red], adjusted[green], adjusted[blue]) : adjusted[grey(red, green, blue)];
        }
        sink.row(timePicos, row, out);
    }

    /** Midway between the luma and the highest level, so that colours differ and yet a full blue can be seen. */
    private static int grey(int red, int green, int blue) {
        return (RED * red + GREEN * green + BLUE * blue + 256 * Math.max(red, Math.max(green, blue)) + 256) >> 9;
    }
}
