package flyback.cli;

import flyback.cli.console.Console;
import flyback.cli.console.ExitStatus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * macOS lets only a process's first thread open windows, and Java runs {@code main} there only if it is given an
 * option. A jar cannot ask for that option, so a command that needs a window starts Java again with it.
 */
final class FirstThread {
    private static final String OPTION = "-XstartOnFirstThread";

    /** The Java launcher sets this variable, followed by the process ID, when it was given the option. */
    private static final String STARTED = "JAVA_STARTED_ON_FIRST_THREAD_";

    /** Set in the restarted process, so that it never restarts again. */
    private static final String RESTARTED = "FLYBACK_RESTARTED";

    private FirstThread() {}

    static boolean needsRestart(String system, Map<String, String> environment, long pid, List<String> arguments) {
        List<String> words =
                arguments.stream().filter(word -> !word.equals("--debug")).toList();
        boolean opensWindow = words.isEmpty() || List.of("run", "learn").contains(words.get(0));
        return system.startsWith("Mac")
                && opensWindow
                && !environment.containsKey(STARTED + pid)
                && !environment.containsKey(RESTARTED);
    }

    /**
     * For use in place of a restart, which a debugger would not follow. The window is then opened from this JVM, by the
     * build of GLFW that hands its calls to the first thread.
     */
    static void useAsynchronousGlfw(Console console) {
        System.setProperty("org.lwjgl.glfw.libname", "glfw_async");
        console.note("if the window fails under this debugger, add " + OPTION + " to the options of the JVM");
    }

    /** The same command in a new JVM, with this JVM's options and class path. */
    static ProcessBuilder restartCommand(List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(OPTION, "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put(RESTARTED, "1");
        return builder;
    }

    /** Runs the new JVM on this process's standard streams, and returns its exit status. */
    static int restart(Console console, List<String> arguments) {
        try {
            Process child = restartCommand(arguments).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
            return child.onExit().join().exitValue();
        } catch (IOException failure) {
            console.note("on macOS the window needs 'java " + OPTION + "', and starting that failed: "
                    + failure.getMessage());
            return ExitStatus.BAD_INPUT;
        }
    }
}
