package flyback.cli;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.InputFiles;
import flyback.machine.naming.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code render} can write, and the file extensions that go with each. */
enum View {
    TUBE("png"),
    SIGNAL("png"),
    MEMORY("png"),
    WAVEFORM("vcd");

    private final List<String> extensions;

    View(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The view that was asked for, or else the first that the file's extension suits. */
    static View choose(@Nullable View asked, Path file) {
        String extension = InputFiles.extension(file.toString());
        List<View> candidates = asked == null ? List.of(values()) : List.of(asked);
        return candidates.stream()
                .filter(view -> extension.isEmpty() || view.extensions.contains(extension))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        file + ": " + (asked == null ? "render" : "the " + Names.of(asked) + " view") + " writes "
                                + candidates.stream()
                                        .flatMap(view -> view.extensions.stream())
                                        .distinct()
                                        .map(name -> "." + name)
                                        .collect(Collectors.joining(" or "))
                                + ", not ." + extension));
    }
}
