package flyback.monitor.tube;

import flyback.monitor.sync.Raster;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lines from {@code from} up to but not including {@code to}. Bands share no cells, so threads can work on them at
 * once.
 */
record Band(int from, int to) {
    /** It is fixed, so that the light does not depend on how many cores the host has. */
    static final int COUNT = 16;

    static List<Band> of(Raster raster) {
        return IntStream.range(0, COUNT)
                .mapToObj(band -> new Band(band * raster.lines() / COUNT, (band + 1) * raster.lines() / COUNT))
                .toList();
    }

    boolean has(int line) {
        return line >= from && line < to;
    }
}
