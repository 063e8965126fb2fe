package flyback.toolchain.program;

import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.instruments.debug.Listing;
import flyback.machine.Machine;
import flyback.machine.bus.Vt11Port;
import flyback.machine.diagnostics.SourcePosition;
import flyback.toolchain.assembly.Disassembler;
import flyback.toolchain.assembly.DisplayFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** A program's text for the inspector: its source if there is one, or else its display file disassembled. */
public final class ProgramListing implements Listing {
    private final List<Line> lines = new ArrayList<>();

    /** From the number of a position, of the one kind that this program has, to its place in the lines or -1. */
    private final IntUnaryOperator indexOf;

    private final Program program;

    public ProgramListing(Program program) {
        this.program = program;
        if (program instanceof Program.FromPipe piped) {
            indexOf = piped.pipe()::indexOf;
        } else if (program instanceof Program.ForProcessor assembled) {
            DisplayFile file = assembled.file();
            indexOf = file.sources().isEmpty() ? disassemble(program.name(), file) : list(file);
        } else if (program instanceof Program.ForRiscV compiled) {
            lines.addAll(compiled.code().source().lines());
            indexOf = line -> line <= lines.size() ? line - 1 : -1;
        } else if (program instanceof Program.ForCpu java) {
            indexOf = line -> java.code().lines().indexOf(SourcePosition.atLine(line));
        } else {
            indexOf = source -> -1;
        }
    }

    @Override
    public List<Line> lines() {
        if (program instanceof Program.ForCpu java) {
            return java.code().lines().lines();
        }
        return program instanceof Program.FromPipe piped ? piped.pipe().lines() : lines;
    }

    @Override
    public int indexOf(SourcePosition source) {
        return source.known() ? indexOf.applyAsInt(source.number()) : -1;
    }

    @Override
    public Listing inside(Machine machine) {
        Vt11Port vt11 = machine.bus().vt11();
        return vt11 == null ? this : new CoreListing(program.name(), vt11.core());
    }

    @Override
    public SourcePosition caller() {
        return program instanceof Program.ForCpu java ? java.code().lines().caller() : SourcePosition.UNKNOWN;
    }

    private IntUnaryOperator list(DisplayFile file) {
        Map<String, Integer> starts = new HashMap<>();
        for (TextFile source : file.sources()) {
            starts.put(source.name(), lines.size());
            add(source);
        }
        return address -> file.originOf(address)
                .map(origin -> starts.getOrDefault(origin.place().file(), 0)
                        + origin.place().line()
                        - 1)
                .orElse(-1);
    }

    /** Its lines are numbered by their addresses. */
    private IntUnaryOperator disassemble(String name, DisplayFile file) {
        List<Integer> addresses = new ArrayList<>();
        Map<Integer, Integer> indices = new HashMap<>();
        for (String text : Disassembler.lines(file, addresses::add)) {
            int address = addresses.get(lines.size());
            indices.put(address, lines.size());
            lines.add(new Line(name, address, text));
        }
        return address -> indices.getOrDefault(address, -1);
    }

    private void add(TextFile source) {
        for (int i = 0; i < source.lines().size(); i++) {
            lines.add(new Line(source.name(), i + 1, source.lines().get(i)));
        }
    }
}
