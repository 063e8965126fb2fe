package flyback.toolchain.assembly;

import flyback.formats.files.Feed;
import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import flyback.machine.processor.WordSource;
import flyback.toolchain.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Assembles statements as they arrive on a stream. A statement that refers to a later label is held back until the
 * label arrives, and so are all that follow it. Any number of machines can read the words, all on one thread.
 */
public final class AssemblyPipe {
    private static final int[] NONE_YET = {};

    private final String name;
    private final Feed feed;
    private final Path folder;
    private final Assembler assembler;
    private final List<String> lines = new ArrayList<>();
    private final List<int[]> parts = new ArrayList<>();
    private int lineStart;
    private int scanned;
    private boolean ended;
    private boolean paced;

    /** Blocks until the first instruction or the end of the stream, so that all the settings are known. */
    public AssemblyPipe(String name, Feed feed, Path folder) {
        this.name = name;
        this.feed = feed;
        this.folder = folder;
        assembler = new Assembler(folder);
        while (!ended && !assembler.hasWords()) {
            readLine(true);
        }
        assembler.closeSettings();
    }

    /**
     * Whether the feed can be split into lines before decoding, which UTF-16 and UTF-32 cannot. Waits for two bytes.
     */
    public static boolean canRead(Feed feed) {
        return feed.at(0, true) < 0xFE && feed.at(0, true) != 0 && feed.at(1, true) != 0;
    }

    public Settings settings() {
        return assembler.settings();
    }

    /** The source lines read so far. This is the pipe's own list, which grows; callers must not change it. */
    public List<String> lines() {
        return lines;
    }

    public Optional<Origin> originOf(int address) {
        return assembler.originOf(address);
    }

    /** Whether anything but blanks and comments has arrived after the lines read so far. It does not block. */
    public boolean hasUnreadStatements() {
        boolean inComment = false;
        int position = lineStart;
        for (int next = feed.at(position, false); next >= 0; next = feed.at(++position, false)) {
            inComment = next == ';' || (inComment && next != '\n' && next != '\r');
            if (!inComment && !Character.isWhitespace(next)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A new reader of the words, from the first.
     *
     * @param live whether to return no words when input is late; otherwise the reader blocks, so that the input's
     *     timing cannot affect the run
     */
    public WordSource reader(boolean live) {
        return new WordSource() {
            private int next;

            @Override
            public int @Nullable [] next() {
                while (next == parts.size() && !ended) {
                    if (!readLine(!live)) {
                        return NONE_YET;
                    }
                }
                return next < parts.size() ? parts.get(next++) : null;
            }

            @Override
            public boolean paced() {
                return paced;
            }
        };
    }

    /** Assembles the next line, or returns false if it has not all arrived. An error in the line ends the pipe. */
    private boolean readLine(boolean wait) {
        int next = feed.at(scanned, wait);
        while (next >= 0 && next != '\n' && next != '\r') {
            next = feed.at(++scanned, wait);
        }
        if (next == Feed.NOT_YET) {
            return false;
        }
        int start = lineStart;
        byte[] bytes = feed.part(start, scanned);
        lineStart = ++scanned;
        if (next == '\n' && bytes.length == 0 && start > 0 && feed.at(start - 1, false) == '\r') {
            return true;
        }
        ended = true;
        lines.add(TextFile.decode(name, bytes).text());
        int[] words = assembler.addLine(
                Place.startOf(name, lines.size(), lines.get(lines.size() - 1)), folder, next == Feed.END);
        ended = next == Feed.END;
        if (words.length > 0) {
            parts.add(words);
            paced |= assembler.waits();
        }
        return true;
    }
}
