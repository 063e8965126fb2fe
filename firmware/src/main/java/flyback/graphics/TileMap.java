package flyback.graphics;

import flyback.formats.files.AssetPath;
import flyback.formats.files.TextFile;
import flyback.formats.pictures.ImageFiles;
import flyback.signal.refusal.Refusal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A grid of characters, each of which stands for a tile. {@link Graphics#tileMap} draws it, at any offset.
 *
 * <p>Like the screen, it has its origin at the lower left, so row 0 is the <em>last</em> line of its text. A character
 * that has been given no tile draws nothing, and so can mark a place. Beyond the grid there are only spaces.
 */
public final class TileMap {
    private static final char OUTSIDE = ' ';

    /** So many take 32 MB. Every row is as long as the longest, so a short text can ask for far more. */
    private static final int MOST_CELLS = 4096 * 4096;

    private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\w\\.(txt|map|csv|lvl|level|dat|tmx|json)");

    private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\r|\\n");

    private final int tileWidth;
    private final int tileHeight;

    /** By row, from the bottom, and then by column. */
    private final char[][] cells;

    private final Map<Character, Sprite> tiles = new HashMap<>();

    /**
     * Makes a map from lines of text, with one character for each tile. The tile size is in pixels. Short lines are
     * padded with spaces, and empty lines at the end are ignored.
     */
    public TileMap(int tileWidth, int tileHeight, String text) {
        if (Math.min(tileWidth, tileHeight) < 1 || Math.max(tileWidth, tileHeight) > ImageFiles.LARGEST_SIDE) {
            throw new Refusal("the tiles are " + tileWidth + " x " + tileHeight + ", and each side must be from 1 to "
                    + ImageFiles.LARGEST_SIDE);
        }
        this.tileWidth = tileWidth;
        this.tileHeight = tileHeight;
        if (FILE_NAME.matcher(text).matches()) {
            throw new Refusal("'" + text + "' would be the map's own text; to read a file, use TileMap.load");
        }
        List<String> lines = List.of(LINE_END.split(text, 0));
        int columns = lines.stream().mapToInt(String::length).max().orElse(0);
        if (columns == 0) {
            throw new Refusal("the map's text is empty");
        }
        if ((long) columns * lines.size() > MOST_CELLS) {
            throw new Refusal("the map is " + columns + " x " + lines.size() + " tiles, and the limit is " + MOST_CELLS
                    + " in all");
        }
        cells = new char[lines.size()][];
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.chars().anyMatch(c -> c == '\t' || Character.isSurrogate((char) c))) {
                throw new Refusal("line " + (i + 1)
                        + " of the map has a tab or an emoji, which would put its columns out of step");
            }
            cells[lines.size() - 1 - i] =
                    (line + String.valueOf(OUTSIDE).repeat(columns - line.length())).toCharArray();
        }
    }

    /** Makes a map from a text file, which is looked for in the working folder and then beside the program. */
    public static TileMap load(int tileWidth, int tileHeight, String file) {
        return new TileMap(
                tileWidth,
                tileHeight,
                AssetPath.read(Path.of(file), TextFile::decode).text());
    }

    /** Sets the tile for a character, and returns this map. Call it in each frame to animate those tiles. */
    public TileMap tile(char character, Sprite tile) {
        if (tile.width() != tileWidth || tile.height() != tileHeight) {
            throw new Refusal("the tile for '" + character + "' is " + tile.width() + " x " + tile.height()
                    + ", and this map's tiles are " + tileWidth + " x " + tileHeight);
        }
        tiles.put(character, tile);
        return this;
    }

    /** Assigns a sprite sheet's tiles, row by row from the top left, to the characters in order. Returns this map. */
    public TileMap tiles(String characters, Sprite sheet) {
        List<Sprite> frames = sheet.frames(tileWidth, tileHeight);
        if (characters.length() > frames.size()) {
            throw new Refusal(
                    "there are " + characters.length() + " characters, and the sheet has only " + frames.size()
                            + (frames.size() == 1 ? " tile" : " tiles") + " of " + tileWidth + " x " + tileHeight);
        }
        for (int i = 0; i < characters.length(); i++) {
            tile(characters.charAt(i), frames.get(i));
        }
        return this;
    }

    /** The tile that a character stands for, if it has one. */
    public Optional<Sprite> tile(char character) {
        return Optional.ofNullable(tiles.get(character));
    }

    /** The width of a tile, in pixels. */
    public int tileWidth() {
        return tileWidth;
    }

    /** The height of a tile, in pixels. */
    public int tileHeight() {
        return tileHeight;
    }

    /** How many tiles wide the map is. */
    public int columns() {
        return cells[0].length;
    }

    /** How many tiles high the map is. */
    public int rows() {
        return cells.length;
    }

    /** The character in a cell, or a space outside the map. Row 0 is at the bottom. */
    public char get(int column, int row) {
        return has(column, row) ? cells[row][column] : OUTSIDE;
    }

    /** Changes the character in a cell, which must be on the map. Row 0 is at the bottom. */
    public void set(int column, int row, char character) {
        if (!has(column, row)) {
            throw new Refusal("there is no cell " + column + ", " + row + ": the map has columns 0 to "
                    + (columns() - 1) + " and rows 0 to " + (rows() - 1));
        }
        cells[row][column] = character;
    }

    /**
     * Tests whether a rectangle overlaps a cell that holds one of the characters. The rectangle is in pixels, and (x,
     * y) is its lower left corner, measured from the map's lower left.
     */
    public boolean touches(int x, int y, int width, int height, String characters) {
        if (width < 1 || height < 1) {
            return false;
        }
        // One cell beyond each side stands for all that are there.
        int lastRow = cell((long) y + height - 1, tileHeight, rows());
        int lastColumn = cell((long) x + width - 1, tileWidth, columns());
        for (int row = cell(y, tileHeight, rows()); row <= lastRow; row++) {
            for (int column = cell(x, tileWidth, columns()); column <= lastColumn; column++) {
                if (characters.indexOf(get(column, row)) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int cell(long pixel, int size, int count) {
        return (int) Math.max(-1, Math.min(count, Math.floorDiv(pixel, size)));
    }

    private boolean has(int column, int row) {
        return column >= 0 && column < columns() && row >= 0 && row < rows();
    }
}
