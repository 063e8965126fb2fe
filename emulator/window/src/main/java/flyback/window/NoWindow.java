package flyback.window;

/** The window cannot open: there is no screen, no OpenGL 3.3 or no native library. The message says which. */
public final class NoWindow extends Exception {
    private static final long serialVersionUID = 1;

    NoWindow(String cause) {
        super(cause);
    }
}
