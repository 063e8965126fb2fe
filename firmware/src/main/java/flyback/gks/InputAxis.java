package flyback.gks;

/**
 * The physical controls that can give a number to a valuator. Except for a dial, a control's whole travel covers the
 * valuator's range.
 */
public enum InputAxis {
    /** Dial 0, which crosses the valuator's range in 100 clicks and stops at the ends. */
    DIAL_0,
    /** Dial 1, which crosses the valuator's range in 100 clicks and stops at the ends. */
    DIAL_1,
    /** Dial 2, which crosses the valuator's range in 100 clicks and stops at the ends. */
    DIAL_2,
    /** Dial 3, which crosses the valuator's range in 100 clicks and stops at the ends. */
    DIAL_3,
    /** The pressure of the tablet's stylus. */
    PRESSURE,
    JOYSTICK_X,
    JOYSTICK_Y,
    SPACEBALL_X,
    SPACEBALL_Y,
    SPACEBALL_Z,
    SPACEBALL_PITCH,
    SPACEBALL_YAW,
    SPACEBALL_ROLL
}
