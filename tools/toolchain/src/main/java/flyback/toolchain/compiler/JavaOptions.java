package flyback.toolchain.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a user may say of a Java program besides where it is.
 *
 * @param classPath jars and folders of compiled classes
 * @param className the class to run, with or without its package; empty if there is to be only one
 */
public record JavaOptions(List<Path> classPath, Optional<String> className) {
    public static final JavaOptions NONE = new JavaOptions(List.of(), Optional.empty());
}
