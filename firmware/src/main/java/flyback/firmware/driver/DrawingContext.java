package flyback.firmware.driver;

import flyback.firmware.services.EchoPicture;
import flyback.graphics.Graphics;
import flyback.hardware.VideoRegister;
import flyback.machine.cpu.Cpu;
import flyback.machine.processor.isa.Opcode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends what the program draws outside segments, and keeps the main program's attributes, drawing page and current
 * position safe from interrupt handlers.
 *
 * <p>Each of the three is saved when a handler first changes it, and put back when the main program next needs it. So
 * a handler that does not draw costs nothing, and handlers keep their own settings while the main program only waits.
 * What a handler has set and not drawn with when it returns is meant for the main program, and replaces what was saved.
 * So does the drawing page of a handler that has changed the shown page.
 *
 * <p>The methods that send commands are for use inside a {@link FifoWriter#call}.
 */
final class DrawingContext implements CommandSink {
    private static final int NOT_SAVED = -1;

    /** What one run of a handler would leave to the main program if it returned now. */
    private static final class HandlerRun {
        final long number;
        final Map<Opcode, int[]> unusedAttributes = new LinkedHashMap<>();
        boolean pageUnused;
        boolean positionUnused;
        boolean choseDrawingPage;
        boolean choseShownPage;

        HandlerRun(long number) {
            this.number = number;
        }

        void drew() {
            unusedAttributes.clear();
            pageUnused = false;
            positionUnused = false;
        }
    }

    private final Cpu cpu;
    private final FifoWriter fifo;
    private final DrawingState state = new DrawingState();

    /** Each head's segments; and its drawing page, as it was when that head was last left. */
    private final List<SegmentStore> stores;

    private final int[] pages;
    private int head;

    /** Those of the selected head. */
    private SegmentStore segments;

    /** It is on the selected head. */
    private final EchoPlane echo;

    /** The attributes that handlers have set for the main program. They are sent on top of the saved ones. */
    private final Map<Opcode, int[]> attributesForMain = new LinkedHashMap<>();

    private @Nullable HandlerRun handler;
    private int page;
    private int mainPage = NOT_SAVED;
    private boolean attributesSaved;
    private DrawingState.@Nullable Position mainPosition;
    private boolean mainReturned;

    DrawingContext(Cpu cpu, FifoWriter fifo) {
        this.cpu = cpu;
        this.fifo = fifo;
        stores = Stream.generate(() -> new SegmentStore(cpu, fifo, state))
                .limit(cpu.heads())
                .toList();
        segments = stores.get(0);
        echo = new EchoPlane(cpu.display(), fifo::sendUnheard);
        page = 1 % cpu.limits().pages();
        pages = new int[cpu.heads()];
        Arrays.fill(pages, page);
    }

    /** Those of the selected head. */
    SegmentStore segments() {
        return segments;
    }

    int head() {
        return head;
    }

    /** The segments of the head that is left are brought up to date first, since no wait on another head will do it. */
    void head(int wanted) {
        boolean changes = wanted != head && wanted >= 0 && wanted < pages.length;
        if (changes) {
            restorePage();
            updateSegmentsIfAny();
            echo.show(List.of(), 0, page);
        }
        fifo.send(Opcode.HEAD, wanted);
        if (changes) {
            pages[head] = page;
            head = wanted;
            page = pages[head];
            segments = stores.get(head);
            segments.attributesReplaced();
        }
    }

    @Override
    public void send(Opcode opcode, int[] operands, int[] tail) {
        followHandlers();
        if (DrawingState.isAttribute(opcode)) {
            if (cpu.inHandler()) {
                saveAttributes();
            }
            restoreAttributes();
        } else if (opcode.unit() == Opcode.Unit.DRAWING) {
            restoreAttributes();
            restorePage();
            echo.makeWayFor(opcode, page);
            if (DrawingState.setsPosition(opcode)) {
                preparePosition(opcode);
            }
        }
        sendAndRecord(opcode, operands, tail);
        if (handler != null) {
            note(handler, opcode, operands);
        }
    }

    /** Sends drawing that starts from the caller's attributes and changes them only for itself. */
    void withOwnAttributes(Consumer<CommandSink> drawing) {
        followHandlers();
        restoreAttributes();
        restorePage();
        echo.makeWayOn(page, page);
        CommandSink sink = (opcode, operands, tail) -> {
            fifo.sendUnheard(opcode, operands, tail);
            segments.sent(opcode, operands, tail);
        };
        sink.send(Opcode.SAVE);
        try {
            drawing.accept(sink);
        } finally {
            sink.send(Opcode.RESTORE);
        }
        if (handler != null) {
            handler.drew();
        }
    }

    /** Is told of each write to a register of the controller, whether by a command or over the bus. */
    void registerWritten(VideoRegister register) {
        followHandlers();
        if (handler != null && register == VideoRegister.PAGE) {
            handler.choseShownPage = true;
        }
    }

    /** The drawing page of whoever is asking. */
    int page() {
        followHandlers();
        return mainPage != NOT_SAVED && inMain() ? mainPage : page;
    }

    void page(int newPage) {
        followHandlers();
        fifo.send(Opcode.PAGE, newPage);
        if (handler != null) {
            handler.choseDrawingPage = true;
            handler.pageUnused = !fifo.inCompoundCall();
        }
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
        page = page != Graphics.OFFSCREEN && page + 1 < cpu.limits().pages() ? page + 1 : 0;
        mainPage = NOT_SAVED;
        segments.swapped();
    }

    /** Brings the segments on the screen up to date. */
    void updateSegments() {
        if (segments.outOfDate()) {
            restorePage();
            echo.makeWayOn(page, page);
        }
        segments.update();
    }

    /** The same for a call that is not a wait, after which drawing must still be kept for a first segment. */
    void updateSegmentsIfAny() {
        if (segments.outOfDate()) {
            updateSegments();
        }
    }

    /** Comes before a call that uses the drawing page and no attribute, such as the reading of a pixel. */
    void usePage() {
        restorePage();
        echo.makeWayOn(page, page);
        if (handler != null) {
            handler.pageUnused = false;
        }
    }

    /** If this is the main program, and a handler has changed the drawing page, changes it back. */
    private void restorePage() {
        followHandlers();
        if (mainPage != NOT_SAVED && inMain()) {
            page(mainPage);
        }
    }

    /** A new mode or depth has reset the processor's state, and with it all that was saved. */
    void reset() {
        page = 1 % cpu.limits().pages();
        mainPage = NOT_SAVED;
        attributesSaved = false;
        attributesForMain.clear();
        handler = null;
        mainPosition = null;
        state.reset();
        Arrays.fill(pages, page);
        stores.forEach(SegmentStore::reset);
        echo.reset();
    }

    /** Whether any echo of input is on the screen. */
    boolean echoes() {
        return !echo.isEmpty();
    }

    /** Shows the echo of input in place of the last, over segments that are up to date. */
    void showEcho(List<EchoPicture> pictures, int shownPage) {
        if (!pictures.isEmpty()) {
            updateSegmentsIfAny();
        }
        echo.show(pictures, shownPage, page);
    }

    /** From now on there are only handlers, so nothing is put back. */
    void mainReturned() {
        mainReturned = true;
    }

    private boolean inMain() {
        return !cpu.inHandler() && !mainReturned;
    }

    /** Hands over what the last handler left, if it has returned, and starts a record for the one that is running. */
    private void followHandlers() {
        if (handler != null
                && !(cpu.inHandler() && handler.number == cpu.handlers().taken())) {
            handler.unusedAttributes.forEach((opcode, operands) -> putLast(attributesForMain, opcode, operands));
            if (handler.pageUnused || (handler.choseDrawingPage && handler.choseShownPage)) {
                mainPage = NOT_SAVED;
            }
            if (handler.positionUnused) {
                mainPosition = null;
            }
            handler = null;
        }
        if (handler == null && cpu.inHandler() && !mainReturned) {
            handler = new HandlerRun(cpu.handlers().taken());
        }
    }

    /** A compound call sets attributes for its own drawing, even if all of that drawing is then clipped away. */
    private void note(HandlerRun run, Opcode opcode, int[] operands) {
        boolean setting = !fifo.inCompoundCall();
        if (setting && DrawingState.isAttribute(opcode)) {
            putLast(run.unusedAttributes, opcode, operands.clone());
        } else if (setting && (opcode == Opcode.MOVE || opcode == Opcode.RMOVE)) {
            run.positionUnused = true;
        } else if (DrawingState.isAttribute(opcode) || opcode.unit() == Opcode.Unit.DRAWING) {
            run.drew();
        }
    }

    /** The order matters, because two instructions may set the same attribute, as {@code clip} and its opposite do. */
    private static void putLast(Map<Opcode, int[]> attributes, Opcode opcode, int[] operands) {
        attributes.remove(opcode);
        attributes.put(opcode, operands);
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
            attributesForMain.forEach((opcode, operands) -> sendAndRecord(opcode, operands, NONE));
            attributesForMain.clear();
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
