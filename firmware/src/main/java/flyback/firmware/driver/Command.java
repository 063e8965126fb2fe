package flyback.firmware.driver;

import flyback.machine.cpu.Cpu;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.OperandRules;

/** An instruction that is kept to be sent later. It has its own copies of the arrays, which callers may reuse. */
final class Command {
    final Opcode opcode;
    final int[] operands;
    final int[] tail;

    /** The line of the program that made it; unknown unless an instrument is tracing lines. */
    final SourcePosition source;

    /** Throws a {@code Refusal} if the processor would refuse the instruction in its present mode. */
    Command(Cpu cpu, Opcode opcode, int[] operands, int[] tail) {
        OperandRules.check(opcode, operands, tail, tail.length, cpu.limits());
        this.opcode = opcode;
        this.operands = operands.clone();
        this.tail = tail.length == 0 ? CommandSink.NONE : tail.clone();
        source = cpu.source();
    }
}
