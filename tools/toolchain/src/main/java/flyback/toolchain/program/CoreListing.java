package flyback.toolchain.program;

import flyback.formats.files.Line;
import flyback.instruments.debug.Listing;
import flyback.machine.cpu.pdp11.Pdp11Disassembler;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.display.vector.vt11.Vt11Decoder;
import flyback.machine.display.vector.vt11.Vt11Item;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/**
 * A GT40's core as it is now, a word to a line. Each word is read as the processor that last fetched it did. One that
 * neither has fetched is read as what would follow the nearest such word before it, or else as the CPU's.
 */
final class CoreListing implements Listing {
    private final String name;
    private final Core core;

    CoreListing(String name, Core core) {
        this.name = name;
        this.core = core;
    }

    @Override
    public List<Line> lines() {
        return new AbstractList<>() {
            @Override
            public Line get(int index) {
                int address = 2 * Objects.checkIndex(index, size());
                return new Line(
                        name, address, (Octal.word(core.word(address)) + "  " + meaning(address)).strip(), true);
            }

            @Override
            public int size() {
                return core.bytes() / 2;
            }
        };
    }

    @Override
    public int indexOf(SourcePosition source) {
        return source.address().isPresent() && source.number() < core.bytes() ? source.number() / 2 : -1;
    }

    @Override
    public SourcePosition caller() {
        return SourcePosition.UNKNOWN;
    }

    /** The statement that begins at an address; or nothing if the word there belongs to the one before. */
    private String meaning(int address) {
        int at = address;
        while (at > 0 && !core.isInstruction(at) && (core.displayMode(at) == null || core.isSecondHalf(at))) {
            at -= 2;
        }
        Vt11Decoder.Mode mode = core.displayMode(at);
        while (at < address) {
            if (mode == null) {
                at += 2 * Pdp11Disassembler.length(word(at));
            } else {
                Vt11Item item = item(at, mode);
                at += 2 * item.length();
                mode = item.endsRun() ? null : item.nextMode();
            }
        }
        if (at > address) {
            return "";
        }
        return mode == null
                ? Pdp11Disassembler.statement(this::word, at)
                : item(at, mode).text();
    }

    private Vt11Item item(int address, Vt11Decoder.Mode mode) {
        return new Vt11Item(address, mode, word(address), word(address + 2));
    }

    private int word(int address) {
        return address < core.bytes() ? core.word(address) : 0;
    }
}
