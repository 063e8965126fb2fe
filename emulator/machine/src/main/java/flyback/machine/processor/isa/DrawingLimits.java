package flyback.machine.processor.isa;

import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;

/**
 * What the operands of an instruction are checked against. On a raster these are the size of its pages. A display that
 * draws strokes has no pages, but it accepts the same page numbers, so that one program runs on any display.
 *
 * @param width the screen's width in the program's units
 * @param depth what a pixel value, or the colour of a stroke, means
 * @param pages how many pages a program may name, besides the off-screen one
 */
public record DrawingLimits(int width, int height, Depth depth, int pages) {
    public static DrawingLimits of(PageLayout layout) {
        return new DrawingLimits(layout.width(), layout.height(), layout.depth(), layout.pages());
    }

    public boolean hasPage(int page) {
        return page == PageLayout.OFFSCREEN || (page >= 0 && page < pages);
    }
}
