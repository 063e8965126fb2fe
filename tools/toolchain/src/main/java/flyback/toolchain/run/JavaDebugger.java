package flyback.toolchain.run;

import java.lang.management.ManagementFactory;
import java.util.List;

/** Tells whether a Java debugger may be attached to this JVM. It can be only if the JVM was started with its agent. */
public final class JavaDebugger {
    private static final boolean PRESENT =
            isAmong(ManagementFactory.getRuntimeMXBean().getInputArguments());

    private JavaDebugger() {}

    public static boolean isPresent() {
        return PRESENT;
    }

    private static boolean isAmong(List<String> jvmOptions) {
        return jvmOptions.stream().anyMatch(option -> option.matches("-(agentlib:|agentpath:[^=]*|Xrun)jdwp\\b.*"));
    }
}
