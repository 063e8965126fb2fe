package flyback.machine.display;

/**
 * The resources that a display used in its last whole refresh.
 *
 * @param refreshHertz 0 if it does not refresh, or has not yet
 * @param memoryBytes the size of the frame buffer, or of the display file
 * @param busyShare the time spent drawing, as a share of the refresh period; above 1, random scan slows down
 */
public record Load(double refreshHertz, long memoryBytes, double busyShare) {}
