package flyback.machine.memory;

/**
 * How video memory is divided: one to four pages, then one off-screen page of the same size. Addresses count pixels.
 * Pixel (x, y) of a page is at {@code base + y * width + x}, with y up.
 *
 * @param spare how many more pages follow the off-screen one. Only a {@linkplain #topDown linear address} reaches them
 */
public record PageLayout(int width, int height, Depth depth, int pages, int spare) {
    public static final int MOST_PAGES = 4;

    /** The number by which programs name the off-screen page, however many pages there are. */
    public static final int OFFSCREEN = 4;

    public PageLayout(int width, int height, Depth depth, int pages) {
        this(width, height, depth, pages, 0);
    }

    public int pagePixels() {
        return width * height;
    }

    public long pageBytes() {
        return ((long) pagePixels() * depth.bits() + 7) / 8;
    }

    public int totalPixels() {
        return pagePixels() * (pages + 1 + spare);
    }

    /** The pixel address of a page's lower left corner. */
    public int base(int page) {
        return Math.min(page, pages) * pagePixels();
    }

    /** The page that holds a pixel address, by the number that programs give it. */
    public int pageOf(int address) {
        int page = address / pagePixels();
        return page < pages ? page : OFFSCREEN;
    }

    /** How many pixels from an address on begin within so many words of memory, counting the word that it is in. */
    public int pixelsIn(int address, int words) {
        int bits = depth.bits();
        long endWord = (long) address * bits / VideoMemory.WORD_BITS + words;
        return (int) ((endWord * VideoMemory.WORD_BITS + bits - 1) / bits - address);
    }

    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** The pixel address of (x, y) on a page. The arguments are not checked. */
    public int address(int page, int x, int y) {
        return base(page) + y * width + x;
    }

    /**
     * Turns a pixel address into a <em>linear address</em>, or back. Linear addresses count as a VGA does: from the top
     * left corner of page 0, along each row and then down, and on through the pages.
     */
    public int topDown(int address) {
        return address + (height - 1 - 2 * (address / width % height)) * width;
    }
}
