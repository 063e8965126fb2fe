package flyback.machine.bus;

import static flyback.machine.bus.SmallMachine.DOT;
import static flyback.machine.bus.SmallMachine.FRAME;
import static flyback.machine.bus.SmallMachine.HEIGHT;
import static flyback.machine.bus.SmallMachine.LINE;
import static flyback.machine.bus.SmallMachine.WIDTH;
import static flyback.machine.bus.SmallMachine.beamAt;
import static flyback.machine.bus.SmallMachine.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.hardware.DisplayKind;
import flyback.hardware.VideoRegister;
import flyback.machine.Machine;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryPort;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Drives the bus from the test's own thread. Expected times come from the layout of {@link SmallMachine}. */
class BusTest {
    private static final SourcePosition SOURCE = SourcePosition.atLine(7);
    private static final int[] NO_TAIL = {};

    private Machine machine;
    private Bus bus;
    private ScriptedHost host;

    private void switchOn(MemoryPort port) {
        machine = SmallMachine.raster(port);
        bus = machine.bus();
        host = new ScriptedHost(bus);
        // Each value drives the blue gun with itself.
        host.at(0, () -> IntStream.range(0, 256).forEach(value -> bus.writeTable(value, value, SOURCE)));
    }

    private void writeAt(long time, int x, int y, int value) {
        host.at(time, () -> bus.writePixels(y * WIDTH + x, new int[] {value}, 0, 1, SOURCE));
    }

