package flyback.machine.display.vector;

import flyback.machine.bus.InstructionSetCpu;
import flyback.machine.bus.Vt11Port;
import flyback.machine.diagnostics.Notices;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.Wiring;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.display.vector.vt11.Vt11Decoder;
import flyback.machine.display.vector.vt11.Vt11Item;
import flyback.machine.input.LightPen;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import org.jspecify.annotations.Nullable;

/**
 * The VT11 of a GT40. It fetches each word from core at its own time, and stops for the CPU to answer a stop word, a
 * hit of the light pen or a time-out. Times are in picoseconds, and constants in octal are DEC's.
 */
final class Vt11 implements Vt11Port, StrokeQueue.Brake {
    private static final int STOP_VECTOR = 0320;
    private static final int PEN_VECTOR = 0324;
    private static final int TIME_OUT_VECTOR = 0330;

    /** Winning the bus and reading a word; and how long the pen is blind after a hit. Another emulator's figures. */
    private static final long FETCH = 1_200_000;

    private static final long PEN_BLIND = 70 * Time.MICROSECOND;

    /** The least intensity that the pen sees, as in SIMH. */
    private static final int DIMMEST_SEEN = 3;

    /** How long the beam dwells to brighten the place of a hit. An estimate. */
    private static final long BRIGHTENING = 2 * Time.MICROSECOND;

    /** What it does at its next time. */
    private enum Phase {
        FETCH,
        EXECUTE,
        DRAW,
        /** The pen has fired, and the beam has come to that place. */
        HIT,
        /** It has stopped there, and tells the CPU. */
        PEN_INTERRUPT,
        /** The tick of the mains that it waits for. */
        SYNC,
        STOPPED
    }

    private final Core core;
    private final StrokeQueue queue;
    private final StrokeQueue brightener;
    private final Vt11Deflection deflection;
    private final Vt11Decoder decoder;
    private final PassFinder passes;
    private final LightPen pen;
    private final Notices notices;
    private InstructionSetCpu.@Nullable Trigger trigger;

    private Phase phase = Phase.STOPPED;
    private long time;
    private long syncBegan;
    private int counter;
    private int request;
    private long itemsFetched;

    /** The item in hand: its address, mode and words, and how many of those have been fetched. */
    private int itemAddress;

    private Vt11Decoder.Mode itemMode = Vt11Decoder.Mode.CHARACTER;
    private int firstWord;
    private int lastWord;
    private int wordsFetched;

    /** What that item does once its time has passed. */
    private Vt11Decoder.Effect effect = Vt11Decoder.Effect.NONE;

    private boolean jumping;

    /** Whether a stop word is waiting for the mains, and whether the VT11 stands at a hit of the pen. */
    private boolean stoppedForSync;

    private boolean penHit;

    /** The pen fires once for an item, so that a resume can finish it. */
    private boolean itemSeen;

    private long blindUntil;
    private double hitX;
    private double hitY;

    /** It draws through two queues that feed one output, the second for the brightened hits. */
    Vt11(Core core, StrokeQueue queue, StrokeQueue brightener, PassFinder passes, Wiring wiring) {
        this.core = core;
        this.queue = queue;
        this.brightener = brightener;
        this.passes = passes;
        deflection = new Vt11Deflection(queue);
        decoder = deflection.decoder();
        pen = wiring.input().pen();
        notices = wiring.notices();
    }

    @Override
    public Core core() {
        return core;
    }

    @Override
    public int read(Register register) {
        return switch (register) {
            case DPC -> counter;
            case STATUS -> decoder.status() | (running() && !stoppedForSync ? 0 : 0100000) | (penHit ? 0200 : 0);
            case X -> decoder.graphStep() << 10 | ((penHit ? (int) Math.round(hitX) : decoder.x()) & 01777);
            case Y -> (decoder.lastCharacter() & 077) << 10 | ((penHit ? (int) Math.round(hitY) : decoder.y()) & 01777);
        };
    }

    /** Only the counter can be written. A write to the status register rings a bell, which makes no sound here. */
    @Override
    public void write(long timePicos, Register register, int word) {
        boolean resumes = (word & 1) != 0;
        if (register != Register.DPC || (resumes && running())) {
            return;
        }
        if (!resumes) {
            dropItem(timePicos);
            counter = word;
        }
        time = Math.max(time, timePicos);
        phase = Phase.DRAW;
        penHit = false;
        request = 0;
    }

    @Override
    public void reset(long timePicos) {
        dropItem(timePicos);
        decoder.reset();
        phase = Phase.STOPPED;
        counter = 0;
        penHit = false;
        request = 0;
    }

    @Override
    public int request() {
        return request;
    }

    @Override
    public void acknowledge() {
        request = 0;
    }

    @Override
    public long nextPicos() {
        return passEndsFirst() ? passEnd() : time;
    }

    @Override
    public boolean running() {
        return phase != Phase.STOPPED;
    }

    @Override
    public long itemsFetched() {
        return itemsFetched;
    }

    @Override
    public int itemAddress() {
        return itemAddress;
    }

    @Override
    public Vt11Item item() {
        int second = wordsFetched == 2 || itemAddress + 2 >= core.bytes() ? lastWord : core.word(itemAddress + 2);
        return new Vt11Item(itemAddress, itemMode, firstWord, second);
    }

    @Override
    public void attach(InstructionSetCpu.@Nullable Trigger newTrigger) {
        trigger = newTrigger;
    }

