package flyback.machine.bus;

import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Vt11Item;
import flyback.signal.time.Oscillator;
import org.jspecify.annotations.Nullable;

/**
 * A VT11 as it is seen from the bus of a GT40: its four registers, its interrupts, and the core that it shares with the
 * host. It runs only when the display is {@linkplain Bus#catchUp caught up}, so before an access the host must have
 * done that for every {@link #nextPicos} that has passed. It belongs to the machine's thread.
 */
public interface Vt11Port {
    /** The 60 Hz mains, which the VT11 can wait for and which drives the line clock. */
    Oscillator MAINS = new Oscillator(60, 0);

    /** The registers, in the order of their addresses. */
    enum Register {
        /** The display program counter. An even value starts the VT11 there, and an odd one resumes. */
        DPC,
        STATUS,
        X,
        Y
    }

    Core core();

    int read(Register register);

    void write(long timePicos, Register register, int word);

    /** Stops it, and returns it to the state of power-on. */
    void reset(long timePicos);

    /** The vector through which it wants to interrupt, on level 4; or 0. */
    int request();

    /** The host takes that interrupt. */
    void acknowledge();

    /** The time before which it does nothing unless the host writes to it, in picoseconds. */
    long nextPicos();

    /** Whether it goes on without the host: it is drawing, or waiting for the mains. */
    boolean running();

    /** How many items it has fetched since power-on. */
    long itemsFetched();

    /** The byte address of the item that was fetched last. */
    int itemAddress();

    /** That item, with its words as they were fetched. Until its second word has been, that is taken from core. */
    Vt11Item item();

    /** Replaces the trigger that is told of each item as it is fetched, or removes it if given null. */
    void attach(InstructionSetCpu.@Nullable Trigger trigger);
}
