package flyback.machine.display;

/**
 * What a display is spending, as of its last whole refresh.
 *
 * @param refreshHertz 0 if it does not refresh, or has not yet
 * @param memoryBytes the frame buffer, or the display file
 * @param busyShare of the time that a refresh may take, how much went on drawing; beyond 1, the refresh slows down
 */
public record Load(double refreshHertz, long memoryBytes, double busyShare) {}
