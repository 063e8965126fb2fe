import org.jspecify.annotations.NullMarked;

/**
 * What runs on the CPU side. Display programs use {@code flyback.graphics} and {@code flyback.gks}; the rest is for
 * Flyback's own modules.
 */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module flyback.firmware {
    requires transitive flyback.machine;
    requires transitive flyback.formats;

    exports flyback.firmware.sdk to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.launch to
            flyback.cli;
    exports flyback.graphics;
    exports flyback.gks;
    exports flyback.firmware.driver to
            flyback.cli,
            flyback.junit,
            flyback.toolchain;
    exports flyback.firmware.fonts to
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

    uses flyback.firmware.launch.WindowLauncher;
}
