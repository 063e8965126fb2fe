package flyback.monitor.panel;

import flyback.monitor.light.Exposure;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An active LCD. A transistor holds each cell's voltage until its row is next written, and the lamp is always on. */
final class ActiveCells implements Cells {
    /** 4 ms from 10% to 90%, each way. An estimate, as is the next. */
    static final Response USUAL_RESPONSE = new Response(1, 1).risingIn(4 * Time.MILLISECOND);

    /** The light that a black cell passes, for a contrast of 500. */
    private static final float LEAK = 1 / 500f;

    private final List<Crystal> colours;
    private final float[] passedAtLevel = new float[Gamma.LEVELS];

    ActiveCells(PanelType type, Response response) {
        colours = Stream.generate(() -> new Crystal(type, response, LEAK))
                .limit(Exposure.MAX_PLANES)
                .toList();
        for (int level = 0; level < Gamma.LEVELS; level++) {
            passedAtLevel[level] = LEAK + (1 - LEAK) * Gamma.light(level);
        }
    }

    @Override
    public void write(RowLog.Write write, long timePicos, boolean settled) {
        int[] values = write.values;
        float[] reds = colours.get(0).targets(write.row);
        float[] greens = colours.get(1).targets(write.row);
        float[] blues = colours.get(2).targets(write.row);
        for (int x = 0; x < values.length; x++) {
            reds[x] = passedAtLevel[Rgb.red(values[x])];
            greens[x] = passedAtLevel[Rgb.green(values[x])];
            blues[x] = passedAtLevel[Rgb.blue(values[x])];
        }
        for (int plane = 0; plane < colours.size(); plane++) {
            colours.get(plane).driven(write.row, timePicos, settled);
        }
    }

    @Override
    public void shine(int row, long fromPicos, long toPicos, boolean fused, Exposure exposure) {
        for (int plane = 0; plane < colours.size(); plane++) {
            colours.get(plane)
                    .pass(row, fromPicos, toPicos, 1.0 / exposure.raster().framePicos(), exposure.light(plane, row));
        }
    }

    @Override
    public String describe(int column, int row) {
        return IntStream.range(0, colours.size())
                .mapToObj(plane ->
                        Emitters.COLOURS.get(plane) + " " + colours.get(plane).describe(column, row))
                .collect(Collectors.joining(", ", "held, and passing ", ""));
    }
}
