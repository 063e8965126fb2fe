package flyback.toolchain.program;

import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.compiler.CompiledProgram;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;

/** Something that a machine can run. */
public sealed interface Program {
    /** What messages call it. */
    String name();

    /** The folder in which the files that it names are looked for. */
    Path folder();

    /** The machine that it asks for. */
    Settings settings();

    /** A display file, which the processor runs by itself. */
    record ForProcessor(String name, Path folder, DisplayFile file) implements Program {
        @Override
        public Settings settings() {
            return file.settings();
        }
    }

    /** Java code, which runs on the CPU. */
    record ForCpu(String name, Path folder, CompiledProgram code) implements Program {
        @Override
        public Settings settings() {
            return code.settings();
        }
    }
}
