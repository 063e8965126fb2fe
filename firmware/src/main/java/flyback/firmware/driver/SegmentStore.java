package flyback.firmware.driver;

import flyback.graphics.Drawing;
import flyback.graphics.Segment;
import flyback.hardware.DisplayKind;
import flyback.machine.cpu.Cpu;
import flyback.machine.isa.Opcode;
import flyback.machine.refusal.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a program's segments, and keeps the display in step with them. Random scan is sent each one as it changes. The
 * other displays cannot take anything away, so they are cleared and sent everything, which is why the drawing outside
 * segments is kept too.
 */
final class SegmentStore {
    /** A highlighted segment is written at this share of the usual speed on random scan, in percent. */
    private static final int HIGHLIGHT_SPEED = 35;

    private static final int MOST_KEPT_UNASKED = 100_000;

    private final Cpu cpu;
    private final CommandSink fifo;
    private final boolean refreshed;
    private final Map<String, Stored> segments = new LinkedHashMap<>();

    /** The last of each attribute instruction outside segments, in the order in which they came. */
    private final Map<Opcode, int[]> attributes = new LinkedHashMap<>();

    /**
     * What has been drawn outside segments since the last clear. With no segment, it is kept only up to the first wait.
     */
    private @Nullable CommandList picture;

    /** In words: how much more will be kept in case a first segment follows. */
    private int allowance = MOST_KEPT_UNASKED;

    private int background;
    private int numbers;
    private boolean stale;

    SegmentStore(Cpu cpu) {
        this.cpu = cpu;
        fifo = cpu::send;
        refreshed = cpu.displayKind() == DisplayKind.VECTOR;
        picture = refreshed ? null : new CommandList(cpu);
    }

    Segment define(String name, Consumer<Drawing> contents) {
        CommandList commands = new CommandList(cpu);
        contents.accept(CommandDrawing.into(commands));
        if (picture == null && !refreshed) {
            restartPicture();
        }
        Stored segment = segments.computeIfAbsent(name, unused -> new Stored(name, ++numbers, commands));
        segment.update(commands, segment.matrix);
        return segment;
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

    /** Is told of each instruction that the program sends outside segments. */
    void sent(Opcode opcode, int[] operands, int[] tail) {
        if (opcode == Opcode.CLEAR || opcode == Opcode.CLEAR_TO) {
            background = opcode == Opcode.CLEAR ? 0 : operands[0];
            segments.values().forEach(segment -> segment.onScreen = false);
            stale = false;
            if (picture != null) {
                restartPicture();
            }
        } else if (opcode.unit() == Opcode.Unit.ATTRIBUTE && opcode != Opcode.PAGE && opcode != Opcode.DEFINE_PATTERN) {
            attributes.remove(opcode);
            attributes.put(opcode, operands);
            keep(opcode, operands, tail);
        } else if (opcode.unit() == Opcode.Unit.DRAWING) {
            keep(opcode, operands, tail);
        }
    }

    /** A new mode or depth has cleared memory and the attributes. */
    void reset() {
        attributes.clear();
        sent(Opcode.CLEAR, CommandSink.NONE, CommandSink.NONE);
    }

    /** After a swap, drawing goes to a page that holds an older picture. */
    void swapped() {
        stale |= picture != null && cpu.layout().pages() > 1 && cpu.displayKind() == DisplayKind.RASTER;
    }

    /** Brings a raster or a storage tube up to date. */
    void update() {
        picture = numbers == 0 ? null : picture;
        if (picture == null) {
            return;
        }
        if (stale) {
            fifo.send(Opcode.DEFAULTS);
            fifo.send(Opcode.CLEAR_TO, background);
            picture.sendTo(fifo);
            segments.values().forEach(segment -> segment.onScreen = false);
            stale = false;
        }
        for (Stored segment : segments.values()) {
            if (segment.visible && !segment.onScreen) {
                fifo.send(Opcode.SAVE);
                segment.draw(segment.shown);
                if (segment.highlighted) {
                    segment.draw(segment.transformed(
                            segment.contents, new Matrix3x2d().translation(1, 1).mul(segment.matrix)));
                }
                fifo.send(Opcode.RESTORE);
                segment.onScreen = true;
            }
        }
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
        attributes.forEach((opcode, operands) -> fresh.send(opcode, operands));
        picture = fresh;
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
            boolean differs = visible != newVisible;
            visible = newVisible;
            changed(differs);
        }

        @Override
        public void highlight(boolean newHighlighted) {
            boolean differs = highlighted != newHighlighted;
            highlighted = newHighlighted;
            changed(differs);
        }

        @Override
        public void transform(Matrix3x2dc newMatrix) {
            if (!newMatrix.isFinite()) {
                throw new Refusal("the transform has a part that is NaN or infinite");
            }
            if (matrix.equals(newMatrix, 0)) {
                changed(false);
            } else {
                update(contents, new Matrix3x2d(newMatrix));
            }
        }

        @Override
        public void place(double x, double y, double degrees, double scale) {
            double cos = scale * StrictMath.cos(StrictMath.toRadians(degrees));
            double sin = scale * StrictMath.sin(StrictMath.toRadians(degrees));
            transform(new Matrix3x2d(cos, sin, -sin, cos, x, y));
        }

        @Override
        public void delete() {
            visible(false);
            deleted = true;
            segments.remove(name);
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

        private void changed(boolean differs) {
            if (deleted) {
                throw new Refusal("the segment '" + name + "' has been deleted");
            }
            // Even a call that changes nothing lets the clock run.
            cpu.time();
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
