import org.jspecify.annotations.NullMarked;

/** Everything from the socket to the observer. It sees only the signal, and is for Flyback's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module flyback.monitor {
    requires transitive flyback.signal;
    requires transitive org.joml;

    exports flyback.monitor.decoder to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.gaze to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.input to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.light to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.observer to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.optics to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.panel to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.sync to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.tube to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.monitor.wall to
            flyback.cli,
            flyback.instruments,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
}
