package flyback.firmware.driver;

import flyback.firmware.services.InputServices;
import flyback.graphics.Drawing;
import flyback.graphics.Segment;
import flyback.machine.cpu.Cpu;
import flyback.machine.drawing.Picker;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.refusal.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a program's segments, and keeps the display in step with them. Random scan is sent each segment as it changes.
 * The other displays cannot erase one, so they are cleared and sent everything again; that is why the drawing outside
 * segments is kept too.
 *
 * <p>{@link #define} and the methods of a {@link Segment} each make their own {@link FifoWriter#call}. The other
 * methods that send commands must be called inside one.
 */
final class SegmentStore {
    /** A highlighted segment is written at this share of the usual speed on random scan, in percent. */
    private static final int HIGHLIGHT_SPEED = 35;

    /** The most words of drawing that are kept before the first segment is defined. */
    private static final int MOST_KEPT_UNASKED = 100_000;

    private final Cpu cpu;
    private final FifoWriter writer;
    private final DrawingState state;
    private final CommandSink fifo = this::redraw;
    private final boolean refreshed;
    private final Map<String, Stored> segments = new LinkedHashMap<>();

    /**
     * The drawing outside segments since the last clear. It is null on random scan, and in a program with no segments
     * once that has waited or used up the allowance.
     */
    private @Nullable CommandList picture;

    /** In words: how much more will be kept in case a first segment follows. */
    private int allowance = MOST_KEPT_UNASKED;

    /** Whether the picture sets the current position for itself, or else relies on one from before the last clear. */
    private boolean picturePlacesPen;

    /** Whether drawing the segments has moved the processor's current position from where the program left it. */
    private boolean positionMoved;

    /**
     * Whether a wait leaves the picture kept, because the program may be waiting for input from which to make a
     * segment.
     */
    private boolean keptAcrossWaits;

    private int background;
    private int numbers;
    private boolean stale;

    SegmentStore(Cpu cpu, FifoWriter writer, DrawingState state) {
        this.cpu = cpu;
        this.writer = writer;
        this.state = state;
        refreshed = cpu.display().redrawsFile();
        picture = refreshed ? null : new CommandList(cpu);
    }

    Segment define(String name, Consumer<Drawing> contents) {
        CommandList commands = new CommandList(cpu);
        contents.accept(CommandDrawing.into(commands));
        AtomicReference<Segment> defined = new AtomicReference<>();
        edit(() -> {
            if (picture == null && !refreshed) {
                restartPicture();
            }
            Stored segment = segments.computeIfAbsent(name, unused -> new Stored(name, ++numbers, commands));
            segment.update(commands, segment.matrix);
            defined.set(segment);
        });
        return Objects.requireNonNull(defined.get());
    }

    Optional<Segment> named(String name) {
        return Optional.ofNullable(segments.get(name));
    }

    Optional<Segment> numbered(int number) {
        return segments.values().stream()
                .filter(segment -> segment.number == number)
                .findFirst()
                .map(segment -> segment);
    }

    /** From now on a wait before the first segment loses nothing. The allowance still holds. */
    void keepAcrossWaits() {
        keptAcrossWaits = true;
    }

    /** Goes down from the top until a segment covers the place, and takes the nearest that is within the aperture. */
    Optional<InputServices.Picked> pick(Picker picker, double x, double y, double aperture) {
        List<Stored> upwards = List.copyOf(segments.values());
        InputServices.Picked found = null;
        double nearest = Math.nextUp(aperture);
        for (int i = upwards.size() - 1; i >= 0; i--) {
            Stored segment = upwards.get(i);
            if (segment.visible) {
                picker.begin(x, y);
                segment.shown.readInto(picker::follow);
                if (picker.distance() < nearest || (picker.covered() && found == null)) {
                    found = new InputServices.Picked(segment, picker.bounds());
                    nearest = picker.distance();
                }
                if (picker.covered()) {
                    break;
                }
            }
        }
        return Optional.ofNullable(found);
    }

    /** Records an instruction that the program sends outside segments. Call it before {@link DrawingState#follow}. */
    void sent(Opcode opcode, int[] operands, int[] tail) {
        if (opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO) {
            background = opcode == Opcode.CLEAR ? 0 : operands[0];
            segments.values().forEach(segment -> segment.onScreen = false);
            stale = false;
            if (picture != null) {
                restartPicture();
            }
        } else if (DrawingState.isAttribute(opcode) || opcode.unit() == Opcode.Unit.DRAWING) {
            if (!picturePlacesPen && DrawingState.usesPosition(opcode)) {
                state.sendMove(state.position(), this::keep);
            }
            picturePlacesPen |= DrawingState.setsPosition(opcode);
            keep(opcode, operands, tail);
        }
    }

    /** Is told that all the attributes have been put back to earlier values. */
    void attributesReplaced() {
        keep(Opcode.DEFAULTS, CommandSink.NONE, CommandSink.NONE);
        state.sendAttributes(this::keep);
    }

    /** Says whether the current position has been moved by segments since this was last called. */
    boolean takePositionMoved() {
        boolean moved = positionMoved;
        positionMoved = false;
        return moved;
    }

    /** Whether {@link #update} has anything to draw. */
    boolean outOfDate() {
        return numbers > 0
                && picture != null
                && (stale || segments.values().stream().anyMatch(segment -> segment.visible && !segment.onScreen));
    }

    /** A new mode or depth has cleared memory. */
    void reset() {
        sent(Opcode.CLEAR, CommandSink.NONE, CommandSink.NONE);
    }

    /** After a swap, drawing goes to a page that holds an older picture. */
    void swapped() {
        stale |= picture != null && cpu.limits().pages() > 1 && cpu.display().hasPixels();
    }

    /** Brings a raster or a storage tube up to date. */
    void update() {
        if (numbers == 0 && !cpu.inHandler() && !keptAcrossWaits) {
            picture = null;
        }
        if (picture == null || numbers == 0) {
            return;
        }
        if (stale) {
            fifo.send(Opcode.DEFAULTS);
            fifo.send(Opcode.CLEAR_TO, background);
            picture.sendTo(this::repeat);
            segments.values().forEach(segment -> segment.onScreen = false);
            stale = false;
        }
        for (Stored segment : segments.values()) {
            if (segment.visible && !segment.onScreen) {
                fifo.send(Opcode.SAVE);
                try {
                    segment.draw(segment.shown);
                    if (segment.highlighted) {
                        segment.draw(segment.transformed(
                                segment.contents,
                                new Matrix3x2d().translation(1, 1).mul(segment.matrix)));
                    }
                } finally {
                    fifo.send(Opcode.RESTORE);
                }
                segment.onScreen = true;
            }
        }
    }

    /** Makes a change to the segments as one call. Even a call that changes nothing lets the clock run. */
    private void edit(Runnable change) {
        cpu.timePicos();
        writer.call(change);
    }

    private void redraw(Opcode opcode, int[] operands, int[] tail) {
        writer.send(opcode, operands, tail);
        positionMoved |= !refreshed && DrawingState.setsPosition(opcode);
    }

    /** Sends an instruction that has been sent before, and that the writer's listener need not hear again. */
    private void repeat(Opcode opcode, int[] operands, int[] tail) {
        writer.sendUnheard(opcode, operands, tail);
        positionMoved |= DrawingState.setsPosition(opcode);
    }

    private void keep(Opcode opcode, int[] operands, int[] tail) {
        if (picture != null && numbers == 0) {
            allowance -= 1 + operands.length + tail.length;
            picture = allowance < 0 ? null : picture;
        }
        if (picture != null) {
            picture.send(opcode, operands, tail);
        }
    }

    private void restartPicture() {
        CommandList fresh = new CommandList(cpu);
        state.sendAttributes(fresh);
        picture = fresh;
        picturePlacesPen = false;
    }

    private final class Stored implements Segment {
        private final String name;
        private final int number;
        private CommandList contents;
        private CommandList shown;
        private Matrix3x2dc matrix = new Matrix3x2d();
        private boolean visible = true;
        private boolean highlighted;
        private boolean onScreen;
        private boolean deleted;

        Stored(String name, int number, CommandList contents) {
            this.name = name;
            this.number = number;
            this.contents = contents;
            shown = contents;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public void visible(boolean newVisible) {
            edit(() -> show(newVisible));
        }

        @Override
        public void highlight(boolean newHighlighted) {
            edit(() -> {
                boolean differs = highlighted != newHighlighted;
                highlighted = newHighlighted;
                changed(differs);
            });
        }

        @Override
        public void transform(Matrix3x2dc newMatrix) {
            if (!newMatrix.isFinite()) {
                throw new Refusal("the transform has a part that is NaN or infinite");
            }
            Matrix3x2dc copy = new Matrix3x2d(newMatrix);
            edit(() -> {
                if (matrix.equals(copy, 0)) {
                    changed(false);
                } else {
                    update(contents, copy);
                }
            });
        }

        @Override
        public void place(double x, double y, double degrees, double scale) {
            double cos = scale * StrictMath.cos(StrictMath.toRadians(degrees));
            double sin = scale * StrictMath.sin(StrictMath.toRadians(degrees));
            transform(new Matrix3x2d(cos, sin, -sin, cos, x, y));
        }

        @Override
        public void delete() {
            edit(() -> {
                show(false);
                deleted = true;
                segments.remove(name);
            });
        }

        void update(CommandList newContents, Matrix3x2dc newMatrix) {
            shown = transformed(newContents, newMatrix);
            contents = newContents;
            matrix = newMatrix;
            changed(true);
        }

        CommandList transformed(CommandList commands, Matrix3x2dc by) {
            if (by.equals(new Matrix3x2d(), 0)) {
                return commands;
            }
            CommandList result = new CommandList(cpu);
            commands.sendTo(new Transformer(by, result));
            return result;
        }

        void draw(CommandList commands) {
            fifo.send(Opcode.DEFAULTS);
            fifo.send(Opcode.SEGMENT, number);
            commands.sendTo(fifo);
        }

        private void show(boolean newVisible) {
            boolean differs = visible != newVisible;
            visible = newVisible;
            changed(differs);
        }

        private void changed(boolean differs) {
            if (deleted) {
                throw new Refusal("the segment '" + name + "' has been deleted");
            }
            stale |= differs && onScreen;
            if (differs && refreshed) {
                fifo.send(Opcode.SEGMENT, number);
                if (visible) {
                    fifo.send(Opcode.WRITE_SPEED, highlighted ? HIGHLIGHT_SPEED : 100);
                    shown.sendTo(fifo);
                }
                fifo.send(Opcode.SEGMENT, 0);
            }
        }
    }
}
