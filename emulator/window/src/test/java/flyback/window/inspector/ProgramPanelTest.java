package flyback.window.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.bus.Host;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.window.app.FakeProgram;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The headings that tell the two processors apart. */
class ProgramPanelTest {
    /** A host that makes no access, and ends after a millisecond. */
    private record BriefHost(Machine machine) implements Host {
        @Override
        public boolean run() {
            machine.bus().clock().reach(Time.NEVER);
            return true;
        }

        @Override
        public long endedAtPicos() {
            return Time.MILLISECOND;
        }

        @Override
        public void powerOff() {
            // It holds nothing.
        }
    }

    @Test
    void anIdleDisplayProcessorIsNotTakenForTheCpu() {
        VideoBoard board = new VideoBoard(VideoModes.VGA, Depth.EIGHT, 1, OptionalInt.empty(), MemoryChips.STANDARD);
        Machine machine = Machine.forHost(new MachineSpec(
                DisplayKind.RASTER,
                board,
                new Extent(640, 480, false),
                20 * Time.NANOSECOND,
                Time.SECOND / 60,
                false,
                FakeProgram.FONTS));
        machine.bus().setHost(new BriefHost(machine));
        assertThat(ProgramPanel.processorHeading(machine.processor())).isEqualTo("Display processor: idle");
        assertThat(ProgramPanel.cpuHeading(machine)).isEqualTo("CPU: running");
        machine.runUntil(2 * Time.MILLISECOND);
        assertThat(ProgramPanel.cpuHeading(machine)).isEqualTo("CPU: ended");
    }
}
