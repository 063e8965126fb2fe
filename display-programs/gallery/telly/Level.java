package telly;

import flyback.graphics.Sprite;
import flyback.graphics.TileMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads level.txt, where the characters mean this:
 *
 * <pre>
 * # ground   X stone    = plank   ? box    o spark   ^ spikes   S spring   ~ water
 * &#64; start    b beetle   m moth    i lamp   A mast    * , &amp; { } plants
 * </pre>
 */
final class Level {
    static final int TILE = 16;
    static final String SOLID = "T[]#%()X?!";

    /** The characters for the tiles of tiles.png, in order. The first seven are the forms that ground takes. */
    private static final String TILES = "T[]#%()X?!=^S*,&{}";

    private static final String GROUND = TILES.substring(0, 7);
    private static final Sprite SHEET = Sprite.load("tiles.png");

    /** The lower left corner of something, in pixels. */
    record Spot(int x, int y) {}

    private Level() {}

    static TileMap load() {
        TileMap map = TileMap.load(TILE, TILE, "level.txt").tiles(TILES, SHEET);
        for (Spot spot : find(map, '#')) {
            map.set(spot.x() / TILE, spot.y() / TILE, ground(map, spot.x() / TILE, spot.y() / TILE));
        }
        return map;
    }

    /** Every place that has a character, from left to right. */
    static List<Spot> find(TileMap map, char wanted) {
        List<Spot> spots = new ArrayList<>();
        for (int column = 0; column < map.columns(); column++) {
            for (int row = 0; row < map.rows(); row++) {
                if (map.get(column, row) == wanted) {
                    spots.add(new Spot(column * TILE, row * TILE));
                }
            }
        }
        return spots;
    }

    /** Ground has grass where nothing is on top of it, and a dark edge where nothing is beside it. */
    private static char ground(TileMap map, int column, int row) {
        boolean left = column > 0 && !isGround(map, column - 1, row);
        boolean right = column + 1 < map.columns() && !isGround(map, column + 1, row);
        if (!isGround(map, column, row + 1)) {
            return left ? '[' : right ? ']' : 'T';
        }
        return left ? '(' : right ? ')' : (column * 7 + row * 5) % 3 == 0 ? '%' : '#';
    }

    private static boolean isGround(TileMap map, int column, int row) {
        return GROUND.indexOf(map.get(column, row)) >= 0;
    }
}
