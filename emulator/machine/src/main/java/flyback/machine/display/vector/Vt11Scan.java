package flyback.machine.display.vector;

import flyback.machine.bus.Vt11Port;
import flyback.machine.diagnostics.Fault;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Wiring;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.machine.display.vector.vt11.Vt11Player;
import flyback.machine.processor.FileProcessor;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A refresh display run by a DEC VT11 in place of Flyback's own processor, on a display file that has no CPU. */
public final class Vt11Scan extends RandomScan implements FileProcessor {

    private final Vt11Player player;

    private final Notices notices;
    private final StrokeQueue queue = newQueue();
    private final Vt11Deflection deflection = new Vt11Deflection(queue);

    private long time;
    private boolean running;
    private long firstPassEnd = Time.NEVER;
    private @Nullable Fault fault;

    public Vt11Scan(StrokeSpec spec, Vt11Memory memory, int start, Wiring wiring) {
        super(spec, memory.loadedBytes() / Integer.BYTES, wiring);
        notices = wiring.notices();

        player = new Vt11Player(memory, start, deflection.decoder());
    }

    @Override
    public Optional<FileProcessor> ownProcessor() {
        return Optional.of(this);
    }

    @Override
    public Optional<Fault> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public boolean beginNextPass(long moment) {
        return false;
    }

    @Override
    public long endOfFilePicos() {
        return firstPassEnd;
    }

    @Override
    public void catchUp(long limit) {
        if (!running) {
            running = true;
            run(limit);
            running = false;
        }
        super.catchUp(limit);
    }

    private void run(long limit) {
        for (time = queue.drain(time, limit); time < limit && fault == null; time = queue.drain(time, limit)) {
            super.catchUp(time);
            deflection.begin(time, 0);
            try {
                finish(player.step());
            } catch (Refusal stopped) {
                fault = new Fault(time, SourcePosition.UNKNOWN, stopped.getMessage());
            }
        }
    }

    private void finish(Vt11Player.Outcome outcome) {
        switch (outcome) {
            case CONTINUE -> queue.dark(queue.isEmpty() ? 1 : 0);
            case SYNC -> {
                time = queue.drain(time, Time.NEVER);
                queue.dark(Vt11Port.MAINS.timeOf(Vt11Port.MAINS.ticksBefore(time)) - time);
            }
            case END_OF_PASS, RAN_OUT -> {
                if (outcome == Vt11Player.Outcome.RAN_OUT) {
                    notices.note("the VT11 ran past the last word that was loaded, so the picture starts again there");
                    queue.dark(Core.CYCLE_PICOS);
                }
                time = queue.drain(time, Time.NEVER);
                firstPassEnd = Math.min(firstPassEnd, time);
                time = clock().endPass(time);
            }
        }
    }
}
