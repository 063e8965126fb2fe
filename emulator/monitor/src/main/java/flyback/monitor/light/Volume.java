package flyback.monitor.light;

/** A {@link ViewingAid} whose picture has depth, so that what is seen depends on where the head is. */
public interface Volume extends ViewingAid {
    Head head();

    /** Moves the viewer, and draws the last exposure again from there. So it works while the clock is stopped. */
    void setHead(Head head);
}
