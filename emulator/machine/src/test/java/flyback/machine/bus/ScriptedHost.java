package flyback.machine.bus;

import flyback.signal.time.Time;
import java.util.ArrayDeque;
import java.util.Deque;

/** A host with no thread. It makes a list of accesses, each at its time, as an emulated CPU would. */
final class ScriptedHost implements Host {
    private record Access(long timePicos, Runnable action) {}

    private final Bus bus;
    private final Deque<Access> script = new ArrayDeque<>();
    private long end;

    ScriptedHost(Bus bus) {
        this.bus = bus;
        bus.setHost(this);
    }

    /** Adds an access, which must not be earlier than the last. */
    ScriptedHost at(long timePicos, Runnable action) {
        script.addLast(new Access(timePicos, action));
        end = timePicos;
        return this;
    }

    @Override
    public boolean run() {
        while (!script.isEmpty() && bus.clock().reach(script.getFirst().timePicos())) {
            script.removeFirst().action().run();
        }
        return true;
    }

    @Override
    public long endedAtPicos() {
        return script.isEmpty() ? end : Time.NEVER;
    }

    @Override
    public void powerOff() {
        script.clear();
    }
}
