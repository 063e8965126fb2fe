package flyback.toolchain.program;

import flyback.formats.files.Feed;
import flyback.formats.files.TextFile;
import flyback.formats.tapes.CoreImage;
import flyback.formats.tapes.Vt11File;
import flyback.toolchain.assembly.Assembler;
import flyback.toolchain.macro11.Macro11;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;

/** Makes programs of the GT40's kinds of file. */
final class Gt40Programs {
    private Gt40Programs() {}

    /**
     * A listing cannot say where a CPU starts. If it has no address of its own, its words go where the CPU is started.
     */
    static Program listing(String name, Feed feed) {
        Function<OptionalInt, Vt11File> loader = start -> Vt11File.listing(TextFile.decode(name, feed.all()), start);
        return new Program.ForVt11(
                name, loader, go -> new CoreImage(loader.apply(go).memory(), OptionalInt.empty()), List.of());
    }

    static Program tape(String name, Feed feed) {
        byte[] tape = feed.all();
        return new Program.ForVt11(
                name,
                start -> Vt11File.tape(name, tape, start),
                go -> Vt11File.tapeImage(name, tape),
                Vt11File.tapeNotices(name, tape));
    }

    /** Source that names no start at its end is a display file alone, which begins at its lowest word. */
    static Program source(String name, Feed feed) {
        CoreImage image = Macro11.assemble(TextFile.decode(name, feed.all()).within(Assembler.LONGEST_SOURCE));
        OptionalInt first = image.go().isPresent()
                ? OptionalInt.empty()
                : OptionalInt.of(image.memory().lowest());
        return new Program.ForVt11(
                name,
                start -> Vt11File.in(name, image.memory(), start.isPresent() ? start : first),
                go -> image,
                List.of());
    }
}
