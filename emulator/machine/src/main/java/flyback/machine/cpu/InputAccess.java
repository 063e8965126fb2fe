package flyback.machine.cpu;

import flyback.machine.bus.Bus;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputReader;
import flyback.machine.input.LightPen;
import org.jspecify.annotations.Nullable;

/**
 * A Java program's reads of the input devices, for the program's thread. Times are in picoseconds.
 *
 * <p>Firmware may also listen to the devices. It then hears of each change in order, whatever the program is doing.
 */
public final class InputAccess {
    private final Cpu cpu;
    private final InputDevices devices;
    private final InputReader state;
    private LightPen.@Nullable Hit unreadHit;
    private LightPen.@Nullable Hit lastHit;
    private long lastHitPicos;
    private InputReader.@Nullable Listener penListener;

    InputAccess(Cpu cpu, InputDevices devices) {
        this.cpu = cpu;
        this.devices = devices;
        state = devices.at(-1);
    }

    /** The devices as the last poll found them. It takes the time of a bus access. */
    public InputReader read() {
        cpu.spend(Bus.ACCESS_PICOS);
        return state;
    }

    /** The same in no time, for a listener. */
    public InputReader peek() {
        return state;
    }

    /** The light pen's last hit, if it has had one since this was last called. It takes the time of a bus access. */
    public LightPen.@Nullable Hit readPen() {
        cpu.spend(Bus.ACCESS_PICOS);
        LightPen.Hit hit = unreadHit;
        unreadHit = null;
        return hit;
    }

    /** The light pen's last hit, whether or not the program has read it, if a poll found it at or after a time. */
    public LightPen.@Nullable Hit penHitSince(long timePicos) {
        return lastHitPicos >= timePicos ? lastHit : null;
    }

    /**
     * Sets the listener; null for none. It must not let the CPU's time pass.
     *
     * @param toPen whether it also hears of the pen's hits, for which the CPU must wake at every poll
     */
    public void listen(InputReader.@Nullable Listener listener, boolean toPen) {
        state.listen(listener);
        penListener = toPen ? listener : null;
    }

    boolean needsEveryPoll() {
        return penListener != null;
    }

    /** Brings the devices up to the CPU's time. The machine must be standing still at that time. */
    void poll(long time) {
        devices.at(time);
        LightPen.Hit hit = devices.takePenHit(time);
        if (hit != null) {
            unreadHit = hit;
            lastHit = hit;
            lastHitPicos = time;
            if (penListener != null) {
                penListener.changed(time);
            }
        }
    }
}
