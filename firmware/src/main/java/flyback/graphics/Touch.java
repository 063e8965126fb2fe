package flyback.graphics;

/** The pixel at which the touch panel finds a finger. On an optical panel it may be some pixels from the true one. */
public record Touch(int x, int y) {}
