package flyback.machine.scan;

/** The pixels that matter, edges included. A converter may leave out any others, but changes none inside. */
public record Clip(int left, int bottom, int right, int top) {
    public static Clip of(int width, int height) {
        return new Clip(0, 0, width - 1, height - 1);
    }

    public boolean contains(int x, int y) {
        return x >= left && x <= right && y >= bottom && y <= top;
    }
}
