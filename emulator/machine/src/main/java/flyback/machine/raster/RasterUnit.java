package flyback.machine.raster;

import flyback.hardware.Encoding;
import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.isa.Instruction;
import flyback.machine.isa.Opcode;
import flyback.machine.isa.StatusField;
import flyback.machine.memory.Depth;
import flyback.machine.processor.DisplayUnit;
import flyback.machine.scan.BitmapFont;
import flyback.machine.video.RasterList;
import flyback.machine.video.ScanTiming;
import flyback.machine.video.VideoController;
import flyback.machine.video.VideoMode;
import flyback.machine.video.VideoModes;
import java.util.List;

/**
 * The raster display as the processor sees it: a scan converter in front of video memory, and the controller's
 * registers.
 */
public final class RasterUnit implements DisplayUnit {
    private static final List<VideoRegister> REGISTERS = List.of(VideoRegister.values());
    private static final List<Encoding> ENCODINGS = List.of(Encoding.values());
    private static final List<StatusField> STATUS_FIELDS = List.of(StatusField.values());

    /** What remains to be done when a wait is over. */
    private enum Wait {
        NONE,
        PLAIN,
        THEN_SWAP,
        THEN_NEW_MODE
    }

    private final VideoController controller;
    private final BitmapFont font;
    private final AccessQueue queue;
    private ScanConverter converter;
    private Wait wait = Wait.NONE;
    private long wake;

    public RasterUnit(VideoController controller, BitmapFont font, long cycle) {
        this.controller = controller;
        this.font = font;
        queue = new AccessQueue(controller, cycle);
        converter = new ScanConverter(controller, font, queue);
    }

    public int drawingPage() {
        return converter.page();
    }

    @Override
    public void begin(Instruction instruction, int[] registers, long time) {
        instruction.check(controller.memory().layout());
        switch (instruction.opcode().unit()) {
            case DRAWING -> converter.draw(instruction, registers);
            case ATTRIBUTE -> {
                if (instruction.opcode() == Opcode.COLOR_RGB) {
                    controller.catchUp(time);
                }
                converter.setAttribute(instruction);
            }
            default -> control(instruction, registers, time);
        }
    }

    @Override
    public long resume(long time, long limit) {
        if (wait == Wait.NONE) {
            return queue.drain(time, limit);
        }
        if (time < wake) {
            return wake;
        }
        if (wait == Wait.THEN_SWAP) {
            swap(time);
        } else if (wait == Wait.THEN_NEW_MODE) {
            controller.catchUp(time);
            converter = new ScanConverter(controller, font, queue);
        }
        wait = Wait.NONE;
        return time;
    }

    @Override
    public boolean busy() {
        return wait != Wait.NONE || !queue.isEmpty();
    }

    private void control(Instruction instruction, int[] registers, long time) {
        int a = instruction.operand(0);
        int b = instruction.operand(1);
        ScanTiming timing = controller.timing();
        RasterList list = controller.rasterList();
        switch (instruction.opcode()) {
            case WAIT_VBLANK -> waitUntil(timing.verticalBlankingAfter(time), Wait.PLAIN);
            case WAIT_ROW -> waitUntil(timing.rowAfter(time, a), Wait.PLAIN);
            case SWAP -> waitUntil(timing.verticalBlankingAfter(time), Wait.THEN_SWAP);
            case SWAP_NOW -> swap(time);
            case LUT -> controller.writeTable(time, a, b);
            case READ_LUT -> {
                controller.catchUp(time);
                registers[a] = controller.table().entry(b);
            }
            case VIDEO -> controller.write(time, instruction.choice(0, REGISTERS), b);
            case STATUS ->
                registers[a] = status(instruction.choice(1, STATUS_FIELDS), timing.status(timing.dotDuring(time)));
            case MODE ->
                change(
                        time,
                        VideoModes.parse(instruction.text()),
                        controller.board().depth());
            case DEPTH -> change(time, timing.mode(), Depth.of(a));
            case FORMAT -> controller.writeFormat(time, instruction.choice(0, ENCODINGS));
            case LIST_BEGIN -> list.begin();
            case LIST_WAIT -> list.addWait(a, RasterList.BLANKING);
            case LIST_WAIT_DOT -> list.addWait(a, b);
            case LIST_LUT -> list.addTableWrite(a, b);
            case LIST_VIDEO -> list.addRegisterWrite(instruction.choice(0, REGISTERS), b);
            case LIST_END -> controller.endRasterList(time);
            default -> throw new AssertionError(instruction.opcode());
        }
    }

    private int status(StatusField field, ScanStatus status) {
        return switch (field) {
            case X -> status.x();
            case Y -> status.y();
            case FIELD -> status.field();
            case BLANKING -> (status.horizontalBlanking() ? 1 : 0) | (status.verticalBlanking() ? 2 : 0);
            case FRAME -> (int) status.frame();
            case WIDTH -> controller.memory().layout().width();
            case HEIGHT -> controller.memory().layout().height();
        };
    }

    private void change(long time, VideoMode mode, Depth depth) {
        // The old mode has all of its last picosecond.
        waitUntil(controller.change(time, mode, depth) + 1, Wait.THEN_NEW_MODE);
    }

    private void waitUntil(long time, Wait then) {
        wake = time;
        wait = then;
    }

    /** Shows the drawing page and goes on to the next. From the off-screen page, drawing goes to page 0. */
    private void swap(long time) {
        int drawn = converter.page();
        controller.write(time, VideoRegister.PAGE, drawn);
        converter.drawOn(drawn + 1 < controller.memory().layout().pages() ? drawn + 1 : 0);
    }
}
