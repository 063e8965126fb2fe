package flyback.toolchain.program;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.InputFiles;
import flyback.firmware.files.TextFile;
import flyback.machine.naming.Names;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.assembly.BinaryFormat;
import flyback.toolchain.compiler.SourceCompiler;
import java.nio.file.Path;

/** The kinds of file that can be run. Their names are their usual extensions. */
public enum ProgramKind {
    FBA,
    FBD,
    JAVA;

    /** By the name's extension, or failing that by the first bytes; a name with no extension is taken for assembly. */
    public static ProgramKind guess(String name, byte[] bytes) {
        String extension = InputFiles.extension(name);
        for (ProgramKind kind : values()) {
            if (Names.of(kind).equals(extension)) {
                return kind;
            }
        }
        if (BinaryFormat.recognises(bytes)) {
            return FBD;
        }
        if (!extension.isEmpty()) {
            throw new BadInput(name + ": " + Names.unknown("kind of program", extension, Names.of(values()))
                    + " (--as KIND overrides the extension)");
        }
        return FBA;
    }

    public Program load(String name, byte[] bytes, Path folder) {
        return switch (this) {
            case FBA ->
                new Program.ForProcessor(name, folder, Assembler.assemble(TextFile.decode(name, bytes), folder));
            case FBD -> new Program.ForProcessor(name, folder, BinaryFormat.read(name, bytes));
            case JAVA -> new Program.ForCpu(name, folder, SourceCompiler.compile(TextFile.decode(name, bytes)));
        };
    }
}
