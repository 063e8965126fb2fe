package flyback.machine.cpu.pdp11;

import flyback.machine.bus.Vt11Port;
import flyback.machine.display.vector.vt11.Octal;

/** Words for a trap or an interrupt that has led straight to a HALT. Vectors are in octal, and are DEC's. */
final class UnhandledVector {
    private UnhandledVector() {}

    /** Names the vector, what uses it, and the address of the instruction or the display word that caused it. */
    static String describe(Processor.Entry entry, Vt11Port vt11) {
        String at = Octal.word(entry.instruction());
        String item = Octal.word(vt11.itemAddress());
        String cause =
                switch (entry.vector()) {
                    case 04 ->
                        "a bus error at " + at
                                + " (an odd or missing address, a jump to a register, or a push below 400)";
                    case 010 -> "a reserved instruction at " + at;
                    case 014 -> "a BPT or a trace trap at " + at;
                    case 020 -> "an IOT at " + at;
                    case 030 -> "an EMT at " + at;
                    case 034 -> "a TRAP at " + at;
                    case 060 -> "the keyboard's interrupt, after the instruction at " + at;
                    case 064 -> "the console's interrupt, after the instruction at " + at;
                    case 0100 -> "the line clock's interrupt, after the instruction at " + at;
                    case 0300, 0304 -> "the DL11's interrupt, after the instruction at " + at;
                    case 0320 -> "the VT11's stop interrupt, from the word at " + item;
                    case 0324 -> "the light pen's interrupt, from the word at " + item;
                    case 0330 -> timeOut(vt11);
                    default -> "an interrupt after the instruction at " + at;
                };
        return "nothing handles vector " + Integer.toOctalString(entry.vector()) + ", " + cause;
    }

    /** A time-out stops the VT11, so its program counter is still where that happened. */
    private static String timeOut(Vt11Port vt11) {
        int counter = vt11.read(Vt11Port.Register.DPC);
        if (counter < vt11.core().bytes()) {
            return "the VT11's time-out, from a code of 40 or more while shifted out, at "
                    + Octal.word(vt11.itemAddress());
        }
        return "the VT11's time-out, from a fetch at " + Octal.word(counter) + ", beyond core; "
                + (counter == vt11.core().bytes()
                        ? "end the display file with a jump or a stop"
                        : "check the display file's jumps and the address moved to 172000, as in MOV #FILE,@#172000");
    }
}
