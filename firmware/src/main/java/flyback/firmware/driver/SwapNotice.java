package flyback.firmware.driver;

import flyback.machine.cpu.Cpu;
import flyback.machine.processor.isa.Opcode;

/** Tells the user about a swap that goes with a {@code present}, which has already swapped by itself. */
final class SwapNotice {
    private final Cpu cpu;

    /** How often the program has swapped since its last present, counting up to 2; or -1 before the first. */
    private int swaps = -1;

    private boolean drawnSincePresent;

    SwapNotice(Cpu cpu) {
        this.cpu = cpu;
    }

    void sent(Opcode opcode) {
        drawnSincePresent |= opcode.unit() == Opcode.Unit.DRAWING;
    }

    /** A present has drawn its picture and swapped. One swap between two of them is a loop that calls both. */
    void presented() {
        if (swaps == 1) {
            tell();
        }
        swaps = 0;
        drawnSincePresent = false;
    }

    /** The program has swapped. That is right only if it has drawn a picture of its own since the present. */
    void swapped() {
        if (swaps == 0 && !drawnSincePresent) {
            tell();
        }
        swaps = swaps < 0 ? swaps : Math.min(2, swaps + 1);
    }

    private void tell() {
        cpu.note("present swaps by itself, so leave out the swap that goes with it; to draw over a picture, draw it"
                + " with sprite and then swap");
    }
}
