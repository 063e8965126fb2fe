package flyback.cli;

import flyback.cli.console.Console;
import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.toolchain.assembly.BinaryFormat;
import flyback.toolchain.export.OutputFile;
import java.nio.file.Path;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code flyback asm}. */
@Command(name = "asm", description = "Assembles a program into a binary display file.", abbreviateSynopsis = true)
final class AsmCommand implements Runnable {
    private final Console console;

    @Mixin
    ProgramArgument program = new ProgramArgument();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.fbd",
            required = true,
            description = "The file to write, or - for standard output.")
    Path output = Path.of("-");

    AsmCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (Set.of("fba", "java").contains(InputFiles.extension(output.toString()))) {
            throw new BadInput(output + ": that is the name of a source file; a display file ends in .fbd");
        }
        byte[] binary = BinaryFormat.write(program.loadDisplayFile(console));
        try (OutputFile file = console.output(output)) {
            file.complete(out -> out.write(binary));
        }
    }
}
