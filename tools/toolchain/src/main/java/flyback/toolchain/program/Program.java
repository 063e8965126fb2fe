package flyback.toolchain.program;

import flyback.formats.files.BadInput;
import flyback.formats.files.Feed;
import flyback.formats.signals.OutsideSignal;
import flyback.formats.tapes.CoreImage;
import flyback.formats.tapes.Vt11File;
import flyback.graphics.DisplayProgram;
import flyback.hardware.DisplayKind;
import flyback.signal.refusal.Names;
import flyback.toolchain.assembly.AssemblyPipe;
import flyback.toolchain.assembly.DisplayFile;
import flyback.toolchain.c.RiscVProgram;
import flyback.toolchain.compiler.CompiledProgram;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** Something that a machine can run, or a signal that takes the place of a machine. */
public sealed interface Program {
    /** What messages call it. */
    String name();

    /** The machine that it asks for. */
    Settings settings();

    /** Whether it is a stream, which is run to its end however long that takes. */
    default boolean isStream() {
        return false;
    }

    /** What the user should be told about its file, such as the parts that are not shown. */
    default List<String> notices() {
        return List.of();
    }

    /** The same program with these arguments. Throws {@link BadInput} if there are some and it cannot take them. */
    default Program withArguments(List<String> arguments) {
        if (this instanceof ForRiscV compiled) {
            return new ForRiscV(name(), compiled.code(), List.copyOf(arguments));
        }
        if (arguments.isEmpty()) {
            return this;
        }
        if (this instanceof ForCpu java) {
            java.code().requireTakes(arguments);
            return new ForCpu(java.code(), List.copyOf(arguments));
        }
        throw new BadInput(name() + ": only a Java or C program, or an .elf, takes arguments");
    }

    /** A display file, which the processor runs by itself. The files that it names are looked for in a folder. */
    record ForProcessor(String name, Path folder, DisplayFile file) implements Program {
        @Override
        public Settings settings() {
            return file.settings().foundIn(folder);
        }

        @Override
        public List<String> notices() {
            return file.notices();
        }
    }

    /** Java code, which runs on the CPU. */
    record ForCpu(CompiledProgram code, List<String> arguments) implements Program {
        public ForCpu(CompiledProgram code) {
            this(code, List.of());
        }

        @Override
        public String name() {
            return code.name();
        }

        @Override
        public List<String> notices() {
            return code.notices();
        }

        @Override
        public Settings settings() {
            return code.settings();
        }
    }

    /** C or an ELF file, which runs on the RISC-V CPU. Its arguments do not include its name. */
    record ForRiscV(String name, RiscVProgram code, List<String> arguments) implements Program {
        @Override
        public Settings settings() {
            return code.settings();
        }

        @Override
        public List<String> notices() {
            return code.notices();
        }
    }

    /** Assembly that is run as it arrives. */
    record FromPipe(String name, AssemblyPipe pipe) implements Program {
        @Override
        public Settings settings() {
            return pipe.settings();
        }

        @Override
        public List<String> notices() {
            return pipe.notices();
        }
    }

    /** Java code that is loaded already, such as a viewer for a file. It is made for the settings of each run. */
    record Resident(
            String name,
            Settings settings,
            Function<Settings, DisplayProgram> code,
            List<String> notices,
            boolean isStream)
            implements Program {
        /** One that is not a stream. */
        public Resident(String name, Settings settings, Function<Settings, DisplayProgram> code, List<String> notices) {
            this(name, settings, code, notices, false);
        }
        /** With nothing to tell the user. */
        public Resident(String name, Settings settings, Function<Settings, DisplayProgram> code) {
            this(name, settings, code, List.of());
        }
    }

    /** Bytes for the Tektronix terminal. */
    record ForTerminal(String name, Feed line) implements Program {
        @Override
        public Settings settings() {
            return Settings.NONE.with(Setting.DISPLAY, "storage").with(Setting.MODE, "xga");
        }

        @Override
        public boolean isStream() {
            return true;
        }
    }

    /**
     * A file for the GT40: a display file, or a program for its CPU. Where it is loaded may depend on the address that
     * is asked for.
     *
     * @param loader reads it as a display file, given any {@code --start}
     * @param image reads it as a program, given any {@code --go}
     */
    record ForVt11(
            String name,
            Function<OptionalInt, Vt11File> loader,
            Function<OptionalInt, CoreImage> image,
            List<String> notices)
            implements Program {
        @Override
        public Settings settings() {
            return Settings.NONE
                    .with(Setting.DISPLAY, "vector")
                    .with(Setting.MODE, "xga")
                    .with(Setting.PHOSPHOR, "P39");
        }
    }

    /** A signal from outside. It drives the monitor itself, so it runs with no machine. */
    record Outside(String name, DisplayKind display, Opener opener) implements Program {
        /** Starts the signal from its beginning. */
        public interface Opener {
            /**
             * Throws {@link BadInput} or {@link Refusal} if the input or the settings will not do.
             *
             * @param live as for {@link Feed#stream}
             */
            Opened open(Settings settings, boolean live);
        }

        /** A signal, and the settings that follow from what it has turned out to be. The options override those. */
        public record Opened(OutsideSignal signal, Settings found) {}

        @Override
        public Settings settings() {
            return Settings.NONE.with(Setting.DISPLAY, Names.of(display));
        }

        @Override
        public boolean isStream() {
            return true;
        }
    }
}
