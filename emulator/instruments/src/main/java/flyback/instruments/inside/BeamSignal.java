package flyback.instruments.inside;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.PixelHistory;
import flyback.instruments.debug.StrokeHistory;
import flyback.machine.Machine;
import flyback.machine.controller.ScanTiming;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import java.util.Optional;
import org.joml.Vector2d;

/**
 * What the machine's signal tells the beam to do in the last picosecond before now. The errors of a monitor's own
 * deflection are not in it.
 *
 * @param x the deflection, from 0 at the picture's left to 1 at its right
 * @param y the deflection, from 0 at the picture's bottom to 1 at its top
 * @param pixel what a raster is showing; empty unless the phase is {@link Phase#PIXEL}
 * @param stroke the stroke that is being drawn, or between strokes the last one; empty on a raster
 */
public record BeamSignal(
        Phase phase, double x, double y, Optional<PixelHistory.Scanned> pixel, Optional<StrokeHistory.Drawn> stroke) {
    /** What the beam is doing. */
    public enum Phase {
        PIXEL,
        /** The beam is on a pixel that was scanned before the analyser was attached, so its drive is not known. */
        UNSEEN_PIXEL,
        HORIZONTAL_RETRACE,
        VERTICAL_RETRACE,
        STROKE,
        /** Moves are not recorded, so the deflection is that of the last stroke's end, or else the centre. */
        BETWEEN_STROKES,
        ERASE
    }

    public static BeamSignal of(Analyser analyser) {
        return analyser.machine().display().hasPixels() ? ofRaster(analyser) : ofStrokes(analyser);
    }

    /** The dot that a raster scanned last. At the start of a mode it is the first. */
    static long lastDot(Machine machine) {
        ScanTiming timing = machine.controller().timing();
        return timing.dotDuring(Math.max(timing.timeOf(0), machine.nowPicos() - 1));
    }

    /** Whether the signal lets the guns conduct. */
    public boolean unblanked() {
        return phase == Phase.PIXEL || phase == Phase.STROKE;
    }

    /** The levels on a raster's three video wires, as 0xRRGGBB. They are 0 in blanking, and for strokes. */
    public int drive() {
        return pixel.map(scanned -> scanned.drive() & Rgb.WHITE).orElse(0);
    }

    private static BeamSignal ofRaster(Analyser analyser) {
        ScanTiming timing = analyser.machine().controller().timing();
        long dot = lastDot(analyser.machine());
        Vector2d place = timing.deflection(dot);
        Optional<PixelHistory.Scanned> pixel =
                timing.blanked(dot) ? Optional.empty() : analyser.pixels().at(timing.column(dot), timing.row(dot));
        Phase phase;
        if (timing.verticalBlanking(dot)) {
            phase = Phase.VERTICAL_RETRACE;
        } else if (timing.horizontalBlanking(dot)) {
            phase = Phase.HORIZONTAL_RETRACE;
        } else {
            phase = pixel.isPresent() ? Phase.PIXEL : Phase.UNSEEN_PIXEL;
        }
        return new BeamSignal(phase, place.x, place.y, pixel, Optional.empty());
    }

    private static BeamSignal ofStrokes(Analyser analyser) {
        long time = analyser.machine().nowPicos() - 1;
        Optional<StrokeHistory.Drawn> latest = analyser.strokes().latest();
        if (latest.isEmpty()) {
            Phase phase = erasing(analyser.machine()) ? Phase.ERASE : Phase.BETWEEN_STROKES;
            return new BeamSignal(phase, 0.5, 0.5, Optional.empty(), latest);
        }
        Extent extent = analyser.machine().display().extent();
        Vector2d place = latest.get().placeAt(time);
        Stroke stroke = latest.get().stroke();
        return new BeamSignal(
                time >= stroke.startPicos() && time < stroke.endPicos() ? Phase.STROKE : Phase.BETWEEN_STROKES,
                (place.x + 0.5) / extent.width(),
                (place.y + 0.5) / extent.height(),
                Optional.empty(),
                latest);
    }

    /** An erase lasts for as long as the instruction that began it. */
    private static boolean erasing(Machine machine) {
        if (!machine.display().keepsStrokes() || !ProcessorBlocks.working(machine)) {
            return false;
        }
        Opcode opcode = machine.processor().instruction().opcode();
        return opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO;
    }
}
