package flyback.machine.controller;

/**
 * The registers with which the controller scans {@linkplain PageLayout#topDown linear addresses}, as a VGA's CRTC does.
 * Programs reach them only through the VGA's ports.
 */
public enum LinearRegister {
    /** The linear address of the top row. It is latched as vertical sync begins. */
    START("start address"),
    /** How many scan lines of the top row are left out. It is latched as the picture begins. */
    PRESET_SCAN("preset row scan"),
    /** Pixels from the start of one row to the start of the next. It is added as each row ends. */
    PITCH("pitch"),
    /** How many pixels are left out at the start of each line. It acts from the next line to be fetched. */
    PAN("panning"),
    /** 1 if {@link #PAN} acts below the split too, and 0 if it does not. */
    PAN_BELOW_SPLIT("panning below the split"),
    /** The scan line, from the top, after which the address starts again from 0. */
    LINE_COMPARE("line compare");

    private final String label;

    LinearRegister(String label) {
        this.label = label;
    }

    /** Whether it acts once a frame, so that it cannot change in mid-picture. */
    public boolean latched() {
        return this == START || this == PRESET_SCAN;
    }

    public String label() {
        return label;
    }
}
