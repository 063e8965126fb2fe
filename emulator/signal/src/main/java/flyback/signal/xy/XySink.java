package flyback.signal.xy;

/** The receiving end of an X-Y cable: two deflections and the gun. Calls come in order of time, from one thread. */
public interface XySink {
    /** Comes before anything else, and gives the range of the coordinates that follow. */
    void start(long timePicos, Extent extent);

    /** The beam begins a lit stroke. The source reuses the object. */
    void stroke(Stroke stroke);

    /** Whether this sink is to be told of moves. A source need not work them out if none is. */
    boolean wantsMoves();

    /** The beam begins a move with the gun off. The source reuses the object. */
    void move(Stroke move);

    /** One pass of a refresh display ends and the next begins. A storage display sends the ticks of its clock. */
    void refresh(long timePicos);

    /** A storage display's erase pulse begins. */
    void erase(long timePicos, long durationPicos);
}
