package flyback.firmware.driver;

import flyback.machine.processor.isa.Opcode;
import java.util.LinkedHashMap;
import java.util.Map;

/** The driver's record of the attributes and the current position that the program has set outside segments. */
final class DrawingState {
    /** A current position, in pixels. */
    record Position(double x, double y) {
        static final Position ORIGIN = new Position(0, 0);

        private boolean isWholeAt(int bits) {
            return Math.scalb(x, bits) % 1 == 0 && Math.scalb(y, bits) % 1 == 0;
        }

        private boolean fitsAt(int bits) {
            return Math.scalb(Math.max(Math.abs(x), Math.abs(y)), bits) <= Integer.MAX_VALUE;
        }
    }

    /** The last of each attribute instruction, in the order in which they came. */
    private Map<Opcode, int[]> attributes = new LinkedHashMap<>();

    private Map<Opcode, int[]> saved = new LinkedHashMap<>();
    private Position position = Position.ORIGIN;

    /** Whether an instruction sets something that {@code save} keeps. It keeps neither the page nor patterns. */
    static boolean isAttribute(Opcode opcode) {
        return opcode.unit() == Opcode.Unit.ATTRIBUTE && opcode != Opcode.PAGE && opcode != Opcode.DEFINE_PATTERN;
    }

    static boolean setsPosition(Opcode opcode) {
        return opcode == Opcode.MOVE || usesPosition(opcode);
    }

    static boolean usesPosition(Opcode opcode) {
        return opcode == Opcode.DRAW || opcode == Opcode.RMOVE || opcode == Opcode.RDRAW;
    }

    void follow(Opcode opcode, int[] operands) {
        if (isAttribute(opcode)) {
            attributes.remove(opcode);
            attributes.put(opcode, operands);
        } else if (setsPosition(opcode)) {
            Position from = opcode == Opcode.RMOVE || opcode == Opcode.RDRAW ? position : Position.ORIGIN;
            double unit = Math.scalb(1.0, -fractionBits());
            position = new Position(from.x() + unit * operands[0], from.y() + unit * operands[1]);
        }
    }

    Position position() {
        return position;
    }

    /** Keeps one copy of the attributes, for {@link #restore}. */
    void save() {
        saved = new LinkedHashMap<>(attributes);
    }

    void restore() {
        attributes = saved;
    }

    /** As at power-on. */
    void reset() {
        attributes.clear();
        position = Position.ORIGIN;
    }

    /** Sends the instructions that lead from the attributes of power-on to these. */
    void sendAttributes(CommandSink sink) {
        attributes.forEach(sink::send);
    }

    /** Sends a move to a position, with as many bits of fraction as it needs, and leaves the attributes as they are. */
    void sendMove(Position to, CommandSink sink) {
        int inForce = fractionBits();
        int bits = to.fitsAt(inForce) ? inForce : 0;
        while (!to.isWholeAt(bits) && to.fitsAt(bits + 1)) {
            bits++;
        }
        if (bits != inForce) {
            sink.send(Opcode.SUBPIXEL, bits);
        }
        sink.send(Opcode.MOVE, (int) Math.scalb(to.x(), bits), (int) Math.scalb(to.y(), bits));
        if (bits != inForce) {
            sink.send(Opcode.SUBPIXEL, inForce);
        }
    }

    private int fractionBits() {
        int[] operands = attributes.get(Opcode.SUBPIXEL);
        return operands == null ? 0 : operands[0];
    }
}
