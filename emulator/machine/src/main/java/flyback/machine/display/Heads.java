package flyback.machine.display;

import flyback.machine.diagnostics.Notices;
import flyback.machine.input.InputDevices;
import flyback.machine.processor.DisplayUnit;
import flyback.machine.processor.isa.DrawingLimits;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import java.util.List;

/**
 * A machine's displays, and the latch that selects one. The processor's instructions and a host's accesses go to the
 * selected head. Most machines have one. Two are rasters that start in the same mode, and so scan in step.
 */
public final class Heads implements DisplayUnit {
    /** The most that a machine can have. */
    public static final int MOST = 2;

    /** One display, with the test points that listen to it alone. */
    public record Head(Display display, TestPoints testPoints) {}

    private final List<Head> all;
    private final InputDevices input;
    private final Notices notices;
    private final LateEyeNotice lateEye;
    private int number;
    private Display selected;

    /** Whether the instruction in hand is one that was done here, and not by a display. */
    private boolean own;

    /** Head 0 is selected at first. */
    public Heads(List<Head> all, InputDevices input, Notices notices) {
        this.all = all;
        this.input = input;
        this.notices = notices;
        lateEye = new LateEyeNotice(notices);
        selected = all.get(0).display();
    }

    /** In order of their numbers. Any thread may ask. */
    public List<Head> all() {
        return all;
    }

    public int selectedNumber() {
        return number;
    }

    public Head selected() {
        return all.get(number);
    }

    /** Catches every head up, and sends each output all of its signal so far. */
    public void runUntil(long timePicos) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).display().runUntil(timePicos);
        }
    }

    @Override
    public void begin(Instruction instruction, int[] registers, long time, long limit) {
        Opcode opcode = instruction.opcode();
        own = opcode == Opcode.HEAD || opcode == Opcode.POINTER_HEAD;
        if (opcode == Opcode.HEAD) {
            instruction.check(limits());
            select(instruction, time);
        } else if (opcode == Opcode.POINTER_HEAD) {
            registers[instruction.operand(0)] = input.at(time).pointerHead();
        } else {
            lateEye.begins(instruction, selected);
            selected.begin(instruction, registers, time, limit);
            if (all.size() > 1 && (opcode == Opcode.MODE || opcode == Opcode.DEPTH)) {

                all.get(1 - number).display().raster().orElseThrow().changeMode(instruction, time);
            }
        }
    }

    @Override
    public long resume(long time, long limit) {
        return selected.resume(time, limit);
    }

    @Override
    public boolean beginNextPass(long time) {
        own = false;
        return selected.beginNextPass(time);
    }

    @Override
    public void catchUp(long time) {
        for (int i = 0; i < all.size(); i++) {
            all.get(i).display().catchUp(time);
        }
    }

    @Override
    public DrawingLimits limits() {
        return selected.limits();
    }

    @Override
    public boolean busy() {
        return !own && selected.busy();
    }

    private void select(Instruction instruction, long time) {
        int wanted = instruction.operand(0);
        if (wanted >= all.size()) {
            notices.note(
                    instruction.source(),
                    "this machine has one head, so everything is drawn on that; "
                            + (selected.hasPixels()
                                    ? "the setting 'heads 2' fits a second"
                                    : "only a raster can have two"));
        } else if (wanted != number) {
            Display next = all.get(wanted).display();
            next.raster()
                    .orElseThrow()
                    .takeOver(
                            selected.raster().orElseThrow().attributes(),
                            selected.limits().depth(),
                            time);
            number = wanted;
            selected = next;
        }
    }
}
