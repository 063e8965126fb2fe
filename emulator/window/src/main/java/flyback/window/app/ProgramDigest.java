package flyback.window.app;

import flyback.machine.Machine;
import flyback.machine.bus.HostProbe;
import flyback.machine.processor.ProcessorListener;
import flyback.machine.processor.isa.Instruction;

/** A hash of what a machine's host has done so far: every command and every write, each with its time. */
final class ProgramDigest implements ProcessorListener {
    private final HostProbe probe;
    private long commands;

    /** Listens from now on, for as long as the machine lasts. */
    static ProgramDigest attach(Machine machine) {
        ProgramDigest digest = new ProgramDigest(machine.bus().probe());
        machine.processor().addListener(digest);
        return digest;
    }

    private ProgramDigest(HostProbe probe) {
        this.probe = probe;
    }

    /** It is never {@link DigestLog#UNKNOWN}. */
    long value() {
        return HostProbe.mix(commands, probe.writeDigest()) | 1;
    }

    @Override
    public void started(long timePicos, Instruction instruction) {
        long digest = HostProbe.mix(
                HostProbe.mix(commands, timePicos), instruction.opcode().ordinal());
        for (int i = 0; i < instruction.opcode().fixed(); i++) {
            digest = HostProbe.mix(digest, instruction.operand(i));
        }
        for (int i = 0; i < instruction.tailLength(); i++) {
            digest = HostProbe.mix(digest, instruction.tail()[i]);
        }
        commands = digest;
    }

    @Override
    public void retired(long timePicos) {
        // When a command ends follows from what has been hashed.
    }
}
