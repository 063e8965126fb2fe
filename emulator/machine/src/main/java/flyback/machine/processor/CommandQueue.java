package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;

/** The display processor's end of the command FIFO. It is used on the machine's thread only. */
public interface CommandQueue {
    /** When the oldest command reached the FIFO, in picoseconds; or {@code Time.NEVER} if the FIFO is empty. */
    long arrival();

    /** Decodes the oldest command and removes it. The FIFO must not be empty. */
    void take(Instruction into, int[] registers);
}
