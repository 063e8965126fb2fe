import org.jspecify.annotations.NullMarked;

/** The window. It is for Flyback's own command. */
@NullMarked
@SuppressWarnings("module") // The module named below is compiled after this one.
module flyback.window {
    requires transitive flyback.instruments;
    requires org.lwjgl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.nuklear;
    requires org.lwjgl.opengl;

    exports flyback.window to
            flyback.cli;
    exports flyback.window.app to
            flyback.cli;
    exports flyback.window.inspector to
            flyback.cli;
    exports flyback.window.lesson to
            flyback.cli;
    exports flyback.window.widgets to
            flyback.cli;
}
