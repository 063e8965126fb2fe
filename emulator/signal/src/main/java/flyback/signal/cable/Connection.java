package flyback.signal.cable;

/** A listener's place on an output or a test point. */
public interface Connection {
    /** Takes the listener off, on the machine's thread. Calling it again does nothing. */
    void disconnect();
}
