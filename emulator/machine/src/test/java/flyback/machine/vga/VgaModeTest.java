package flyback.machine.vga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoMode;
import flyback.machine.memory.MemoryPort;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Picture;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The BIOS's modes and the timing registers. Timings are worked by hand from IBM's tables of registers. */
class VgaModeTest {
    private static String timingOf(TestVga card) {
        VideoMode mode = card.machine.controller().timing().mode();
        return String.format(
                Locale.ROOT,
                "%dx%d %s %s %.3f",
                mode.width(),
                mode.height(),
                axis(mode.across()),
                axis(mode.down()),
                mode.fieldHertz());
    }

    private static String axis(AxisTiming axis) {
        return axis.visible() + " " + axis.syncStart() + " " + axis.syncEnd() + " " + axis.total()
                + (axis.positiveSync() ? "+" : "-");
    }

    @ParameterizedTest
    @CsvSource({
        "0x0D, 320x200 320 344 400 400- 400 412 414 449+ 70.086",
        "0x0E, 640x200 640 672 768 800- 400 412 414 449+ 70.086",
        "0x10, 640x350 640 672 768 800+ 350 387 389 449- 70.086",
        "0x12, 640x480 640 672 768 800- 480 490 492 525- 59.940",
        "0x13, 320x200 640 672 768 800- 400 412 414 449+ 70.086"
    })
    void eachBiosModeHasItsTiming(int mode, String timing) {
        assertThat(timingOf(TestVga.inMode(mode))).isEqualTo(timing);
    }

    @Test
    void mode13IsTopDownAndHasTheBiosColours() {
        TestVga card = TestVga.inMode(0x13);
        card.vga.write(0, 0x280F0601, 4, TestVga.LINE);
        card.vga.write(63_999, 0x30, TestVga.LINE);
        int[] pixels = card.frame().pixels();
        assertThat(pixels).startsWith(0x0000AA, 0xAA5500, 0xFFFFFF, 0xFF0000, 0).endsWith(0, 0x00FF00);
        assertThat(card.vga.read(1, 2)).isEqualTo(0x0F06);
        assertThat(card.notices()).isEmpty();
    }

    @Test
    void theModeXTweakRetimesWithoutClearingMemory() {
        TestVga card = TestVga.inMode(0x13).numberEntries();
        card.vga.write(4, 0x08070605, 4, TestVga.LINE);
        card.modeX();
        assertThat(timingOf(card)).isEqualTo("320x240 640 672 768 800- 480 490 492 527- 59.713");
        // Chain 4 used every fourth offset, so those pixels are now four times as far along.
        Picture frame = card.frame();
        assertThat(IntStream.range(15, 21).map(x -> TestVga.entryAt(frame, x, 0)))
                .containsExactly(0, 5, 6, 7, 8, 0);
        assertThat(card.notices()).isEmpty();
    }

    @Test
    void theLockHoldsTheHorizontalRegistersButNotTheLineCompare() {
        TestVga card = TestVga.inMode(0x13);
        card.outWords(0x3D4, 0x2701, 0x0007);
        assertThat(card.vga.readRegister(RegisterGroup.CRTC, 1)).isEqualTo(0x4F);
        assertThat(card.vga.in(0x3D5)).isEqualTo(0x0F);
    }

    @Test
    void bitSevenKeepsMemory() {
        TestVga card = TestVga.inMode(0x13);
        card.vga.write(9, 77, TestVga.LINE);
        assertThat(card.setMode(0x93).vga.read(9)).isEqualTo(77);
        assertThat(card.setMode(0x13).vga.read(9)).isZero();
    }

    @Test
    void returningToMode3LeavesThePictureUpButAskingForTextIsNoted() {
        TestVga card = TestVga.inMode(0x13);
        card.vga.write(0, 15, TestVga.LINE);
        assertThat(card.setMode(3).endFrame().frame().pixels()[0]).isEqualTo(0xFFFFFF);
        assertThat(card.notices()).isEmpty();
        assertThat(TestVga.inMode(3).notices()).singleElement().asString().contains("text mode");
        assertThatThrownBy(() -> card.setMode(0x101))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("mode 101h");
    }

    @Test
    void registersThatGiveNoPictureLeaveTheModeAndSayWhy() {
        TestVga card = TestVga.inMode(0x13);
        card.outWords(0x3D4, 0x0E11, 0x1000);
        assertThat(timingOf(card.endFrame())).startsWith("320x200");
        assertThat(card.notices()).singleElement().asString().contains("horizontal total");
    }

    @Test
    void theStatusChangesOnlyWhenItSaysThatItMay() {
        TestVga card = TestVga.inMode(0x13);
        ScanTiming timing = card.machine.controller().timing();
        int changes = 0;
        for (long time = card.machine.nowPicos();
                time < timing.timeOf(timing.mode().frameDots()); ) {
            long next = card.vga.statusChangePicos(time);
            assertThat(PortDecoder.status(timing, next - 1)).isEqualTo(PortDecoder.status(timing, time));
            changes += PortDecoder.status(timing, next) != PortDecoder.status(timing, time) ? 1 : 0;
            time = next;
        }
        assertThat(changes).isEqualTo(2 * 400 + 2);
    }

    @Test
    void aSinglePortMakesTheHostWaitAndSnowShowsItsWrite() {
        TestVga single = new TestVga(MemoryPort.SINGLE).setMode(0x13);
        single.runTo(100, 400);
        long now = single.machine.nowPicos();
        assertThat(single.vga.grantPicos(now))
                .isEqualTo(single.machine.controller().timing().timeOf(101 * 800));

        TestVga snow = new TestVga(MemoryPort.SNOW).setMode(0x13);
        snow.runTo(49, 160 + 20);
        snow.vga.write(0xFFFF, 15, TestVga.LINE);
        assertThat(Arrays.copyOfRange(snow.frame().pixels(), 9, 12)).containsExactly(0, 0xFFFFFF, 0xFFFFFF);
    }

    @Test
    void aChangeOfModeUnderTheDisplayProcessorDropsTheRestOfItsInstruction() {
        TestVga card = new TestVga(MemoryPort.DUAL);
        card.runTo(524, 0);
        card.machine.bus().send(Opcode.CLEAR_TO, new int[] {7}, new int[0], TestVga.LINE);
        card.setMode(0x13).endFrame();
        assertThat(card.machine.controller().shownPage().pixels()).containsOnly(0);
        card.machine.bus().send(Opcode.CLEAR_TO, new int[] {9}, new int[0], TestVga.LINE);
        assertThat(card.endFrame().vga.read(63_999)).isEqualTo(9);
    }

    @Test
    void aWriteBeforeAnyModeGetsANoticeAndLandsInRowsOf640() {
        TestVga card = new TestVga(MemoryPort.DUAL);
        card.vga.write(641, 4, TestVga.LINE);
        assertThat(card.notices()).singleElement().asString().contains("before a graphics mode is set", "0x13");
        assertThat(card.vga.mode()).isEqualTo(3);
        assertThat(card.endFrame().frame().pixels()[641]).isEqualTo(0xFF0000);
    }

    @ParameterizedTest
    @CsvSource({"0xFFFF, past the end of video memory", "0x18000, text modes are not modelled"})
    void runningOffTheEndOfMemoryIsToldFromWritingText(int first, String notice) {
        TestVga card = TestVga.inMode(0x13);
        for (int address = first; address < Vga.WINDOW_BYTES; address += 320) {
            card.vga.write(address, 4, TestVga.LINE);
        }
        assertThat(card.notices()).singleElement().asString().contains(notice);
    }
}
