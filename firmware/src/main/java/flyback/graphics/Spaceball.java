package flyback.graphics;

/**
 * The force on the spaceball, which does not move. Each part is from -100 to 100, and is 0 when the hand lets go. A
 * twist is positive if it is anticlockwise as seen from the positive end of its axis.
 *
 * @param x the push to the right
 * @param y the push upwards
 * @param z the pull towards the viewer
 * @param pitch the twist about x
 * @param yaw the twist about y
 * @param roll the twist about z
 */
public record Spaceball(int x, int y, int z, int pitch, int yaw, int roll) {}
