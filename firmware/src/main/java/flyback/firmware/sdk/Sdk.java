package flyback.firmware.sdk;

import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that a C program is built with. */
public final class Sdk {
    /** The name of the folder that holds them. A source file in a folder of this name is never taken for the user's. */
    public static final String FOLDER = "flyback-sdk";

    private Sdk() {}

    /**
     * Each file's bytes, by its path in the folder. Those in {@code lib} that end in .c or .S are linked with every
     * program.
     */
    public static Map<String, byte[]> files() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : TextFile.decode("files.txt", InputFiles.resource(Sdk.class, "files.txt"))
                .lines()) {
            files.put(name, InputFiles.resource(Sdk.class, name));
        }
        files.put("include/flyback/hardware.h", HardwareBindings.header().getBytes(StandardCharsets.UTF_8));
        files.put("lib/commands.S", HardwareBindings.functions().getBytes(StandardCharsets.UTF_8));
        return files;
    }
}
