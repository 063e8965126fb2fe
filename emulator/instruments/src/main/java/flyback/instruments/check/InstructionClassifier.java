package flyback.instruments.check;

import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.Opcode;
import java.util.EnumSet;
import java.util.Set;

/**
 * Says what each instruction of the display processor is spent on. A polling loop is a wait like any other. It is known
 * by reads of the status or of an input device that follow each other with little but jumps between them.
 */
final class InstructionClassifier {
    /** The most sums, and the most instructions, between two reads of a poll. Estimates: a mask, a count and tests. */
    private static final int POLL_SUMS = 2;

    private static final int POLL_INSTRUCTIONS = 16;

    private static final Set<Opcode> WAITS =
            EnumSet.of(Opcode.WAIT_VBLANK, Opcode.WAIT_ROW, Opcode.SWAP, Opcode.MODE, Opcode.DEPTH);

    /** How many more of each may come before the next read, or less than 0 if there have been too many. */
    private int sumsLeft = -1;

    private int instructionsLeft;
    private boolean polling;

    /** It must be given every instruction, in order. */
    Activity classify(Opcode opcode) {
        Opcode.Unit unit = opcode.unit();
        if (opcode == Opcode.STATUS || opcode == Opcode.POINTER_HEAD || unit == Opcode.Unit.INPUT) {
            polling = sumsLeft >= 0;
            sumsLeft = POLL_SUMS;
            instructionsLeft = POLL_INSTRUCTIONS;
        } else if (unit == Opcode.Unit.SEQUENCER || unit == Opcode.Unit.ARITHMETIC) {
            if (sumsLeft >= 0) {
                sumsLeft = instructionsLeft-- == 0 ? -1 : sumsLeft - (unit == Opcode.Unit.ARITHMETIC ? 1 : 0);
            }
        } else {
            sumsLeft = -1;
            return WAITS.contains(opcode) ? Activity.WAITING : Activity.DRAWING;
        }
        return polling && sumsLeft >= 0 ? Activity.WAITING : Activity.COMPUTING;
    }
}
