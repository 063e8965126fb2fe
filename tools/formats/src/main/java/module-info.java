import org.jspecify.annotations.NullMarked;

/** Readers for the files that users have. It is for Flyback's own modules. */
@NullMarked
// The modules that are exported to are compiled after this one, and metadata-extractor and jelf have no descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module flyback.formats {
    requires transitive flyback.machine;
    requires transitive java.desktop;
    requires com.drew.metadata;
    requires jelf;

    exports flyback.formats.executables to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.files to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.fonts to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.frames to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.input to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.pictures to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.signals to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.signals.circuit to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.signals.vcd to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.signals.s16 to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.signals.wav to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
    exports flyback.formats.tapes to
            flyback.cli,
            flyback.firmware,
            flyback.junit,
            flyback.toolchain;
}
