package flyback.machine.display.raster;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.RasterList;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.StatusField;

/**
 * The instructions that only read or write the video controller: its registers, its lookup table, its raster list and
 * its position. Each acts at one moment, and leaves the processor nothing to wait for.
 */
final class ControllerInstructions {
    private final VideoController controller;
    private final HiddenPageNotice hiddenPage;

    ControllerInstructions(VideoController controller, HiddenPageNotice hiddenPage) {
        this.controller = controller;
        this.hiddenPage = hiddenPage;
    }

    /** Carries one out at a time, in picoseconds. Its operands have been checked. */
    void execute(Instruction instruction, int[] registers, long time) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        RasterList list = controller.rasterList();
        switch (instruction.opcode()) {
            case EYE -> writeRegister(time, VideoRegister.EYE, a);
            case LUT -> controller.writeTable(time, a, b);
            case READ_LUT -> {
                controller.catchUp(time);
                registers[a] = controller.table().entry(b);
            }
            case VIDEO -> writeRegister(time, instruction.choice(0, Choices.VIDEO_REGISTERS), b);
            case STATUS -> registers[a] = status(instruction.choice(1, Choices.STATUS_FIELDS), time);
            case FORMAT -> controller.writeFormat(time, instruction.choice(0, Choices.ENCODINGS));
            case LIST_BEGIN -> list.begin();
            case LIST_WAIT -> list.addWait(a, RasterList.BLANKING);
            case LIST_WAIT_DOT -> list.addWait(a, b);
            case LIST_LUT -> list.addTableWrite(a, b);
            case LIST_VIDEO -> {
                VideoRegister register = instruction.choice(0, Choices.VIDEO_REGISTERS);
                hiddenPage.registerWritten(register);
                list.addRegisterWrite(register, b);
            }
            case LIST_END -> controller.endRasterList(time);
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    /** Writes a register, for the processor or for a host. */
    void writeRegister(long time, VideoRegister register, int value) {
        hiddenPage.registerWritten(register);
        controller.write(time, register, value);
    }

    private int status(StatusField field, long time) {
        ScanTiming timing = controller.timing();
        long dot = timing.dotDuring(time);
        return switch (field) {
            case X -> timing.column(dot);
            case Y -> timing.row(dot);
            case FIELD -> timing.field(dot);
            case BLANKING -> (timing.horizontalBlanking(dot) ? 1 : 0) | (timing.verticalBlanking(dot) ? 2 : 0);
            case REFRESH -> 0;
            case FRAME -> (int) timing.frameOf(dot);
            case WIDTH -> controller.memory().layout().width();
            case HEIGHT -> controller.memory().layout().height();
        };
    }
}
