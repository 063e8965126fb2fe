package flyback.monitor.panel;

/**
 * How cells that are only on or off make greys. A cycle has some pulses, and a cell's code chooses among them. Times
 * are in picoseconds.
 */
interface Modulation {
    /** At most 31. */
    int pulses();

    /** The length of a cycle, unless a write gives another. */
    long cyclePicos();

    /** How much later than the top row's the pulses of a row are. */
    long delayPicos(int row);

    /** When the top row's pulse begins, in a cycle of the given length. */
    long startPicos(int pulse, long cyclePicos);

    long lengthPicos(int pulse, long cyclePicos);

    /** The light during a pulse, where a white cell's mean at the usual rate is 1. */
    double peak();

    /** How many codes there are; at most 256. Code 0 has no pulses. */
    int codes();

    /** The code for an 8-bit level. It may differ among the four cells of a square, which are its places 0 to 3. */
    int code(int level, int place);

    /** A bit for each pulse in which a cell with this code is lit. */
    int pulsesOf(int code);

    /** When a cell with a code above 0 is lit, in words that follow "lit". */
    String describe(int code);
}
