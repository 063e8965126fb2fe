package flyback.toolchain.exercise;

import flyback.instruments.check.Finding;
import flyback.instruments.debug.Listing;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Opcode;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the machine did in one run of a program.
 *
 * @param program the program's name, for messages
 * @param hasPixels whether the display is a raster. If not, the frames are plots of its strokes
 * @param frames the signal in each frame, from frame 0
 * @param writes how many pixels were written to video memory in each frame
 * @param memory the pixel values of the shown page at the end of the exercise's last frame; empty without pixels
 * @param executed where each instruction that reached the display was first used, in the order of those uses
 * @param directWrite where a CPU first wrote to video memory itself, if it did
 * @param findings the checker's, in the judged frames
 */
public record Observation(
        String program,
        Listing listing,
        boolean hasPixels,
        List<PackedPicture> frames,
        List<Long> writes,
        PackedPicture memory,
        Map<Opcode, SourcePosition> executed,
        Optional<SourcePosition> directWrite,
        List<Finding> findings) {
    /** The file and line of a position, or the program's name if it has none. */
    String place(SourcePosition source) {
        return listing.lineOf(source)
                .map(line -> line.file() + ":" + line.label())
                .orElse(program);
    }
    /** The same without the frames that follow the first so many. */
    Observation firstFrames(int count) {
        return new Observation(
                program,
                listing,
                hasPixels,
                frames.subList(0, count),
                writes.subList(0, count),
                memory,
                executed,
                directWrite,
                findings);
    }
}
