package flyback.signal.cable;

/**
 * The socket beside a display's picture that says which eye the picture is for, like VESA's three-pin stereo
 * connector. It has a lead of its own, so it works whatever cable carries the picture. It is for one thread.
 */
public final class StereoOutput {
    private final Listeners<StereoSink> sinks = new Listeners<>();
    private Lenses lenses = Lenses.BOTH;
    private long changedPicos;

    /** Adds a listener, and tells it of the last change if the socket is in use. */
    public Connection connect(StereoSink sink) {
        if (lenses != Lenses.BOTH) {
            sink.open(changedPicos, lenses);
        }
        return sinks.add(sink);
    }

    /** Drives the socket. Listeners hear only of changes. */
    public void drive(long timePicos, Lenses newLenses) {
        if (newLenses != lenses) {
            lenses = newLenses;
            changedPicos = timePicos;
            for (int i = 0; i < sinks.size(); i++) {
                sinks.get(i).open(timePicos, newLenses);
            }
        }
    }
}
