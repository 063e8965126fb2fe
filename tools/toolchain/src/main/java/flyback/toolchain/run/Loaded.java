package flyback.toolchain.run;

import flyback.firmware.driver.FifoGraphics;
import flyback.firmware.terminal.TekTerminal;
import flyback.graphics.DisplayProgram;
import flyback.machine.Machine;
import flyback.machine.cpu.Cpu;
import flyback.machine.cpu.riscv.RiscVHost;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A machine with a program in it, and the thread for its CPU if it has one. */
record Loaded(Machine machine, @Nullable CpuThread cpu) {
    /** Throws a {@link Refusal} if no machine has these settings. */
    static Loaded of(Program program, Settings settings, RunPolicy policy) {
        CpuThread.Reporter plain = (stack, cause) -> program.name() + ": " + cause;
        if (program instanceof Program.ForProcessor assembled) {
            return new Loaded(
                    Machine.running(settings.machine(), assembled.file().words()), null);
        }
        if (program instanceof Program.FromPipe piped) {
            Machine machine = Machine.running(settings.machine(), new int[0]);
            machine.processor().feedFrom(piped.pipe().reader(policy.live()));
            return new Loaded(machine, null);
        }
        if (program instanceof Program.Resident resident) {
            DisplayProgram code = resident.code().apply(settings);
            return withCpu(Machine.forHost(settings.machine()), cpu -> FifoGraphics.run(code, cpu), plain);
        }
        if (program instanceof Program.ForCpu java) {
            return withCpu(
                    Machine.forHost(settings.machine()),
                    cpu -> FifoGraphics.run(java.code().instantiate(java.arguments()), cpu),
                    java.code()::report);
        }
        if (program instanceof Program.ForRiscV compiled) {
            Machine machine = Machine.forHost(settings.machine());
            long cycle = settings.get(Setting.CPU_CLOCK).orElse(RiscVHost.USUAL_CYCLE_PICOS);
            compiled.code().plugInto(machine.bus(), cycle, compiled.arguments(), policy.console());
            return new Loaded(machine, null);
        }
        if (program instanceof Program.ForTerminal terminal) {
            Machine machine = Machine.forHost(settings.machine(TekTerminal.SCREEN));
            return withCpu(
                    machine,
                    cpu -> TekTerminal.run(cpu, terminal.line(), settings.baud(), policy.live(), machine.notices()),
                    plain);
        }
        return Gt40.load((Program.ForVt11) program, settings, policy, plain);
    }

    static Loaded withCpu(Machine machine, CpuThread.Task task, CpuThread.Reporter reporter) {
        return new Loaded(machine, new CpuThread(Cpu.on(machine.bus()), task, reporter));
    }
}
