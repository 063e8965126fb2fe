package flyback.firmware.driver;

import flyback.machine.processor.isa.Opcode;

/** Receives instructions for the display processor, on the CPU's thread. */
interface CommandSink {
    int[] NONE = {};

    /** Takes one instruction. The tail holds its points, values or characters, and is {@link #NONE} if it has none. */
    void send(Opcode opcode, int[] operands, int[] tail);

    default void send(Opcode opcode, int... operands) {
        send(opcode, operands, NONE);
    }
}
