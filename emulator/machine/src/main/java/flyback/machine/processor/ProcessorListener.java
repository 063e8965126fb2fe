package flyback.machine.processor;

import flyback.machine.processor.isa.Instruction;

/**
 * Is told, on the machine's thread, when the display processor starts and ends each instruction. Times never decrease.
 */
public interface ProcessorListener {
    /** The processor begins to fetch an instruction. It reuses the object for the next one. */
    void started(long timePicos, Instruction instruction);

    /** The instruction is done, with all of its drawing or waiting. */
    void retired(long timePicos);
}
