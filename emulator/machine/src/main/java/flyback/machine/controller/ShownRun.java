package flyback.machine.controller;

import flyback.hardware.VideoRegister;
import flyback.signal.time.Time;

/**
 * A run of consecutive pixels of one row that have begun to go out. It is valid only during the call that is given it.
 */
public final class ShownRun {
    private final RegisterFile registers;
    private final int[] values;
    private final int dotsPerPixel;
    private final double pixelPicos;
    private int[] drives = {};
    private long rowPicos;
    private int row;
    private int from;
    private int to;

    /** Takes the array in which the controller keeps the values of the line that it is scanning. */
    ShownRun(VideoMode mode, RegisterFile registers, int[] values) {
        this.registers = registers;
        this.values = values;
        dotsPerPixel = mode.dotsPerPixel();
        pixelPicos = dotsPerPixel * (Time.SECOND / (double) mode.dotHertz());
    }

    /** Describes the pixels that begin in the dots from one up to another, given the drive at each dot of the row. */
    ShownRun set(long newRowPicos, int newRow, int fromDot, int toDot, int[] newDrives) {
        rowPicos = newRowPicos;
        row = newRow;
        from = (fromDot + dotsPerPixel - 1) / dotsPerPixel;
        to = (toDot + dotsPerPixel - 1) / dotsPerPixel;
        drives = newDrives;
        return this;
    }

    public int row() {
        return row;
    }

    /** The first column. */
    public int from() {
        return from;
    }

    /** The column after the last. It equals {@link #from} if the dots lay within a pixel that had begun already. */
    public int to() {
        return to;
    }

    /** When column 0 of the row began to go out. */
    public long rowPicos() {
        return rowPicos;
    }

    /** The time from one pixel to the next. */
    public double pixelPicos() {
        return pixelPicos;
    }

    /** Copies the table entry or the direct colour that each pixel selects, to the same columns of a row. */
    public void copyValues(int[] into) {
        if (registers.palette().transparent()) {
            int mask = registers.get(VideoRegister.MASK);
            for (int x = from; x < to; x++) {
                into[x] = values[x] & mask;
            }
        } else {
            for (int x = from; x < to; x++) {
                into[x] = registers.entryOf(values[x]);
            }
        }
    }

    /** Copies the drive of each pixel after the DACs, as 0xRRGGBB under a top byte that holds its phase. */
    public void copyDrives(int[] into) {
        if (dotsPerPixel == 1) {
            System.arraycopy(drives, from, into, from, to - from);
        } else {
            for (int x = from; x < to; x++) {
                into[x] = drives[x * dotsPerPixel];
            }
        }
    }
}
