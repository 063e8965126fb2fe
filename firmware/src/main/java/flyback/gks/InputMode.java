package flyback.gks;

/** How a program gets the values of a logical input device. */
public enum InputMode {
    /** The device is idle until the program asks for a value, and the program then waits for the user. */
    REQUEST,
    /** The device is always working, and the program reads its present value without waiting. */
    SAMPLE,
    /** The device is always working, and each value that the user enters waits in a queue for the program. */
    EVENT
}
