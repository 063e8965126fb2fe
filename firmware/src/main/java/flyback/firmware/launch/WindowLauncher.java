package flyback.firmware.launch;

/** Opens a program in the window. The command provides it as a service, since firmware cannot depend on the command. */
public interface WindowLauncher {
    /** Runs a program's class with the options of {@code flyback run}, and then ends the JVM. */
    void launch(Class<?> program, String... options);
}
