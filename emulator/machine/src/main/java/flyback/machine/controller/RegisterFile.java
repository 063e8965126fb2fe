package flyback.machine.controller;

import flyback.hardware.Encoding;
import flyback.hardware.VideoRegister;
import flyback.signal.picture.Rgb;
import org.jspecify.annotations.Nullable;

/** The values of the controller's registers. */
final class RegisterFile {
    private final int[] values = new int[VideoRegister.values().length];
    private Encoding format = Encoding.PLAIN;

    private @Nullable RowCounter rows;
    private AttributePalette palette = AttributePalette.NONE;

    RegisterFile() {
        set(VideoRegister.ZOOM_X, 1);
        set(VideoRegister.ZOOM_Y, 1);
        set(VideoRegister.MASK, Rgb.WHITE);
        set(VideoRegister.KEY, -1);
    }

    int get(VideoRegister register) {
        return values[register.ordinal()];
    }

    void set(VideoRegister register, int value) {
        values[register.ordinal()] = value;
    }

    /** How the shown page is encoded. The split and the window always read plain pixels. */
    Encoding format() {
        return format;
    }

    void setFormat(Encoding encoding) {
        format = encoding;
    }

    /** The counters of a {@link LinearScan}, or null while the picture is read by pages. */
    @Nullable
    RowCounter rows() {
        return rows;
    }

    void setRows(@Nullable RowCounter counter) {
        rows = counter;
    }

    AttributePalette palette() {
        return palette;
    }

    void setPalette(AttributePalette newPalette) {
        palette = newPalette;
    }

    /** The lookup-table entry, or the direct colour, that a pixel value selects. */
    int entryOf(int value) {
        return palette.entryOf(value) & get(VideoRegister.MASK);
    }
}
