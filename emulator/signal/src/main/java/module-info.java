import org.jspecify.annotations.NullMarked;

/** Time, and what travels on a cable. It is for Flyback's own modules, and knows none of them. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module flyback.signal {
    requires transitive org.jspecify;

    exports flyback.signal.cable to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
    exports flyback.signal.composite to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
    exports flyback.signal.picture to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
    exports flyback.signal.refusal to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
    exports flyback.signal.time to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
    exports flyback.signal.video to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
    exports flyback.signal.xy to
            flyback.cli,
            flyback.firmware,
            flyback.formats,
            flyback.instruments,
            flyback.junit,
            flyback.machine,
            flyback.monitor,
            flyback.toolchain,
            flyback.window;
}
