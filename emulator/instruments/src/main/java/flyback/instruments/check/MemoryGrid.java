package flyback.instruments.check;

import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.LinearScan;
import flyback.machine.controller.VideoController;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;

/**
 * Says which pixels of memory lie next to each other on the screen. With pages, the rows of memory are the screen's. In
 * a linear scan they are as long as the program's pitch, and run from the top down.
 */
public final class MemoryGrid {
    private final PageLayout layout;
    private final LinearScan scan;

    public MemoryGrid(VideoController controller) {
        layout = controller.layout();
        scan = controller.linear();
    }

    /** Whether the scan is linear just now. */
    public boolean linear() {
        return scan.active();
    }

    /** The pixels in a row. A pitch of 0 repeats one row, which is then as wide as the screen. */
    public int rowPixels() {
        int pitch = scan.inEffect(LinearRegister.PITCH);
        return pitch > 0 ? pitch : layout.width();
    }

    /** An address's place when the rows are laid end to end. It also turns a place back into its address. */
    public int placeOf(int address) {
        return linear() ? layout.topDown(address) : address;
    }

    /** How far apart a host's writes may be and still touch. A VGA's planes are written one at a time, a word apart. */
    int stride() {
        return linear() ? VideoMemory.WORD_BITS / layout.depth().bits() : 1;
    }

    /** The address that is so many columns and rows from another, or -1 if there is none. */
    int neighbour(int address, int columns, int rows) {
        int place = placeOf(address);
        int column = place % rowPixels() + columns;
        int moved = place + columns + rows * rowPixels();
        // A linear picture may start anywhere, so any two consecutive pixels may be side by side.
        boolean inRow = linear() || (column >= 0 && column < rowPixels());
        return inRow && moved >= 0 && moved < layout.totalPixels() ? placeOf(moved) : -1;
    }
}
