package flyback.machine.cpu;

import flyback.machine.bus.Bus;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputReader;
import flyback.machine.input.LightPen;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Java program's reads of the input devices, for the program's thread. Each takes the time of a bus access. */
public final class InputAccess {
    private final Cpu cpu;
    private final InputDevices devices;
    private @Nullable InputReader state;
    private LightPen.@Nullable Hit penHit;

    InputAccess(Cpu cpu, InputDevices devices) {
        this.cpu = cpu;
        this.devices = devices;
    }

    /** The devices as the last poll found them. */
    public InputReader read() {
        cpu.spend(Bus.ACCESS_PICOS);
        return Objects.requireNonNull(state);
    }

    /** The light pen's last hit, if it has had one since this was last called. */
    public LightPen.@Nullable Hit readPen() {
        cpu.spend(Bus.ACCESS_PICOS);
        LightPen.Hit hit = penHit;
        penHit = null;
        return hit;
    }

    /** Brings the devices up to the CPU's time, in picoseconds. The machine must be standing still at that time. */
    void poll(long time) {
        state = devices.at(time);
        LightPen.Hit hit = devices.takePenHit(time);
        penHit = hit != null ? hit : penHit;
    }
}
