package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.signal.refusal.Names;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code render} can write, and in which formats. */
enum View {
    TUBE(Format.PNG, Format.GIF, Format.APNG, Format.RAW),
    SIGNAL(Format.PNG, Format.GIF, Format.APNG, Format.RAW),
    MEMORY(Format.PNG),
    BEAM(Format.CSV, Format.SVG),
    WAVEFORM(Format.VCD);

    private final List<Format> formats;

    View(Format... formats) {
        this.formats = List.of(formats);
    }

    /** A view in one of its formats. */
    record Choice(View view, Format format) {}

    /** Whatever was not asked for follows from the file's extension, or is the first that suits. */
    static Choice choose(@Nullable View view, @Nullable Format format, Path file) {
        String wanted = format != null ? Names.of(format) : InputFiles.extension(file.toString());
        List<Choice> choices = (view == null ? Arrays.stream(values()) : Stream.of(view))
                .flatMap(each -> each.formats.stream().map(its -> new Choice(each, its)))
                .toList();
        return choices.stream()
                .filter(choice -> wanted.isEmpty() || Names.of(choice.format()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        file + ": " + (view == null ? "render" : "the " + Names.of(view) + " view") + " writes "
                                + choices.stream()
                                        .map(choice -> "." + Names.of(choice.format()))
                                        .distinct()
                                        .collect(Collectors.joining(", "))
                                + ", not ." + wanted));
    }
}
