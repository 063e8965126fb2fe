package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.files.Feed;
import flyback.formats.files.InputFiles;
import flyback.formats.files.Place;
import flyback.formats.files.TextFile;
import flyback.instruments.debug.Listing;
import flyback.machine.processor.WordSource;
import flyback.toolchain.settings.Settings;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Assembles statements as they arrive on a stream of any length. A statement that refers to a later label is held back
 * until the label arrives, and so are all that follow it. Any number of machines can read the words, all on one thread,
 * provided that none falls far behind.
 */
public final class AssemblyPipe {
    private static final int[] NONE_YET = {};

    /** A part is reckoned to cost its words and this many more. An estimate. */
    private static final int PART_WORDS = 12;

    /** In words. Once the parts cost more than this, the older half of them is dropped. */
    private static final long MOST_KEPT_WORDS = 2L * DisplayFile.LONGEST;

    /** In bytes. */
    private static final int LONGEST_LINE = InputFiles.LARGEST;

    /** The words that one line completed. */
    @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
    private record Part(int address, int[] words) {}

    private final String name;
    private final ByteStream in;
    private final Path folder;
    private final Assembler assembler;
    private final PipeHistory history;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final List<Part> parts = new ArrayList<>();
    private long droppedParts;
    private long keptWords;
    private int linesRead;
    private boolean afterReturn;
    private boolean ended;
    private boolean paced;
    private boolean reusesAddresses;

    /** Blocks until the first instruction or the end of the stream, so that all the settings are known. */
    public AssemblyPipe(String name, Feed feed, Path folder) {
        this.name = name;
        this.folder = folder;
        in = feed.stream(name, false);
        assembler = new Assembler(folder);
        history = new PipeHistory(assembler);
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

    /** What the user should be told about its settings. */
    public List<String> notices() {
        return assembler.notices();
    }

    public Settings settings() {
        return assembler.settings();
    }

    /** The first lines and the latest. This is the pipe's own list, which changes; callers must not change it. */
    public List<Listing.Line> lines() {
        return history.lines();
    }

    /** The place in {@link #lines} of the line that made a word; -1 if that is not kept, or might be either of two. */
    public int indexOf(int address) {
        return originOf(address)
                .map(Origin::place)
                .filter(place -> place.file().equals(name) && !(reusesAddresses && address >= WordSource.FIRST_WORDS))
                .map(place -> history.indexOf(place.line()))
                .orElse(-1);
    }

    public int linesRead() {
        return linesRead;
    }

    public Optional<Origin> originOf(int address) {
        return assembler.originOf(address);
    }

    /**
     * At the end of a run: whether anything but blanks and comments has arrived after the lines read. It does not
     * block.
     */
    public boolean hasUnreadStatements() {
        boolean inComment = false;
        while (in.hasArrived() && in.peek() >= 0) {
            int next = in.peek();
            inComment = next == ';' || (inComment && next != '\n' && next != '\r');
            if (!inComment && !Character.isWhitespace(next)) {
                return true;
            }
            in.read();
        }
        return false;
    }

    /**
     * A new reader of the words, from the first. Throws {@link BadInput} if those have been dropped.
     *
     * @param live whether to return no words when input is late; otherwise the reader blocks, so that the input's
     *     timing cannot affect the run
     */
    public WordSource reader(boolean live) {
        requireKept(0);
        return new WordSource() {
            private long next;
            private int address;

            @Override
            public int @Nullable [] next() {
                while (next == droppedParts + parts.size() && !ended) {
                    if (!readLine(!live)) {
                        return NONE_YET;
                    }
                }
                if (next == droppedParts + parts.size()) {
                    return null;
                }
                requireKept(next);
                Part part = parts.get((int) (next++ - droppedParts));
                address = part.address();
                return part.words();
            }

            @Override
            public int address() {
                return address;
            }

            @Override
            public boolean paced() {
                return paced;
            }
        };
    }

    private void requireKept(long part) {
        if (part < droppedParts) {
            throw new BadInput(name + ": a long pipe can be played only once, and on one display");
        }
    }

    /** Assembles the next line, or returns false if it has not all arrived. An error in the line ends the pipe. */
    private boolean readLine(boolean wait) {
        int next = 0;
        for (boolean whole = false; !whole; ) {
            if (!wait && !in.hasArrived()) {
                return false;
            }
            next = in.read();
            whole = next < 0 || next == '\r' || (next == '\n' && !afterReturn);
            afterReturn = next == '\r';
            if (!whole && next != '\n') {
                line.write(next);
            }
            if (line.size() > LONGEST_LINE) {
                ended = true;
                throw new BadInput(name + ":" + (linesRead + 1) + ": the line is longer than the limit of "
                        + LONGEST_LINE + " bytes");
            }
        }
        ended = true;
        String text = TextFile.decode(name, line.toByteArray()).text();
        line.reset();
        linesRead += linesRead < Integer.MAX_VALUE ? 1 : 0;
        if (assembler.outOfAddresses()) {
            assembler.reuseAddresses();
            reusesAddresses = true;
        }
        history.add(new Listing.Line(name, linesRead, text));
        int[] words = assembler.addLine(Place.startOf(name, linesRead, text), folder, next < 0);
        ended = next < 0;
        if (words.length > 0) {
            keep(new Part(assembler.encodedAt(), words));
            paced |= assembler.waits();
        }
        return true;
    }

    private void keep(Part part) {
        if (keptWords > MOST_KEPT_WORDS) {
            List<Part> older = parts.subList(0, (parts.size() + 1) / 2);
            keptWords -= older.stream()
                    .mapToLong(each -> PART_WORDS + each.words().length)
                    .sum();
            droppedParts += older.size();
            older.clear();
        }
        parts.add(part);
        keptWords += PART_WORDS + part.words().length;
    }
}
