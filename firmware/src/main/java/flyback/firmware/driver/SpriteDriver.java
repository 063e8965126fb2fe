package flyback.firmware.driver;

import flyback.graphics.Graphics;
import flyback.graphics.Sprite;
import flyback.graphics.TileMap;
import flyback.hardware.Antialias;
import flyback.hardware.Flip;
import flyback.machine.cpu.Cpu;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Refusal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws sprites and tile maps as copies from the off-screen page. It leaves the program's attributes, its drawing page
 * and its entries of the lookup table as they were.
 */
final class SpriteDriver {
    private final Cpu cpu;
    private final FifoWriter fifo;
    private final DrawingContext context;
    private final SpriteColours colours;
    private final SpriteCache cache;

    /** Takes the commands that store a sprite. They are not the program's, and are not kept to be drawn again. */
    private final CommandSink loader;

    private final Map<String, Sprite> files = new HashMap<>();

    /** The last layer that this call has drawn. */
    private @Nullable SpriteLayer previous;

    private boolean hasSprites;
    private boolean programHasOffscreen;
    private boolean reserved;
    private boolean toldOfNoTiles;

    SpriteDriver(Cpu cpu, FifoWriter fifo, DrawingContext context) {
        this.cpu = cpu;
        this.fifo = fifo;
        this.context = context;
        loader = fifo::sendUnheard;
        colours = new SpriteColours(cpu, fifo);
        cache = new SpriteCache(cpu, colours);
    }

    SpriteColours colours() {
        return colours;
    }

    /** Hears one of the program's instructions, just before it is sent. */
    void sending(Opcode opcode, int[] operands, int[] tail) {
        colours.sending(opcode, operands, tail);
        switch (opcode) {
            case SWAP, SWAP_NOW, WAIT_VBLANK -> cache.nextPicture();
            case CLEAR, CLEAR_TO -> {
                cache.nextPicture();
                if (context.page() == Graphics.OFFSCREEN) {
                    cache.forget();
                }
            }
            case MODE, DEPTH -> {
                cache.forget();
                hasSprites = false;
                programHasOffscreen = false;
            }
            case PAGE -> {
                checkSharing(hasSprites && operands[0] == Graphics.OFFSCREEN);
                programHasOffscreen |= operands[0] == Graphics.OFFSCREEN;
            }
            default -> {}
        }
    }

    /** The program has slept, which ends a picture as a swap does. */
    void slept() {
        cache.nextPicture();
    }

    void reserve(int rows) {
        if (rows < 0 || rows > cpu.limits().height()) {
            throw new Refusal("the number of rows is " + rows + ", and must be from 0 to "
                    + cpu.limits().height());
        }
        reserved = true;
        cache.reserve(rows);
    }

    Sprite named(String file) {
        return files.computeIfAbsent(file, Sprite::load);
    }

    void sprite(Sprite sprite, int x, int y, Flip flip) {
        Objects.requireNonNull(sprite, "the sprite is null");
        Objects.requireNonNull(flip, "the flip is null");
        drawing(flip, out -> draw(out, sprite, x, y, flip));
    }

    void tileMap(TileMap map, int x, int y) {

        drawing(Flip.NONE, out -> {
            int width = map.tileWidth();
            int height = map.tileHeight();
            int left = cell(-(long) x, width, map.columns());
            int right = cell(cpu.limits().width() - 1L - x, width, map.columns());
            int bottom = cell(-(long) y, height, map.rows());
            for (int row = cell(cpu.limits().height() - 1L - y, height, map.rows()); row >= bottom; row--) {
                for (int column = left; column <= right; column++) {
                    Sprite tile = map.tile(map.get(column, row)).orElse(null);
                    if (tile != null) {
                        draw(out, tile, x + (long) column * width, y + (long) row * height, Flip.NONE);
                    }
                }
            }
        });
        if (previous == null && !toldOfNoTiles && !hasAnyTile(map)) {
            toldOfNoTiles = true;
            cpu.note("a tile map has no tiles, so it draws nothing; give its characters theirs with tile or tiles");
        }
    }

    private static boolean hasAnyTile(TileMap map) {
        for (int character = 0; character <= Character.MAX_VALUE; character++) {
            if (map.tile((char) character).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** The cell that holds a pixel, or else the nearest. */
    private static int cell(long pixel, int size, int count) {
        return (int) Math.max(0, Math.min(count - 1, Math.floorDiv(pixel, size)));
    }

    /** Makes one call of some drawing, with the attributes that sprites need. */
    private void drawing(Flip flip, Consumer<CommandSink> body) {
        if (!cpu.display().hasPixels()) {
            throw new Refusal(
                    "sprites and tile maps need the off-screen page of a raster, and a display that draws strokes"
                            + " has none; use --display raster, or draw with lines");
        }
        colours.learn();
        fifo.call(() -> {
            checkSharing(programHasOffscreen);
            hasSprites = true;
            previous = null;
            context.withOwnAttributes(out -> {
                out.send(Opcode.FLIP, flip.ordinal());
                body.accept(out);
            });
        });
    }

    private void draw(CommandSink out, Sprite sprite, long x, long y, Flip flip) {
        DrawingLimits page = cpu.limits();
        if (x >= page.width() || y >= page.height() || x + sprite.width() <= 0 || y + sprite.height() <= 0) {
            return;
        }
        for (SpriteLayer layer : cache.layersOf(sprite)) {
            layer.sendKey(out, previous);
            previous = layer;
            Skyline.Place place = layer.place;
            if (place == null) {
                // The cells are flipped as they are cut to the page, and are not to be smoothed.
                out.send(Opcode.FLIP, Flip.NONE.ordinal());
                out.send(Opcode.ANTIALIAS, Antialias.OFF.ordinal());
                layer.sendCells(out, (int) x, (int) y, flip, page);
                out.send(Opcode.FLIP, flip.ordinal());
            } else {
                store(layer, place);
                out.send(
                        Opcode.COPY, Graphics.OFFSCREEN, place.x(), place.y(), layer.width, layer.height, (int) x, (int)
                                y);
            }
        }
    }

    private void store(SpriteLayer layer, Skyline.Place place) {
        if (!layer.stored) {
            loader.send(Opcode.SAVE);
            loader.send(Opcode.DEFAULTS);
            loader.send(Opcode.PAGE, Graphics.OFFSCREEN);
            layer.sendCells(loader, place.x(), place.y(), Flip.NONE, cpu.limits());
            loader.send(Opcode.PAGE, context.page());
            loader.send(Opcode.RESTORE);
            layer.stored = true;
        }
    }

    private void checkSharing(boolean shared) {
        if (shared && !reserved) {
            throw new Refusal("sprites are kept in the off-screen page, and the program draws there too; first call"
                    + " reserveOffscreen with the number of rows, from the bottom, that it needs for itself");
        }
    }
}
