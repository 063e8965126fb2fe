package flyback.gks;

/** The physical controls that can give a number to a valuator. */
public enum InputAxis {
    /** A dial crosses the valuator's range in 100 clicks, and stops at its ends. So do the next three. */
    DIAL_0,
    DIAL_1,
    DIAL_2,
    DIAL_3,
    /** The pressure of the stylus. The range is laid over the whole of it, as over each of the axes below. */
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
