package flyback.firmware.driver;

import flyback.machine.processor.isa.Opcode;

/** Takes instructions for the display processor. */
interface CommandSink {
    int[] NONE = {};

    void send(Opcode opcode, int[] operands, int[] tail);

    default void send(Opcode opcode, int... operands) {
        send(opcode, operands, NONE);
    }
}
