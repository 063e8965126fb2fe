package flyback.firmware.services;

import flyback.graphics.Segment;
import flyback.machine.cpu.InputAccess;
import flyback.machine.drawing.geometry.Box;
import java.util.Optional;

/** What the driver offers to the logical input devices. It is for the program's thread. Times are in picoseconds. */
public interface InputServices {
    /** A set of logical devices, of which at least one is listening. Its methods must not let the CPU's time pass. */
    interface Client {
        /** A physical device changed at a time. */
        void changed(long timePicos);

        /** Whether it needs to hear of the light pen's hits. */
        boolean usesPen();

        EchoPicture echo();
    }

    /** A segment that has been found at a place, and the box round all that it draws, in pixels. */
    record Picked(Segment segment, Box bounds) {}

    /** Adds a client, or takes note that its use of the pen has changed. */
    void attach(Client client);

    void detach(Client client);

    /** Takes the time of a bus access, in which the clients hear of all that has happened, and returns the time. */
    long catchUp();

    /** The physical devices, in no time. */
    InputAccess devices();

    /** The visible segment that is uppermost or nearest at a place, within an aperture. All are in pixels. */
    Optional<Picked> pick(double x, double y, double aperture);

    /** Brings the echo up to date now. Each of the program's waits does so too. In a handler it does nothing. */
    void updateEcho();
}
