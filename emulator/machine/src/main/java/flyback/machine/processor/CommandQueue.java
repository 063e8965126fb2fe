package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;

/** The processor's end of the command FIFO. */
public interface CommandQueue {
    /** When the oldest command reached the FIFO, or {@code Time.NEVER} if there is none. */
    long arrival();

    /** Decodes the oldest command and takes it out. */
    void take(Instruction into, int[] registers);
}