    @Test
    void eachFrameShowsTheWritesThatCameBeforeTheirPixelsWereFetched() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            switchOn(MemoryPort.DUAL);
            int frames = 4;
            int[][] expected = new int[frames][WIDTH * HEIGHT];
            for (long time = 0; time < frames * FRAME; time += random.nextInt(6) * DOT / 2) {
                int x = random.nextInt(WIDTH);
                int y = random.nextInt(HEIGHT);
                int value = random.nextInt(256);
                writeAt(time, x, y, value);
                for (int frame = 0; frame < frames; frame++) {
                    if (time <= frame * FRAME + beamAt(x / 8 * 8, y)) {
                        expected[frame][y * WIDTH + x] = value;
                    }
                }
            }
            for (int frame = 0; frame < frames; frame++) {
                long end = (frame + 1) * FRAME;
                while (machine.nowPicos() < end) {
                    assertThat(machine.runUntil(Math.min(end, machine.nowPicos() + random.nextLong(4 * LINE))))
                            .isTrue();
                }
                int[] actual = IntStream.range(0, WIDTH * HEIGHT)
                        .map(i -> shown(machine, i % WIDTH, i / WIDTH))
                        .toArray();
                assertThat(actual).as("seed %d, frame %d", seed, frame).isEqualTo(expected[frame]);
            }
        }
    }

    @Test
    void aWriteEndsTheSkippingOfStillFrames() {
        switchOn(MemoryPort.DUAL);
        writeAt(1000 * FRAME + beamAt(0, 2), 3, 5, 99);
        machine.runUntil(2000 * FRAME);
        assertThat(shown(machine, 3, 5)).isEqualTo(99);
        assertThat(machine.endedAtPicos()).hasValue(1000 * FRAME + beamAt(0, 2));
    }

    @Test
    void aTableWriteActsFromItsOwnDot() {
        switchOn(MemoryPort.DUAL);
        host.at(beamAt(5, 4), () -> bus.writeTable(0, 0xFF0000, SOURCE));
        machine.runUntil(FRAME);
        assertThat(List.of(shown(machine, 15, 5), shown(machine, 4, 4), shown(machine, 5, 4), shown(machine, 0, 3)))
                .containsExactly(0, 0, 0xFF0000, 0xFF0000);
        assertThat(bus.readTable(0)).isEqualTo(0xFF0000);
    }

    @Test
    void aRegisterWriteActsFromItsOwnTime() {
        switchOn(MemoryPort.DUAL);
        writeAt(0, 0, 5, 0x37);
        writeAt(0, 0, 2, 0x37);
        host.at(beamAt(0, 3), () -> bus.writeRegister(VideoRegister.MASK, 0x0F, SOURCE));
        machine.runUntil(FRAME);
        assertThat(List.of(shown(machine, 0, 5), shown(machine, 0, 2))).containsExactly(0x37, 0x07);
        assertThat(bus.readRegister(VideoRegister.MASK)).isEqualTo(0x0F);
    }

    @Test
    void aSinglePortIsGrantedOnlyInBlanking() {
        switchOn(MemoryPort.SINGLE);
        MemoryMap map = bus.memoryMap();
        assertThat(map.grantPicos(LINE + 12 * DOT)).isEqualTo(LINE + 12 * DOT);
        assertThat(map.grantPicos(beamAt(-1, 6))).isEqualTo(beamAt(-1, 6));
        assertThat(map.grantPicos(beamAt(0, 6))).isEqualTo(beamAt(WIDTH, 6));
        assertThat(map.grantPicos(beamAt(WIDTH - 1, 6))).isEqualTo(beamAt(WIDTH, 6));
        writeAt(beamAt(3, 6), 0, 0, 1);
        assertThatThrownBy(() -> machine.runUntil(FRAME)).hasMessageContaining("granted");
    }

    @Test
    void aWriteDuringThePictureMakesSnowInMemoryThatDoes() {
        switchOn(MemoryPort.SNOW);
        writeAt(beamAt(8, 6), 0, 0, 200);
        machine.runUntil(FRAME);
        assertThat(List.of(shown(machine, 7, 6), shown(machine, 8, 6), shown(machine, 0, 0)))
                .containsExactly(0, 200, 200);
        machine.runUntil(2 * FRAME);
        assertThat(shown(machine, 8, 6)).isZero();
    }

    @Test
    void theHostAndTheProcessorWriteInTheOrderOfTime() {
        switchOn(MemoryPort.DUAL);
        writeAt(DOT, 0, 0, 1);
        host.at(2 * DOT, () -> bus.send(Opcode.CLEAR_TO, new int[] {9}, NO_TAIL, SOURCE));
        writeAt(10 * DOT, 1, 0, 2);
        machine.runUntil(LINE);
        int[] row = new int[3];
        bus.readPixels(0, row, 0, 3);
        assertThat(row).containsExactly(9, 2, 9);
        assertThat(bus.commandsDone()).isEqualTo(1);
    }

    @Test
    void aFullFifoTakesNoCommandUntilTheHostHasWaited() {
        switchOn(MemoryPort.DUAL);
        List<Long> seen = new ArrayList<>();
        host.at(DOT, () -> {
            long sent = 0;
            while (bus.send(Opcode.WAIT_VBLANK, NO_TAIL, NO_TAIL, SOURCE)) {
                sent++;
            }
            assertThat(bus.clock().awaitCommands(2, Time.NEVER)).isTrue();
            seen.addAll(List.of(sent, bus.clock().nowPicos()));
            assertThat(bus.send(Opcode.CLEAR, NO_TAIL, NO_TAIL, SOURCE)).isTrue();
        });
        machine.runUntil(3 * FRAME);
        assertThat(seen).containsExactly(1024L, 2 * FRAME);
    }

    @Test
    void interruptsFallDueAtRetraceAndBeforeTheirRows() {
        switchOn(MemoryPort.DUAL);
        InterruptController interrupts = bus.interrupts();
        InterruptController.Source row = new InterruptController.Source(5);
        interrupts.enable(InterruptController.Source.RETRACE, 0);
        interrupts.enable(row, 0);
        interrupts.enable(new InterruptController.Source(HEIGHT), 0);
        assertThat(interrupts.duePicos()).isEqualTo(beamAt(-8, 5));
        assertThat(interrupts.acknowledge(interrupts.duePicos())).isEqualTo(row);
        assertThat(interrupts.duePicos()).isEqualTo(FRAME);
        interrupts.disable(row);
        // One that has waited for three frames is taken once.
        assertThat(interrupts.acknowledge(4 * FRAME + DOT)).isEqualTo(InterruptController.Source.RETRACE);
        assertThat(interrupts.duePicos()).isEqualTo(5 * FRAME);
    }

    @Test
    void aBadAddressOrValueIsRefusedAndNothingIsWritten() {
        switchOn(MemoryPort.DUAL);
        assertThatThrownBy(() -> bus.writePixels(256, new int[1], 0, 1, SOURCE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("addresses 0 to 255");
        assertThatThrownBy(() -> bus.writePixels(0, new int[] {1, 256}, 0, 2, SOURCE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("pixel value 256");
        assertThatThrownBy(() -> bus.send(Opcode.LINE, new int[2], NO_TAIL, SOURCE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("takes 4 operands");
        assertThat(machine.controller().shownRow(0)).containsOnly(0);
    }

    @Test
    void aStrokeDisplayHasNoMemoryOnTheBus() {
        Bus strokes = SmallMachine.with(DisplayKind.STORAGE, MemoryPort.DUAL, Depth.EIGHT)
                .bus();
        assertThat(strokes.memoryMap()).isNull();
        assertThatThrownBy(() -> strokes.readPixels(0, new int[1], 0, 1))
                .hasMessage("a storage tube has no video memory");
    }

    @Test
    void aSinglePortIsNotReadDuringThePicture() {
        switchOn(MemoryPort.SINGLE);
        host.at(beamAt(3, 6), () -> bus.readPixels(0, new int[1], 0, 1));
        assertThatThrownBy(() -> machine.runUntil(FRAME)).hasMessageContaining("granted");
    }

    @Test
    void aNewDepthIsOnTheBusAsSoonAsTheFrameHasEnded() {
        switchOn(MemoryPort.DUAL);
        List<Depth> depths = new ArrayList<>();
        host.at(DOT, () -> bus.send(Opcode.DEPTH, new int[] {1}, NO_TAIL, SOURCE));
        host.at(FRAME, () -> depths.add(bus.memoryMap().layout().depth()));
        host.at(FRAME + 1, () -> depths.add(bus.memoryMap().layout().depth()));
        machine.runUntil(2 * FRAME);
        assertThat(depths).containsExactly(Depth.EIGHT, Depth.ONE);
    }
}
