package flyback.firmware.driver;

import flyback.firmware.services.EchoPicture;
import flyback.hardware.RasterOp;
import flyback.machine.display.DisplayTraits;
import flyback.machine.processor.isa.Opcode;
import java.util.List;

/**
 * Shows the echo of logical input devices over the program's picture, in the way that suits the display. A raster draws
 * it on the shown page by exclusive or, and draws it again to remove it before anything else uses that page. Random
 * scan has a segment for it. A storage tube writes it through, so it must be drawn again at each update.
 *
 * <p>The methods are for use inside a {@link FifoWriter#call}. Each {@code drawingPage} is the processor's, which is
 * put back afterwards.
 */
final class EchoPlane {
    /** No program's segment reaches this number. */
    private static final int SEGMENT = Integer.MAX_VALUE;

    private final DisplayTraits display;
    private final CommandSink fifo;
    private List<EchoPicture> shown = List.of();

    /** The page of a raster that it is on. */
    private int page;

    EchoPlane(DisplayTraits display, CommandSink fifo) {
        this.display = display;
        this.fifo = fifo;
    }

    boolean isEmpty() {
        return shown.isEmpty();
    }

    /** Shows some pictures in place of the last ones. */
    void show(List<EchoPicture> pictures, int shownPage, int drawingPage) {
        boolean same = pictures.equals(shown) && shownPage == page;
        if (display.hasPixels()) {
            if (!same) {
                invert(drawingPage);
                shown = pictures;
                page = shownPage;
                invert(drawingPage);
            }
            return;
        }
        shown = pictures;
        if (!display.redrawsFile()) {
            drawWith(Opcode.WRITE_THROUGH, 1);
        } else if (!same) {
            fifo.send(Opcode.SEGMENT, SEGMENT);
            draw();
            fifo.send(Opcode.SEGMENT, 0);
        }
    }

    /** Comes before an instruction of the program's that draws or reads pixels. */
    void makeWayFor(Opcode opcode, int drawingPage) {
        makeWayOn(opcode == Opcode.COPY || opcode == Opcode.ENCODE ? page : drawingPage, drawingPage);
    }

    /** Takes it off a raster if it is on a page that is about to be used. The next {@link #show} brings it back. */
    void makeWayOn(int usedPage, int drawingPage) {
        if (!shown.isEmpty() && usedPage == page && display.hasPixels()) {
            invert(drawingPage);
            shown = List.of();
        }
    }

    /** A new mode or depth has cleared memory. */
    void reset() {
        shown = List.of();
    }

    private void invert(int drawingPage) {
        if (!shown.isEmpty()) {
            fifo.send(Opcode.PAGE, page);
            drawWith(Opcode.OP, RasterOp.XOR.ordinal());
            fifo.send(Opcode.PAGE, drawingPage);
        }
    }

    private void drawWith(Opcode attribute, int value) {
        fifo.send(Opcode.SAVE);
        fifo.send(Opcode.DEFAULTS);
        fifo.send(attribute, value);
        draw();
        fifo.send(Opcode.RESTORE);
    }

    private void draw() {
        for (EchoPicture picture : shown) {
            if (picture.color() >= 0) {
                fifo.send(Opcode.COLOR, picture.color());
            }
            for (EchoPicture.Polyline line : picture.lines()) {
                fifo.send(
                        Opcode.POLYLINE,
                        CommandSink.NONE,
                        line.xy().stream().mapToInt(Integer::intValue).toArray());
            }
            for (EchoPicture.Label label : picture.labels()) {
                fifo.send(
                        Opcode.TEXT,
                        new int[] {label.x(), label.y()},
                        label.text().codePoints().toArray());
            }
        }
    }
}
