import org.jspecify.annotations.NullMarked;

/**
 * What runs on the CPU side. Display programs use {@code flyback.graphics} and {@code flyback.gks}; the rest is for
 * Flyback's own modules.
 */
@NullMarked
// The modules that are exported to are compiled after this one, and metadata-extractor has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module flyback.firmware {
    requires transitive flyback.machine;
    requires transitive java.desktop;
    requires com.drew.metadata;

    exports flyback.graphics;
    exports flyback.gks;
    exports flyback.firmware.driver to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.files to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.fonts to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.input to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.pictures to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.terminal to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.viewers to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
}
