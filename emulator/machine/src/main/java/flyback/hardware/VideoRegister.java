package flyback.hardware;

/**
 * The video controller's registers, which may be written at any dot. Those that choose an address act from the next
 * group of pixels that is fetched; the others act from the next dot.
 */
public enum VideoRegister {
    /** The page that is shown. */
    PAGE,
    /** An offset in pixels that is added to every address, so the picture can start anywhere in video memory. */
    START,
    /** The column of the page that is shown at the left edge. The picture wraps around. */
    SCROLL_X,
    /** The row of the page that is shown at the bottom edge. The picture wraps around. */
    SCROLL_Y,
    /** How many times each column is repeated, 1 to 256. */
    ZOOM_X,
    /** How many times each row is repeated, 1 to 256. */
    ZOOM_Y,
    /** How many rows at the bottom show {@link #SPLIT_PAGE}, with no start address, scroll or zoom. */
    SPLIT,
    /** The page that is shown in the bottom {@link #SPLIT} rows of the screen. */
    SPLIT_PAGE,
    /** The screen column of the left edge of the window, a rectangle that covers the rest of the picture. */
    WINDOW_X,
    /** The screen row of the bottom edge of the window, a rectangle that covers the rest of the picture. */
    WINDOW_Y,
    /** The width of the window on the screen; 0 for no window. */
    WINDOW_WIDTH,
    /** The height of the window on the screen; 0 for no window. */
    WINDOW_HEIGHT,
    /** The page of video memory that the window shows. */
    SOURCE_PAGE,
    /** The left edge of the rectangle that the window shows. */
    SOURCE_X,
    /** The bottom edge of the rectangle that the window shows. */
    SOURCE_Y,
    /** The width of the rectangle that is stretched or shrunk to fill the window. */
    SOURCE_WIDTH,
    /** The height of the rectangle that is stretched or shrunk to fill the window. */
    SOURCE_HEIGHT,
    /** The pixel mask: each value is ANDed with it on its way to the lookup table. */
    MASK,
    /** The colour around the picture, as 0xRRGGBB. */
    BORDER,
    /** The pixel value through which the picture of the {@code mix} setting shows, or -1 for none. */
    KEY,
    /** 1 to hold lookup-table writes back until the next vertical blanking begins; 0 to let them act at once. */
    LATCH,
    /** Which eye the picture is for, as the ordinal of a {@link StereoEye}: 0 both, 1 left or 2 right. */
    EYE
}
