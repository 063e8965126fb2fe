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
    TUBE(Format.PNG, Format.GIF, Format.APNG, Format.MP4, Format.WEBM, Format.RAW),
    SIGNAL(Format.PNG, Format.GIF, Format.APNG, Format.MP4, Format.WEBM, Format.RAW),
    GUNS(Format.PNG),
    COMPOSITE(Format.S16),
    MEMORY(Format.PNG),
    BEAM(Format.CSV, Format.SVG),
    WAVEFORM(Format.VCD);

    private final List<Format> formats;

    View(Format... formats) {
        this.formats = List.of(formats);
    }

    /** A view in one of its formats. */
    record Choice(View view, Format format) {}

    /**
     * Chooses the first view and format that agree with the options and the file's extension. Null means that the
     * option was not given.
     *
     * @throws BadInput if the view has no such format
     */
    static Choice choose(@Nullable View view, @Nullable Format format, Path file) {
        String wanted = format != null ? Names.of(format) : InputFiles.extension(file.toString());
        List<Choice> choices = (view == null ? Arrays.stream(values()) : Stream.of(view))
                .flatMap(each -> each.formats.stream().map(itsFormat -> new Choice(each, itsFormat)))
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
