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
 * Assembles statements as they arrive. One that names a later label waits for it, with all that follow. Any number of
 * machines can read the words, from one thread.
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

    /** Waits for the first instruction, before which any settings must come. */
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

    /** Whether bytes are in an encoding that can be cut into lines before it is decoded. */
    public static boolean canRead(Feed feed) {
        return feed.at(0, true) < 0xFE && feed.at(0, true) != 0 && feed.at(1, true) != 0;
    }

    public Settings settings() {
        return assembler.settings();
    }

    public List<String> lines() {
        return lines;
    }

    public Optional<Origin> originOf(int address) {
        return assembler.originOf(address);
    }

    /** Whether more than blanks and comments have arrived beyond the lines that have been read. It does not wait. */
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

    /** The words from the start. Unless it is live, it waits for them, so that their timing cannot matter. */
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

    /** Says whether a whole line had come. After an error, the pipe has ended. */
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
        int[] words = assembler.more(
                Place.startOf(name, lines.size(), lines.get(lines.size() - 1)), folder, next == Feed.END);
        ended = next == Feed.END;
        if (words.length > 0) {
            parts.add(words);
            paced |= assembler.waits();
        }
        return true;
    }
}
