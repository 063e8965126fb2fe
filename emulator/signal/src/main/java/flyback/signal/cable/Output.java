package flyback.signal.cable;

/** A socket on a machine. It feeds any number of listeners, and they cannot affect the machine or each other. */
public interface Output {
    /** Plugs in whichever of a receiver's inputs suits this output. It may be done at any time. */
    Connection connect(Receiver receiver);
}
