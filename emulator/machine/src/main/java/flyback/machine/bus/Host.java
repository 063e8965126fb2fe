package flyback.machine.bus;

/**
 * Whatever drives the {@link Bus}: a Java program on its own thread, or an emulated CPU that runs in step with the
 * machine. The machine calls these methods on its own thread. Times are in picoseconds.
 */
public interface Host {
    /**
     * Does all that the host does before the clock's {@linkplain Clock#limitPicos limit}. Before each access it calls
     * {@link Clock#reach} with the time of the access. When that returns false, it returns, and makes the same access
     * in the next call.
     *
     * @return false if it does not yet know what it does before the limit, as when its own thread is still computing.
     *     The clock then stays where it is
     */
    boolean run();

    /** When its program ended, once all of its accesses have been made; until then {@link Time#NEVER}. */
    long endedAtPicos();

    /** Stops it for good. The rest of the machine can still be run. */
    void powerOff();
}
