package flyback.toolchain.assembly;

import flyback.formats.files.TextFile;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A program for the display processor: its words, the machine that it asks for, and where its statements were written.
 */
public final class DisplayFile {
    /** The limit on a display file's length, in words (16 MB). */
    public static final int LONGEST = 1 << 22;

    private final int[] words;
    private final Settings settings;
    private final NavigableMap<Integer, Origin> origins;

    private final List<TextFile> sources;
    private final List<Path> embedded;
    private final List<String> notices;

    DisplayFile(
            int[] words,
            Settings settings,
            NavigableMap<Integer, Origin> origins,
            List<TextFile> sources,
            List<Path> embedded,
            List<String> notices) {
        this.notices = notices;
        this.embedded = embedded;
        this.sources = sources;
        this.words = words;
        this.settings = settings;
        this.origins = origins;
    }

    /** A display file with a copy of these words, and no source. */
    public static DisplayFile of(int[] words, Settings settings) {
        return new DisplayFile(words.clone(), settings, new TreeMap<>(), List.of(), List.of(), List.of());
    }

    /** A copy of the words. */
    public int[] words() {
        return words.clone();
    }

    /** The program's source file, followed by the files that it includes; empty if the source is not known. */
    public List<TextFile> sources() {
        return sources;
    }

    /** The included source files, pictures and binary files, without the program's own file. */
    public Stream<Path> included() {
        return Stream.concat(sources.stream().skip(1).map(source -> Path.of(source.name())), embedded.stream());
    }

    /** What the user should be told about its source. */
    public List<String> notices() {
        return notices;
    }

    public Settings settings() {
        return settings;
    }

    /** The statement that produced the word at an address; empty if the source is not known. */
    public Optional<Origin> originOf(int address) {
        return Optional.ofNullable(origins.floorEntry(address)).map(Map.Entry::getValue);
    }
}
