package flyback.firmware.driver;

import flyback.machine.cpu.Cpu;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;

/** Instructions that are kept to be sent later, or again. Each is checked as it is added. */
final class CommandList implements CommandSink {
    /** In instructions; about what a random-scan display file holds. */
    private static final int LONGEST = 500_000;

    private final List<Command> commands = new ArrayList<>();
    private final Cpu cpu;

    CommandList(Cpu cpu) {
        this.cpu = cpu;
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        if (commands.size() == LONGEST) {
            throw new Refusal("more than " + LONGEST + " calls are being kept to be drawn again; a program"
                    + " with segments keeps all that it draws until the next clear");
        }
        Depth depth = cpu.limits().depth();
        commands.add(new Command(
                cpu, opcode, Alpha.fromOperands(opcode, operands, depth), Alpha.fromTail(opcode, tail, depth)));
    }

    /** Sends every instruction in order, each attributed to the line of the program that made it. */
    void sendTo(CommandSink sink) {
        try {
            for (Command command : commands) {
                cpu.attributeTo(command.source);
                sink.send(command.opcode, command.operands, command.tail);
            }
        } finally {
            cpu.attributeTo(SourcePosition.UNKNOWN);
        }
    }

    /** The same for a sink that only looks at them, and sends nothing. */
    void readInto(CommandSink sink) {
        commands.forEach(command -> sink.send(command.opcode, command.operands, command.tail));
    }
}
