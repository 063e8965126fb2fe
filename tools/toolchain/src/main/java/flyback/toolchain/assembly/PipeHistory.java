package flyback.toolchain.assembly;

import flyback.instruments.debug.Listing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a pipe that are kept for messages and for the inspector: the first ones, and the latest. */
final class PipeHistory {
    /** A line is reckoned to cost its characters and this many bytes more. An estimate. */
    private static final int LINE_BYTES = 200;

    /** In bytes: what the first lines may cost, and the least that the latest do once some have been dropped. */
    private static final long FIRST_BYTES = 24 << 20;

    private static final long LATEST_BYTES = 8 << 20;

    /** A place between two lines: how many kept lines come before it, and the address of what follows. */
    private record Mark(int lines, int address) {}

    private final Assembler assembler;
    private final List<Listing.Line> lines = new ArrayList<>();
    private @Nullable Mark firstEnd;
    private Mark dropTo = new Mark(0, 0);
    private long bytesSinceMark;

    PipeHistory(Assembler assembler) {
        this.assembler = assembler;
    }

    List<Listing.Line> lines() {
        return lines;
    }

    /** The place of a line among those that are kept, or -1. */
    int indexOf(int number) {
        return Math.max(
                -1,
                Collections.binarySearch(
                        lines, new Listing.Line("", number, ""), Comparator.comparingInt(Listing.Line::number)));
    }

    /** Takes a line that is about to be assembled. */
    void add(Listing.Line line) {
        if (bytesSinceMark > (firstEnd == null ? FIRST_BYTES : LATEST_BYTES)) {
            if (firstEnd != null) {
                lines.subList(firstEnd.lines(), dropTo.lines()).clear();
                // If addresses have begun again since the mark, the assembler has forgotten the old ones already.
                assembler.forgetOrigins(
                        firstEnd.address(), dropTo.address() > assembler.address() ? 0 : dropTo.address());
                assembler.forgetDroppedLabels();
            }
            dropTo = new Mark(lines.size(), assembler.address());
            firstEnd = firstEnd == null ? dropTo : firstEnd;
            bytesSinceMark = 0;
        }
        lines.add(line);
        bytesSinceMark += LINE_BYTES + line.text().length();
    }
}
