package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;

/** Is told when the display processor starts and ends each instruction. Times are in picoseconds, and never go back. */
public interface ProcessorListener {
    /** The processor begins to fetch an instruction. It reuses the object for the next one. */
    void started(long time, Instruction instruction);

    /** The instruction is done, with all of its drawing or waiting. */
    void retired(long time);
}
