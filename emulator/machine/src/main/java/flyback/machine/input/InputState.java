package flyback.machine.input;

import flyback.hardware.Key;

/**
 * The keyboard and the pointer at one moment.
 *
 * @param keys a bit for each {@link Key} that is down
 */
public record InputState(long keys, int pointerX, int pointerY) {
    public static final InputState UNTOUCHED = new InputState(0, 0, 0);

    public boolean down(Key key) {
        return (keys & bit(key)) != 0;
    }

    public InputState with(Key key, boolean down) {
        return new InputState(down ? keys | bit(key) : keys & ~bit(key), pointerX, pointerY);
    }

    public InputState pointingAt(int x, int y) {
        return new InputState(keys, x, y);
    }

    private static long bit(Key key) {
        return 1L << key.ordinal();
    }
}
