package flyback.machine.cpu;

import static flyback.machine.bus.SmallMachine.DOT;
import static flyback.machine.bus.SmallMachine.FRAME;
import static flyback.machine.bus.SmallMachine.beamAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.machine.Machine;
import flyback.machine.bus.CommandFifo;
import flyback.machine.bus.SmallMachine;
import flyback.machine.memory.MemoryPort;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The Java CPU on its own thread, with no graphics package. The costs are those of the manual's table. */
class CpuTest {
    private static final long NS = Time.NANOSECOND;

    private final Machine machine = SmallMachine.raster(MemoryPort.DUAL);
    private final Cpu cpu = Cpu.on(machine.bus());
    private final List<Long> times = new ArrayList<>();

    /** Runs a program for ten frames, switches off, and passes on whatever it threw. */
    private void run(Runnable program) {
        CompletableFuture<Void> done = CompletableFuture.runAsync(
                () -> {
                    try {
                        program.run();
                    } finally {
                        cpu.halt();
                    }
                },
                task -> new Thread(task).start());
        while (!machine.runUntil(10 * FRAME)) {
            Thread.onSpinWait();
        }
        machine.close();
        done.join();
    }

    /** Notes the CPU's time, which takes none. */
    private void note() {
        times.add(cpu.spend(0));
    }

    @Test
    void aCommandTakes20NanosecondsAWordAndARegister100() {
        run(() -> {
            cpu.send(Opcode.LINE, 0, 0, 5, 5);
            note();
            cpu.writeTable(1, 0x123456);
            note();
            assertThat(cpu.readTable(1)).isEqualTo(0x123456);
            note();
        });
        assertThat(times).containsExactly(100 * NS, 200 * NS, 300 * NS);
    }

    @Test
    void aHandlerStartsAMicrosecondAfterItsBlankingAndAddsItsTimeToWork() {
        run(() -> {
            cpu.handlers().onRow(5, this::note);
            cpu.handlers().onRetrace(this::note);
            cpu.work(FRAME + 10 * DOT);
            note();
        });
        assertThat(times).containsExactly(beamAt(-8, 5) + DOT, FRAME + DOT, 200 * NS + FRAME + 12 * DOT);
    }

    @Test
    void aFullFifoStallsTheCpuUntilItIsHalfEmpty() {
        run(() -> {
            cpu.send(Opcode.WAIT_VBLANK);
            for (int i = 0; i < CommandFifo.CAPACITY; i++) {
                cpu.send(Opcode.COLOR, 1);
            }
            note();
        });
        // The wait and 511 colours, of two words each, must be done.
        assertThat(times).containsExactly(FRAME + 511 * 40 * NS);
    }

    @Test
    void switchingOffEndsAProgramThatIsWaiting() {
        assertThatThrownBy(() -> run(() -> cpu.sleep(Time.SECOND))).hasCauseInstanceOf(PowerOff.class);
        assertThat(machine.nowPicos()).isEqualTo(10 * FRAME);
    }
}
