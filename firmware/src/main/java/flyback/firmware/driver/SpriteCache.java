package flyback.firmware.driver;

import flyback.graphics.Sprite;
import flyback.machine.cpu.Cpu;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.signal.refusal.Refusal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the sprites that a program is drawing in the off-screen page. When the page fills, those that the present
 * picture has not used are dropped, and the rest are packed again. It only finds room, and sends nothing but colours.
 */
final class SpriteCache {
    private static final class Entry {
        final List<SpriteLayer> layers;
        final boolean large;

        /** The number of the last picture that had it. */
        long picture;

        Entry(List<SpriteLayer> layers, boolean large) {
            this.layers = layers;
            this.large = large;
        }
    }

    private final Cpu cpu;
    private final SpriteColours colours;
    private final Map<Sprite, Entry> entries = new LinkedHashMap<>();

    /** The limits and the version of the colours that the entries were made for. */
    private DrawingLimits limits;

    private int colourVersion;
    private @Nullable Skyline room;
    private int reservedRows;
    private long picture;
    private boolean usedInPicture;
    private boolean anyLarge;

    SpriteCache(Cpu cpu, SpriteColours colours) {
        this.cpu = cpu;
        this.colours = colours;
        limits = cpu.limits();
    }

    /** Leaves so many rows at the bottom of the page alone. */
    void reserve(int rows) {
        if (rows != reservedRows) {
            reservedRows = rows;
            forget();
        }
    }

    /** The off-screen page has been cleared. */
    void forget() {
        entries.clear();
        room = null;
    }

    /** The program has finished a picture, or begun another. */
    void nextPicture() {
        if (usedInPicture) {
            if (anyLarge) {
                // These take no room in the page, so nothing else would ever drop them.
                entries.values().removeIf(entry -> entry.large && entry.picture < picture);
            }
            picture++;
            usedInPicture = false;
        }
    }

    /**
     * A sprite's layers, each with a place unless the sprite is too large for one. It must be inside a call.
     *
     * @throws Refusal if the sprites of this one picture do not fit in the page
     */
    List<SpriteLayer> layersOf(Sprite sprite) {
        if (colourVersion != colours.version() || !limits.equals(cpu.limits())) {
            colourVersion = colours.version();
            limits = cpu.limits();
            forget();
        }
        Entry entry = entries.get(sprite);
        if (entry == null) {
            entry = add(sprite);
        }
        entry.picture = picture;
        usedInPicture = true;
        return entry.layers;
    }

    private Entry add(Sprite sprite) {
        boolean large = sprite.width() > limits.width()
                || sprite.height() > limits.height() - reservedRows
                || 2 * sprite.width() * sprite.height() > limits.width() * limits.height();
        Entry entry = new Entry(
                SpriteLayer.of(
                        sprite.width(),
                        colours.valuesFor(sprite),
                        limits.depth().maxValue()),
                large);
        entry.picture = picture;
        entries.put(sprite, entry);
        anyLarge |= large;
        room = room != null ? room : emptyPage();
        if (!large && !place(entry.layers, room) && !packAgain()) {
            int others = entries.size() - 1;
            forget();
            throw new Refusal(
                    "the off-screen page is full: it has " + limits.width() + " x " + (limits.height() - reservedRows)
                            + " pixels for sprites, and " + sprite + " does not fit beside the " + others
                            + (others == 1 ? " other" : " others")
                            + " in this picture; draw fewer or smaller ones between two swaps, or use a larger mode");
        }
        return entry;
    }

    private boolean packAgain() {
        entries.values().removeIf(entry -> entry.picture < picture);
        room = emptyPage();
        return place(
                entries.values().stream()
                        .filter(entry -> !entry.large)
                        .flatMap(entry -> entry.layers.stream())
                        .sorted(Comparator.comparingInt((SpriteLayer layer) -> layer.height)
                                .thenComparingInt(layer -> layer.width)
                                .reversed())
                        .toList(),
                room);
    }

    private Skyline emptyPage() {
        return new Skyline(limits.width(), limits.height(), reservedRows);
    }

    private static boolean place(List<SpriteLayer> layers, Skyline page) {
        for (SpriteLayer layer : layers) {
            layer.place = page.take(layer.width, layer.height);
            layer.stored = false;
            if (layer.place == null) {
                return false;
            }
        }
        return true;
    }
}
