package flyback.machine.check;

import flyback.machine.isa.Opcode;
import flyback.machine.processor.Activity;
import java.util.EnumSet;
import java.util.Set;

/** Says what each instruction of the display processor is spent on. A polling loop is a wait like any other. */
final class InstructionClassifier {
    /** The most jumps and sums after a read that count as a part of the poll. An estimate of a polling loop's size. */
    private static final int POLL_INSTRUCTIONS = 16;

    private static final Set<Opcode> WAITS =
            EnumSet.of(Opcode.WAIT_VBLANK, Opcode.WAIT_ROW, Opcode.SWAP, Opcode.MODE, Opcode.DEPTH);

    private int pollLeft;

    /** It must be given every instruction, in order. */
    Activity classify(Opcode opcode) {
        Opcode.Unit unit = opcode.unit();
        if (opcode == Opcode.STATUS || unit == Opcode.Unit.INPUT) {
            pollLeft = POLL_INSTRUCTIONS;
            return Activity.WAITING;
        }
        if (unit == Opcode.Unit.SEQUENCER || unit == Opcode.Unit.ARITHMETIC) {
            boolean polling = pollLeft > 0;
            pollLeft -= polling ? 1 : 0;
            return polling ? Activity.WAITING : Activity.COMPUTING;
        }
        pollLeft = 0;
        return WAITS.contains(opcode) ? Activity.WAITING : Activity.DRAWING;
    }
}
