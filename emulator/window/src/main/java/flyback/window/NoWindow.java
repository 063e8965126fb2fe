package flyback.window;

/** There is no screen, or no OpenGL 3.3 on it. The message says which. */
public final class NoWindow extends Exception {
    private static final long serialVersionUID = 1;

    NoWindow(String cause) {
        super(cause);
    }
}
