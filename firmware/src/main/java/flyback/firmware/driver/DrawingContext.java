package flyback.firmware.driver;

import flyback.graphics.Graphics;
import flyback.machine.cpu.Cpu;
import flyback.machine.isa.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Sends what the program draws outside segments, and keeps the main program's attributes, drawing page and current
 * position safe from interrupt handlers.
 *
 * <p>Each of the three is saved when a handler first changes it, and put back when the main program next needs it. So
 * a handler that does not draw costs nothing, and handlers keep their own settings while the main program only waits.
 * All methods are for use inside a {@link FifoWriter#call}.
 */
final class DrawingContext implements CommandSink {
    private static final int NOT_SAVED = -1;

    private final Cpu cpu;
    private final FifoWriter fifo;
    private final DrawingState state;
    private final SegmentStore segments;

    private int page;
    private int mainPage = NOT_SAVED;
    private boolean attributesSaved;
    private DrawingState.@Nullable Position mainPosition;
    private boolean mainReturned;

    DrawingContext(Cpu cpu, FifoWriter fifo, DrawingState state, SegmentStore segments) {
        this.cpu = cpu;
        this.fifo = fifo;
        this.state = state;
        this.segments = segments;
        page = 1 % cpu.layout().pages();
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        if (DrawingState.isAttribute(opcode)) {
            if (cpu.inHandler()) {
                saveAttributes();
            }
            restoreAttributes();
        } else if (opcode.unit() == Opcode.Unit.DRAWING) {
            restoreAttributes();
            restorePage();
            if (DrawingState.setsPosition(opcode)) {
                preparePosition(opcode);
            }
        }
        sendAndRecord(opcode, operands, tail);
    }

    /** The drawing page of whoever is asking. */
    int page() {
        return mainPage != NOT_SAVED && inMain() ? mainPage : page;
    }

    void page(int newPage) {
        fifo.send(Opcode.PAGE, newPage);
        if (!cpu.inHandler()) {
            mainPage = NOT_SAVED;
        } else if (mainPage == NOT_SAVED) {
            mainPage = page;
        }
        page = newPage;
    }

    /** Sends either kind of swap. It moves the drawing page on for everybody. */
    void swap(Opcode opcode) {
        restorePage();
        fifo.send(opcode);
        page = page != Graphics.OFFSCREEN && page + 1 < cpu.layout().pages() ? page + 1 : 0;
        mainPage = NOT_SAVED;
        segments.swapped();
    }

    /** Brings the segments on the screen up to date. */
    void updateSegments() {
        if (segments.outOfDate()) {
            restorePage();
        }
        segments.update();
    }

    /** If this is the main program, and a handler has changed the drawing page, changes it back. */
    void restorePage() {
        if (mainPage != NOT_SAVED && inMain()) {
            page(mainPage);
        }
    }

    /** A new mode or depth has reset the processor's state, and with it all that was saved. */
    void reset() {
        page = 1 % cpu.layout().pages();
        mainPage = NOT_SAVED;
        attributesSaved = false;
        mainPosition = null;
        state.reset();
        segments.reset();
    }

    /** From now on there are only handlers, so nothing is put back. */
    void mainReturned() {
        mainReturned = true;
    }

    private boolean inMain() {
        return !cpu.inHandler() && !mainReturned;
    }

    private void saveAttributes() {
        if (!attributesSaved && !mainReturned) {
            fifo.send(Opcode.SAVE);
            state.save();
            attributesSaved = true;
        }
    }

    private void restoreAttributes() {
        if (attributesSaved && inMain()) {
            fifo.send(Opcode.RESTORE);
            state.restore();
            segments.attributesReplaced();
            attributesSaved = false;
        }
    }

    private void preparePosition(Opcode opcode) {
        DrawingState.Position wanted = state.position();
        if (cpu.inHandler()) {
            mainPosition = mainPosition == null ? wanted : mainPosition;
        } else if (mainPosition != null) {
            wanted = mainPosition;
            mainPosition = null;
        }
        boolean moved = segments.takePositionMoved() || !wanted.equals(state.position());
        if (moved && DrawingState.usesPosition(opcode)) {
            state.sendMove(wanted, this::sendAndRecord);
        }
    }

    private void sendAndRecord(Opcode opcode, int[] operands, int[] tail) {
        fifo.send(opcode, operands, tail);
        segments.sent(opcode, operands, tail);
        state.follow(opcode, operands);
    }
}
