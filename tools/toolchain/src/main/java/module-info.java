import org.jspecify.annotations.NullMarked;

/** The assembler, the disassembler, and loading and running programs. All of it is for Flyback's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module flyback.toolchain {
    requires transitive flyback.firmware;
    requires transitive flyback.instruments;
    requires java.management;
    requires jdk.compiler;

    exports flyback.toolchain.assembly to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.c to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.compiler to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.exercise to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.export to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.grading to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.phosphors to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.program to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.run to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.settings to
            flyback.cli,
            flyback.junit;
    exports flyback.toolchain.trace to
            flyback.cli,
            flyback.junit;
}
