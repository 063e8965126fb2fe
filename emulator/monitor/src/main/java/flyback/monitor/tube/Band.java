package flyback.monitor.tube;

import flyback.monitor.sync.Raster;
import java.util.List;
import java.util.stream.IntStream;

/** Some lines of the face, from one up to another. Bands share no cells, so they can be worked on at the same time. */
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
