package flyback.cli;

import flyback.cli.console.Console;
import flyback.toolchain.assembly.Disassembler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code flyback disasm}. */
@Command(
        name = "disasm",
        description = "Prints a display file as source that assembles to the same words.",
        abbreviateSynopsis = true)
final class DisasmCommand implements Runnable {
    private final Console console;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    DisasmCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        console.out().print(Disassembler.disassemble(program.loadDisplayFile(console)));
        console.out().flush();
    }
}
