import org.jspecify.annotations.NullMarked;

/** What listens to a machine and its monitor, and changes neither. It is for Flyback's own modules. */
@NullMarked
@SuppressWarnings("module") // The modules named below are compiled after this one.
module flyback.instruments {
    requires transitive flyback.machine;
    requires transitive flyback.monitor;

    exports flyback.instruments.check to
            flyback.cli,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.instruments.debug to
            flyback.cli,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.instruments.inside to
            flyback.cli,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.instruments.probe to
            flyback.cli,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
    exports flyback.instruments.view to
            flyback.cli,
            flyback.junit,
            flyback.toolchain,
            flyback.window;
}