    @Override
    public double stopsAfter(Stroke stroke) {
        if (itemSeen || !decoder.penInterrupts() || decoder.intensity() < DIMMEST_SEEN) {
            return -1;
        }
        double along = pen.firesAlong(stroke, Vt11Decoder.SCREEN.height());
        long firesAt = stroke.startPicos() + (long) (along * (stroke.endPicos() - stroke.startPicos()));
        if (along < 0 || firesAt < blindUntil) {
            return -1;
        }
        itemSeen = true;
        blindUntil = firesAt + PEN_BLIND;
        hitX = stroke.x0() + along * (stroke.x1() - stroke.x0());
        hitY = stroke.y0() + along * (stroke.y1() - stroke.y0());
        phase = Phase.HIT;
        return stroke.x0() == stroke.x1() && stroke.y0() == stroke.y1() ? 1 : along;
    }

    /** Does all that comes before a time. */
    void runUntil(long limit) {
        while (nextPicos() < limit) {
            if (passEndsFirst()) {
                passes.endPass(passEnd());
                continue;
            }
            long began = time;
            act(limit);
            passes.worked(phase == Phase.SYNC ? 0 : time - began, 0);
        }
    }

    /** A pass that has come to its deadline ends between items, and not within one. */
    private boolean passEndsFirst() {
        return phase == Phase.STOPPED || ((phase == Phase.SYNC || phase == Phase.FETCH) && passes.deadline() <= time);
    }

    private long passEnd() {
        return phase == Phase.SYNC ? Math.max(passes.deadline(), syncBegan) : Math.max(passes.deadline(), time);
    }

    private void act(long limit) {
        switch (phase) {
            case FETCH -> fetch();
            case EXECUTE -> execute();
            case DRAW -> draw(limit);
            case HIT -> brighten();
            case PEN_INTERRUPT -> {
                penHit = true;
                stop(PEN_VECTOR);
            }
            case SYNC -> {
                stoppedForSync = false;
                phase = Phase.FETCH;
            }
            case STOPPED -> throw new IllegalStateException("a VT11 that has stopped does nothing");
        }
    }

    private void fetch() {
        if (counter >= core.bytes()) {
            stop(TIME_OUT_VECTOR);
            return;
        }
        boolean secondHalf = jumping || (decoder.firstHalf() >= 0 && core.word(counter) < 0100000);
        lastWord = core.fetchForDisplay(time, counter, decoder.mode(), secondHalf);
        passes.worked(0, 2);
        time += FETCH;
        wordsFetched = secondHalf ? 2 : 1;
        if (!secondHalf) {
            itemsFetched++;
            itemAddress = counter;
            itemMode = decoder.mode();
            firstWord = lastWord;
            itemSeen = false;
            if (trigger != null) {
                trigger.fetched(SourcePosition.atAddress(itemAddress), time);
            }
        }
        counter += 2;
        phase = Phase.EXECUTE;
    }

    private void execute() {
        if (jumping) {
            jumping = false;
            counter = lastWord & ~1;
            phase = Phase.FETCH;
            return;
        }
        boolean secondCharacter = decoder.hasSecondCharacter();
        deflection.begin(time, secondCharacter ? 0 : wordsFetched * FETCH);
        effect = secondCharacter ? decoder.executeSecondCharacter() : decoder.execute(lastWord);
        if (deflection.litItem() || deflection.absolutePoint()) {
            int address = itemAddress + (secondCharacter ? 1 : 0);
            passes.drawing(time, address, decoder.x(), decoder.y(), deflection.litItem(), deflection.absolutePoint());
        }
        phase = Phase.DRAW;
    }

    private void draw(long limit) {
        if (!queue.isEmpty()) {
            time = queue.drain(time, limit, this);
            return;
        }
        queue.clear();
        Vt11Decoder.Effect finished = effect;
        effect = Vt11Decoder.Effect.NONE;
        phase = decoder.hasSecondCharacter() ? Phase.EXECUTE : Phase.FETCH;
        switch (finished) {
            case NONE -> {}
            case JUMP -> jumping = true;
            case STOP -> stop(decoder.stopInterrupts() ? STOP_VECTOR : 0);
            case SYNC, STOP_AND_SYNC -> {
                stoppedForSync = finished == Vt11Decoder.Effect.STOP_AND_SYNC;
                request = stoppedForSync && decoder.stopInterrupts() ? STOP_VECTOR : request;
                syncBegan = time;
                time = Vt11Port.MAINS.timeOf(Vt11Port.MAINS.ticksBefore(time));
                phase = Phase.SYNC;
            }
            case BAD_CHARACTER -> stop(TIME_OUT_VECTOR);
            case UNDEFINED -> {
                notices.note("the VT11 has stopped at address " + Octal.word(itemAddress) + ": the word "
                        + Octal.word(firstWord) + " is not one of its instructions");
                stop(0);
            }
        }
    }

    private void brighten() {
        if (decoder.brightensHit()) {
            brightener.stroke(hitX, hitY, hitX, hitY, BRIGHTENING);
            time = brightener.drain(time, Time.NEVER);
        }
        phase = Phase.PEN_INTERRUPT;
    }

    private void stop(int vector) {
        phase = Phase.STOPPED;
        request = vector;
    }

    /**
     * A stroke that has begun is finished, and so is a dark vector, whether or not the screen is told of it. A wait for
     * the mains is cut short.
     */
    private void dropItem(long now) {
        long move = queue.nextMovePicos();
        passes.worked(move, 0);
        time = phase == Phase.SYNC ? now : Math.max(time + move, now);
        queue.clear();
        decoder.dropItem();
        effect = Vt11Decoder.Effect.NONE;
        jumping = false;
        stoppedForSync = false;
    }
}
