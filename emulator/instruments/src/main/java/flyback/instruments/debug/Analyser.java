package flyback.instruments.debug;

import flyback.hardware.VideoRegister;
import flyback.machine.Machine;
import flyback.machine.bus.Vt11Port;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.ShownRun;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Display;
import flyback.machine.display.DisplayTap;
import flyback.machine.memory.VideoMemory;
import flyback.machine.processor.isa.Choices;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.xy.Stroke;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Listens at a machine's test points, and keeps the recent past: who drew what, and every write to the controller. */
public final class Analyser implements DisplayTap, AutoCloseable {
    /** Is told of things as they happen. */
    interface Listener {
        void written(Event event, boolean byRasterList);

        void drawn(StrokeHistory.Drawn stroke);

        void busWrite(long timePicos, SourcePosition source);
    }

    /** More than a raster list makes in a frame. */
    private static final int MOST_EVENTS = 100_000;

    private final Machine machine;
    private final Display display;
    private final Listing listing;
    private final boolean fromPowerOn;
    private final StrokeHistory strokes;
    private final CauseNumbers causes = new CauseNumbers(this::forEachArrayOfCauses);
    private final TableWriters table;
    private final Listeners<Listener> listeners = new Listeners<>();
    private final Authors<Cause> authors = new Authors<>();
    private final Deque<Event> events = new ArrayDeque<>();

    private @Nullable Connection connection;
    private @Nullable PixelHistory pixels;

    private int onlyRow = -1;

    private Analyser(Machine machine, Listing listing) {
        this.machine = machine;
        this.listing = listing.inside(machine);
        display = machine.display();
        fromPowerOn = machine.nowPicos() == 0;
        strokes = new StrokeHistory(display);
        table = new TableWriters(display, causes);
    }

    public static Analyser attach(Machine machine, Listing listing) {
        Analyser analyser = new Analyser(machine, listing);
        analyser.connection = machine.addTap(analyser, listing::caller);
        return analyser;
    }

    /** Saves time and memory when only one row of the screen will be asked about. */
    public void keepOnlyRow(int y) {
        onlyRow = y;
    }

    public Machine machine() {
        return machine;
    }

    public Listing listing() {
        return listing;
    }

    /** Whether it has seen everything that the program did. */
    public boolean fromPowerOn() {
        return fromPowerOn;
    }

    /** Only a raster has one. A change of mode starts it afresh, but for the memory that the change keeps. */
    public PixelHistory pixels() {
        VideoMemory memory = machine.controller().memory();
        if (pixels == null || !pixels.isOf(memory)) {
            pixels = new PixelHistory(memory, machine.controller().linear(), causes, pixels);
            events.clear();
        }
        return pixels;
    }

    public StrokeHistory strokes() {
        strokes.forgetOld();
        return strokes;
    }

    /** The writes of the last frame's worth of time, oldest first. */
    public Collection<Event> events() {
        forgetEventsBefore(machine.nowPicos());
        return events;
    }

    /** The last write to a table entry. */
    public Optional<Event> lastWrite(int index) {
        return table.lastWrite(index);
    }

    void addListener(Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void close() {
        if (connection != null) {
            connection.disconnect();
        }
    }

    @Override
    public void began(long time, Instruction instruction, SourcePosition source) {
        Opcode opcode = instruction.opcode();
        if (opcode.unit() != Opcode.Unit.ATTRIBUTE) {
            authors.began(opcode, new Cause(time, instruction, source));
        }
        if (display.keepsStrokes() && (opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO)) {
            strokes.erase();
        }
    }

    @Override
    public void busWrite(long time, SourcePosition source) {
        authors.busWrite(new Cause(time, source));
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).busWrite(time, source);
        }
    }

    @Override
    public void busRead(long timePicos, int address, int count) {
        // A read leaves nothing to explain.
    }

    @Override
    public void stroke(Stroke stroke) {
        Vt11Port vt11 = machine.bus().vt11();
        StrokeHistory.Drawn drawn =
                strokes.add(stroke, vt11 == null ? authors.drawing() : new Cause(stroke.startPicos(), vt11.item()));
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).drawn(drawn);
        }
    }

    @Override
    public void stored(PixelRun run) {
        pixels().stored(run, authors.takeAuthorOf(run));
    }

    @Override
    public void fetched(int from, int to, int[] addresses) {
        pixels().fetched(from, to, addresses);
    }

    @Override
    public void snow(int from, int to, int value) {
        pixels().snow(from, to, value);
    }

    @Override
    public void shown(ShownRun run) {
        if (onlyRow < 0 || run.row() == onlyRow) {
            pixels().shown(run, table);
        }
    }

    @Override
    public void lineEnded(long firstDot, int scan, int[] values, int[] drives) {
        pixels().lineEnded();
    }

    @Override
    public void fieldEnded(long nextDot) {
        // The history is kept by pixel, and not by field.
    }

    @Override
    public void tableWritten(long time, int index, int rgb, boolean changed, boolean byRasterList) {
        table.written(log(time, Event.Type.TABLE, index, rgb, byRasterList));
    }

    @Override
    public void registerWritten(long time, VideoRegister register, int value, boolean byRasterList) {
        Event.Type type = register == VideoRegister.PAGE ? Event.Type.FLIP : Event.Type.REGISTER;
        log(time, type, Choices.VIDEO_REGISTERS.indexOf(register), value, byRasterList);
    }

    @Override
    public void linearWritten(long time, LinearRegister register, int value) {
        log(time, Event.Type.LINEAR, register.ordinal(), value, false);
    }

    @Override
    public void paletteWritten(long time, AttributePalette before, AttributePalette after) {
        log(time, Event.Type.PALETTE, 0, 0, false);
    }

    private void forEachArrayOfCauses(Consumer<int[]> action) {
        table.forEachArrayOfCauses(action);
        if (pixels != null) {
            pixels.forEachArrayOfCauses(action);
        }
    }

    private Event log(long time, Event.Type type, int target, int value, boolean byRasterList) {
        Cause cause = authors.takeWriter(byRasterList);
        ScanTiming timing = machine.timer();
        Event event = new Event(
                time, type, target, value, timing.dotAt(time) % timing.mode().frameDots(), cause);
        events.addLast(event);
        forgetEventsBefore(time);
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).written(event, byRasterList);
        }
        return event;
    }

    private void forgetEventsBefore(long now) {
        long oldest = now - machine.timer().framePicos();
        while (events.size() > MOST_EVENTS
                || (!events.isEmpty() && events.getFirst().time() < oldest)) {
            events.removeFirst();
        }
    }
}
