package flyback.toolchain.exercise;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.ShownRun;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.DisplayTap;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.xy.Stroke;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes which instructions the display executes, and counts the pixels that are written. It ignores all else. */
final class UsageTap implements DisplayTap {
    private final Map<Opcode, SourcePosition> executed = new LinkedHashMap<>();
    private long written;
    private SourcePosition lastBusWrite = SourcePosition.UNKNOWN;
    private @Nullable SourcePosition directWrite;

    /** Where each instruction was first used, in the order of those uses. */
    Map<Opcode, SourcePosition> executed() {
        return new LinkedHashMap<>(executed);
    }

    /** Where a CPU first wrote to video memory itself, if it has. */
    Optional<SourcePosition> directWrite() {
        return Optional.ofNullable(directWrite);
    }

    /** How many pixels have been written since the last call. */
    long takeWritten() {
        long taken = written;
        written = 0;
        return taken;
    }

    @Override
    public void began(long timePicos, Instruction instruction, SourcePosition source) {
        executed.putIfAbsent(instruction.opcode(), source);
    }

    @Override
    public void stored(PixelRun run) {
        written += run.count();
        if (directWrite == null && run.byHost()) {
            directWrite = lastBusWrite;
        }
    }

    @Override
    public void busWrite(long timePicos, SourcePosition source) {
        lastBusWrite = source;
    }

    @Override
    public void busRead(long timePicos, int address, int count) {}

    @Override
    public void stroke(Stroke stroke) {}

    @Override
    public void fetched(int from, int to, int[] addresses) {}

    @Override
    public void snow(int from, int to, int value) {}

    @Override
    public void shown(ShownRun run) {}

    @Override
    public void lineEnded(long firstDot, int scan, int[] values, int[] drives) {}

    @Override
    public void fieldEnded(long nextDot) {}

    @Override
    public void tableWritten(long timePicos, int index, int rgb, boolean changed, boolean byRasterList) {}

    @Override
    public void registerWritten(long timePicos, VideoRegister register, int value, boolean byRasterList) {}

    @Override
    public void linearWritten(long timePicos, LinearRegister register, int value) {}

    @Override
    public void paletteWritten(long timePicos, AttributePalette before, AttributePalette after) {}
}
