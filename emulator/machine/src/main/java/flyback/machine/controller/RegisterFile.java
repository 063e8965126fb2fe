package flyback.machine.controller;

import flyback.hardware.Encoding;
import flyback.hardware.VideoRegister;
import flyback.signal.picture.Rgb;

/** The values of the controller's registers. */
final class RegisterFile {
    private final int[] values = new int[VideoRegister.values().length];
    private Encoding format = Encoding.PLAIN;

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
}
