package flyback.gks;

/** The physical devices that can give a place, to a locator, a stroke, a pick or a menu. Each names its trigger. */
public enum Pointing {
    /** The mouse, with button 1. */
    POINTER,
    /** The stylus, which triggers as it touches the tablet. Its places are finer than a pixel. */
    TABLET,
    /** The touch panel, which triggers as the finger lands. */
    TOUCH,
    /** The trackball moves a cursor by a pixel for each count. It triggers with button 1. */
    TRACKBALL,
    /** The joystick sets the speed of a cursor. It triggers with its first button. */
    JOYSTICK,
    /** The spaceball's pushes along x and y set the speed of a cursor. It triggers with button 1. */
    SPACEBALL,
    /** The light pen, with button 1. It gives a place and triggers only while it sees light. */
    LIGHT_PEN
}
