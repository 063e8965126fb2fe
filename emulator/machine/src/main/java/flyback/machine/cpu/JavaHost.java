package flyback.machine.cpu;

import flyback.hardware.VideoRegister;
import flyback.machine.bus.Bus;
import flyback.machine.bus.Clock;
import flyback.machine.bus.Host;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.VideoMemory;
import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.Choices;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;

/**
 * The machine's side of a Java program: it makes on the bus, at their times, the accesses that the {@link Cpu} posts.
 */
final class JavaHost implements Host {
    private static final Activity[] ACTIVITIES = Activity.values();

    private final Bus bus;
    private final Clock clock;
    private final AccessRing ring;
    private final int[] pixels = new int[VideoMemory.WORD_BITS];

    JavaHost(Bus bus, AccessRing ring) {
        this.bus = bus;
        this.ring = ring;
        clock = bus.clock();
    }

    @Override
    public boolean run() {
        while (clock.nowPicos() < clock.limitPicos()) {
            AccessRing.Access access = ring.next();
            if (access == null) {
                return ring.endedAtPicos() != Time.NEVER;
            }
            if (!clock.reach(access.timePicos)) {
                break;
            }
            if (access.action != AccessRing.Action.WAIT) {
                make(access);
                ring.served();
            } else if (clock.awaitCommands(access.count, access.deadlinePicos)) {
                bus.catchUp();
                if (access.read != null) {
                    access.read.run();
                }
                ring.wake(clock.nowPicos());
            }
        }
        return true;
    }

    @Override
    public long endedAtPicos() {
        return ring.endedAtPicos();
    }

    @Override
    public void powerOff() {
        ring.cut(clock.nowPicos());
    }

    private void make(AccessRing.Access access) {
        int address = access.address;
        int value = (int) access.value;
        if (access.action.writes()) {
            bus.probe().wrote(access.timePicos, address, access.value);
        }
        switch (access.action) {
            case WRITE_TABLE -> bus.writeTable(address, value, access.source);
            case WRITE_REGISTER -> writeRegister(Choices.VIDEO_REGISTERS.get(address), value, access.source);
            case WRITE_PIXELS -> writePixels(address, (int) access.count, access.value, access.source);
            case READ_PIXEL -> bus.announceRead(address, 1);
            case ACTIVITY -> bus.probe().report(access.timePicos, ACTIVITIES[value]);
            case PASS, WAIT -> {}
        }
    }

    private void writePixels(int address, int count, long packed, SourcePosition source) {
        PackedPixels.unpack(packed, pixels, count, bus.limits().depth());
        bus.writePixels(address, pixels, 0, count, source);
    }

    private void writeRegister(VideoRegister register, int value, SourcePosition source) {
        try {
            bus.writeRegister(register, value, source);
        } catch (Refusal staleValue) {
            // The CPU checked the value, so the mode changed while the write was on its way. The change resets the
            // registers, and the write is treated as having come just before it.
        }
    }
}
