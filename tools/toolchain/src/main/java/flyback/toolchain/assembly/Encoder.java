package flyback.toolchain.assembly;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.VideoModes;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Operand;
import flyback.machine.processor.isa.OperandRules;
import flyback.machine.processor.isa.Words;
import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns one instruction into words, once every name is known. */
final class Encoder {
    private static final Set<Kind> COLOURS = Set.of(Kind.COLOUR, Kind.PIXEL_VALUE, Kind.VALUE_OR_NONE, Kind.VALUES);

    /** The video registers that may hold a colour. */
    private static final Set<String> COLOUR_REGISTERS =
            Set.of(Names.of(VideoRegister.BORDER), Names.of(VideoRegister.KEY));

    private final Symbols symbols;

    Encoder(Symbols symbols) {
        this.symbols = symbols;
    }

    /** An instruction's length in words. It does not depend on any symbol, so the first pass can use it. */
    static int length(Forms.Form form) {
        Opcode opcode = form.opcode();
        return 1
                + opcode.fixed()
                + opcode.tail().map(kind -> tailLength(kind, form)).orElse(0);
    }

    int[] encode(Forms.Form form) {
        Opcode opcode = form.opcode();
        int[] words = new int[length(form)];
        int flags = 0;
        for (int i = 0; i < opcode.fixed(); i++) {
            Value value =
                    operand(form, opcode.operands().get(i), form.operands().get(i));
            flags |= value.isRegister() ? 1 << i : 0;
            words[1 + i] = value.word();
            if (opcode == Opcode.COLOR && value.type() == Value.Type.COLOUR) {
                opcode = Opcode.COLOR_RGB;
            }
        }
        int[] tail = opcode.tail().map(kind -> tail(kind, form)).orElse(new int[0]);
        System.arraycopy(tail, 0, words, 1 + opcode.fixed(), tail.length);
        words[0] = Words.header(opcode, flags, tail.length);
        return words;
    }

    private Value operand(Forms.Form form, Operand operand, List<Token> tokens) {
        Token first = tokens.get(0);
        List<String> choices = operand.kind().choices();
        if (!choices.isEmpty()) {
            String word = tokens.stream()
                    .map(Token::key)
                    .collect(Collectors.joining())
                    .replace("center", "centre")
                    .replace("mitre", "miter");
            if (!choices.contains(word)) {
                throw first.error(unknownKeyword(operand.kind(), word));
            }
            return Value.of(choices.indexOf(word));
        }
        if (operand.kind() == Kind.REGISTER && tokens.size() == 1) {
            symbols.requireRegisterName(first);
        }
        Value value = symbols.evaluate(tokens);
        if (operand.kind() == Kind.REGISTER && !value.isRegister()) {
            throw first.error("a register is needed here, r0 to r15");
        }
        if (!takesColour(form, operand.kind())) {
            symbols.refuseImmediates(tokens);
        }
        if (!value.isRegister()) {
            checked(first, () -> operand.kind().check(operand.name(), value.word()));
        }
        return value;
    }

    private static boolean takesColour(Forms.Form form, Kind kind) {
        return COLOURS.contains(kind)
                || (kind == Kind.SETTING
                        && COLOUR_REGISTERS.contains(
                                form.operands().get(0).get(0).key()));
    }

    private int[] tail(Kind kind, Forms.Form form) {
        List<List<Token>> operands =
                form.operands().subList(form.opcode().fixed(), form.operands().size());
        if (!kind.list()) {
            Token text = operands.get(0).get(0);
            if (kind == Kind.MODE) {
                checked(text, () -> VideoModes.parse(text.text()));
            }
            return text.text().codePoints().toArray();
        }
        int[] points = new int[operands.size()];
        for (int i = 0; i < points.length; i++) {
            Value value = operand(form, kind.element(i), operands.get(i));
            points[i] = value.isRegister() ? Words.tailRegister(value.word()) : Words.tailNumber(value.word());
        }
        return points;
    }

    private static int tailLength(Kind kind, Forms.Form form) {
        List<Token> last = form.operands().get(form.operands().size() - 1);
        Token token = last.get(0);
        if (!kind.list() && (last.size() > 1 || token.type() != Token.Type.STRING)) {
            throw token.error("text in double quotes is needed here");
        }
        int length = kind.list()
                ? form.operands().size() - form.opcode().fixed()
                : token.text().codePointCount(0, token.text().length());
        checked(token, () -> OperandRules.tailLength(kind, length));
        return length;
    }

    /** Runs a check, and turns its {@link Refusal} into an error that points at the token. */
    static void checked(Token token, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            throw token.error(refusal.getMessage());
        }
    }

    /** The user has no other list of the keywords at hand, so all are given when none is near. */
    private static String unknownKeyword(Kind kind, String word) {
        String what = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return Names.nearest(word, kind.choices()).isPresent()
                ? Names.unknown(what, word, kind.choices())
                : "unknown " + what + " '" + word + "'; the choices are " + String.join(", ", kind.choices());
    }
}
