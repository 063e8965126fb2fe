package flyback.toolchain.c;

import flyback.firmware.sdk.Sdk;
import flyback.formats.executables.LineTable;
import flyback.formats.files.TextFile;
import flyback.instruments.debug.Listing;
import flyback.machine.cpu.riscv.AddressMap;
import flyback.machine.diagnostics.SourcePosition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The user's source files laid end to end, and the line among them that each instruction came from. A {@link
 * SourcePosition} counts these lines from 1.
 */
public final class SourceLines {
    /** The files of Flyback's library, of picolibc or newlib, and of the compiler. */
    private static final Pattern LIBRARY = Pattern.compile(
            "(^|/)(" + Sdk.FOLDER + "|newlib/lib[cm]|libgloss|libgcc|lib/gcc|riscv[\\w-]*-(elf|embed)/include)/");

    /** Lines beyond these limits, for one file and for all, are not named. */
    private static final int LONGEST_FILE = 200_000;

    private static final int MOST_LINES = 1_000_000;

    private final List<Listing.Line> lines = new ArrayList<>();

    /** From an offset in RAM to the position of the instructions from there to the next entry. */
    private final NavigableMap<Integer, SourcePosition> positions = new TreeMap<>();

    /** Takes a way to get a file's bytes by the name in the line table. The lines of a file that it lacks are blank. */
    SourceLines(List<LineTable.Range> table, Function<String, Optional<byte[]>> sources) {
        Map<String, Boolean> inLibrary = new HashMap<>();
        // The linker leaves the rows of the functions that it has dropped at address 0.
        List<LineTable.Range> ranges = table.stream()
                .filter(range -> AddressMap.within(
                        range.start(), range.end() - range.start(), AddressMap.RAM, AddressMap.RAM_BYTES))
                .toList();
        Map<String, Integer> lengths = new LinkedHashMap<>();
        for (LineTable.Range range : ranges) {
            if (!inLibrary.computeIfAbsent(range.file(), SourceLines::isLibrary) && isNamed(range)) {
                lengths.merge(range.file(), range.line(), Math::max);
            }
        }
        Map<String, Integer> starts = new HashMap<>();
        lengths.forEach((file, length) -> {
            if (lines.size() < MOST_LINES) {
                starts.put(file, lines.size());
                add(
                        file,
                        length,
                        sources.apply(file)
                                .map(bytes -> TextFile.decode(file, bytes).lines())
                                .orElse(List.of()));
            }
        });
        SourcePosition position = SourcePosition.UNKNOWN;
        for (LineTable.Range range : ranges) {
            // A library's function that has been inlined in the user's keeps the line that came before it.
            Integer start = isNamed(range) ? starts.get(range.file()) : null;
            position = start != null
                    ? SourcePosition.atLine(start + range.line())
                    : range.beginsSequence() ? SourcePosition.UNKNOWN : position;
            if (range.end() != range.start()) {
                positions.put(range.start() - AddressMap.RAM, position);
                positions.putIfAbsent(range.end() - AddressMap.RAM, SourcePosition.UNKNOWN);
            }
        }
    }

    public List<Listing.Line> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The place of a position, if it is one of these lines. */
    public Optional<Listing.Line> lineOf(SourcePosition position) {
        int number = position.line().orElse(0);
        return number < 1 || number > lines.size() ? Optional.empty() : Optional.of(lines.get(number - 1));
    }

    static boolean isLibrary(String file) {
        return LIBRARY.matcher(file.replace('\\', '/')).find();
    }

    SourcePosition at(int address) {
        Map.Entry<Integer, SourcePosition> entry = positions.floorEntry(address - AddressMap.RAM);
        return entry == null ? SourcePosition.UNKNOWN : entry.getValue();
    }

    private static boolean isNamed(LineTable.Range range) {
        return range.line() > 0 && range.line() <= LONGEST_FILE;
    }

    private void add(String file, int length, List<String> text) {
        String shown = file.replaceFirst("^(\\./)++", "");
        for (int i = 0; i < Math.max(length, Math.min(LONGEST_FILE, text.size())); i++) {
            lines.add(new Listing.Line(shown, i + 1, i < text.size() ? text.get(i) : ""));
        }
    }
}
