package flyback.machine;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.DisplayKind;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Makes display files and machines for this module's tests, which have no assembler. */
public final class TestPrograms {
    /** The period of the processor's clock, which the manual gives as 50 MHz. */
    public static final long CYCLE_PICOS = 20_000;

    /** Every character of these is the box that stands for a missing glyph. */
    private static final Fonts NO_GLYPHS = new Fonts(new BitmapFont(8, 9, Map.of()), () -> new StrokeFont(Map.of()));

    private TestPrograms() {}

    /**
     * Encodes instructions such as {@code SET r0 7; OP xor}. Each is an {@link Opcode}'s name and then its operands:
     * numbers, registers or keywords. There are no labels.
     */
    public static int[] words(String instructions) {
        return Arrays.stream(instructions.split(";"))
                .filter(text -> !text.isBlank())
                .flatMapToInt(text -> encode(text.strip().split(" +")))
                .toArray();
    }

    /** A machine with the 640 x 480 units of vga and a refresh cap of 60 Hz, which has not been run yet. */
    public static Machine machine(DisplayKind kind, Depth depth, int pages, String instructions) {
        VideoBoard board = new VideoBoard(VideoModes.VGA, depth, pages, OptionalInt.empty(), MemoryChips.STANDARD);
        Extent extent = new Extent(640, 480, false);
        return Machine.running(
                new MachineSpec(kind, board, extent, CYCLE_PICOS, Time.SECOND / 60, false, NO_GLYPHS),
                words(instructions));
    }

    /** Runs a machine until its program has ended, which it must do within ten seconds and with no fault. */
    public static Machine finish(Machine machine) {
        while (machine.endedAtPicos().isEmpty() && machine.nowPicos() < 10 * Time.SECOND) {
            machine.runUntil(machine.nowPicos() + Time.MILLISECOND);
        }
        assertThat(machine.fault()).isEmpty();
        assertThat(machine.endedAtPicos()).isPresent();
        return machine;
    }

    private static IntStream encode(String[] parts) {
        Opcode opcode = Opcode.valueOf(parts[0]);
        int[] words = new int[parts.length];
        int registerFlags = 0;
        for (int i = 1; i < parts.length; i++) {
            List<String> keywords =
                    i <= opcode.fixed() ? opcode.operands().get(i - 1).kind().choices() : List.of();
            if (keywords.contains(parts[i])) {
                words[i] = keywords.indexOf(parts[i]);
            } else if (parts[i].startsWith("r")) {
                registerFlags |= 1 << (i - 1);
                words[i] = Integer.parseInt(parts[i].substring(1));
            } else {
                words[i] = Integer.decode(parts[i]);
            }
        }
        words[0] = Words.header(opcode, registerFlags, parts.length - 1 - opcode.fixed());
        return Arrays.stream(words);
    }
}
