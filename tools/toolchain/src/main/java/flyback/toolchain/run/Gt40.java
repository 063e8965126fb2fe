package flyback.toolchain.run;

import flyback.firmware.terminal.Vt11Copy;
import flyback.formats.files.BadInput;
import flyback.formats.tapes.CoreImage;
import flyback.formats.tapes.Vt11File;
import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.machine.MachineSpec;
import flyback.machine.cpu.pdp11.Pdp11;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Vt11Decoder;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.signal.refusal.Refusal;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.util.OptionalInt;

/**
 * Builds the machine for one of the GT40's files: with its CPU if that has somewhere to start, and otherwise without.
 */
final class Gt40 {
    private Gt40() {}

    /** Throws a {@link Refusal} if the settings do not suit the file. */
    static Loaded load(Program.ForVt11 program, Settings settings, RunPolicy policy, CpuThread.Reporter reporter) {
        MachineSpec spec = settings.machine(Vt11Decoder.SCREEN);
        OptionalInt start = settings.optionalInt(Setting.START);
        OptionalInt asked = settings.optionalInt(Setting.GO);
        if (start.isPresent() && asked.isPresent()) {
            throw new Refusal("--start shows a display file with no CPU, and --go starts the CPU; give one of them");
        }
        if (start.isPresent()) {
            return displayAlone(spec, program.loader().apply(start), reporter);
        }
        CoreImage image = program.image().apply(asked);
        OptionalInt go = asked.isPresent() ? asked : image.go();
        if (go.isPresent() && spec.kind() == DisplayKind.VECTOR) {
            return new Loaded(whole(spec, image.memory(), go.getAsInt(), settings, policy), null);
        }
        Vt11File file =
                go.isPresent() ? withoutItsCpu(program) : program.loader().apply(start);
        Loaded loaded = displayAlone(spec, file, reporter);
        if (go.isPresent()) {
            loaded.machine()
                    .notices()
                    .note("the PDP-11 runs only with --display vector, so this is its display file as it was loaded");
        } else if (hasCode(file)) {
            loaded.machine()
                    .notices()
                    .note("the file has code but no start address, so the PDP-11 does not run and this is shown as a"
                            + " display file; name the first instruction in source, as in .END START, or give its"
                            + " octal address with --go");
        } else if (settings.get(Setting.SWITCHES).isPresent()) {
            loaded.machine()
                    .notices()
                    .note("the file has no start address, so no CPU reads the switches; --go gives one");
        }
        return loaded;
    }

    /** A display file begins with a command, which has bit 15 set. Most instructions do not have it. */
    private static boolean hasCode(Vt11File file) {
        return file.memory().word(file.start()) < 0100000
                || Vt11File.startInCode(file.memory()).isPresent();
    }

    /** The file has been read as a program already, so all that can fail is the search for its display file. */
    private static Vt11File withoutItsCpu(Program.ForVt11 program) {
        try {
            return program.loader().apply(OptionalInt.empty());
        } catch (BadInput notFound) {
            throw new BadInput(program.name() + ": the PDP-11 runs only with --display vector; to show the display file"
                    + " alone, give its octal address with --start");
        }
    }

    private static Machine whole(MachineSpec spec, Vt11Memory memory, int go, Settings settings, RunPolicy policy) {
        if (!memory.isLoaded(go)) {
            throw new Refusal("nothing is loaded at the start address " + Integer.toOctalString(go));
        }
        Machine machine = Machine.gt40(spec, new Core(memory));
        Pdp11.plugInto(
                machine.bus(),
                machine.notices(),
                go,
                settings.get(Setting.SWITCHES).orElse(0),
                policy.console());
        return machine;
    }

    private static Loaded displayAlone(MachineSpec spec, Vt11File file, CpuThread.Reporter reporter) {
        return spec.kind() == DisplayKind.VECTOR
                ? new Loaded(Machine.withVt11(spec, file.memory(), file.start()), null)
                : Loaded.withCpu(Machine.forHost(spec), cpu -> Vt11Copy.run(cpu, file), reporter);
    }
}
