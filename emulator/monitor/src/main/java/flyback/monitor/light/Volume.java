package flyback.monitor.light;

import org.joml.Vector3dc;

/** A {@link ViewingAid} whose picture has depth, so that what is seen depends on where the head is. */
public interface Volume extends ViewingAid {
    Head head();

    /** Moves the viewer, and draws the last exposure again from there. So it works while the clock is stopped. */
    void setHead(Head head);

    /**
     * Where the light that leaves a place on the screen at a recent time is seen, with the first eye if there are two.
     *
     * @return x and y in the same units as the place, which are the program's; and as z, the depth in metres
     */
    Vector3dc seenAt(double x, double y, long timePicos);
}
