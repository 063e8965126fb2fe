package flyback.machine.input;

/** A device that the window works with the host's mouse or keyboard only once a program has read it. */
public enum Peripheral {
    DIALS,
    TABLET,
    TOUCH_PANEL,
    TRACKBALL,
    SPACEBALL,
    BUTTON_BOX
}
