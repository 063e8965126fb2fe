package flyback.machine.drawing.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A font's glyphs by code point, with a fallback for missing ones. Unlike a map, a look-up allocates nothing. */
public final class GlyphTable<G> {
    private final int[] codePoints;
    private final List<G> glyphs;
    private final G missing;

    public GlyphTable(Map<Integer, G> byCodePoint, G missing) {
        Map<Integer, G> sorted = new TreeMap<>(byCodePoint);
        codePoints = sorted.keySet().stream().mapToInt(Integer::intValue).toArray();
        glyphs = List.copyOf(sorted.values());
        this.missing = missing;
    }

    public G get(int codePoint) {
        int index = Arrays.binarySearch(codePoints, codePoint);
        return index < 0 ? missing : glyphs.get(index);
    }
}
