package flyback.toolchain.macro11;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.formats.tapes.CoreImage;
import flyback.machine.display.vector.vt11.Core;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.signal.refusal.Names;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Assembles a source file into the memory of a GT40. It stops at the first error, with a {@link BadInput}. */
public final class Macro11 {
    /** Where the words go until the source says otherwise: above the vectors, and a stack that grows down to them. */
    private static final int ORIGIN = 01000;

    /** Each pass but the last settles at least one symbol that depends on a later one. */
    private static final int MOST_PASSES = 10;

    /** Those that only shape DEC's listing, or ask for what is so already. */
    private static final Set<String> IGNORED =
            Set.of(".TITLE", ".SBTTL", ".IDENT", ".PAGE", ".LIST", ".NLIST", ".ASECT");

    private static final Set<String> LATER_INSTRUCTIONS =
            Set.of("SOB", "XOR", "SXT", "MARK", "RTT", "MUL", "DIV", "ASH", "ASHC", "MFPS", "MTPS", "SPL");

    /** A source may go back and write over its own bytes, so this is enough to fill core many times. */
    private static final int MOST_BYTES_PUT = 1_000_000;

    private final TextFile source;
    private final Values values = new Values();
    private Vt11Memory memory = new Vt11Memory();
    private OptionalInt go = OptionalInt.empty();
    private boolean ended;
    private int bytesPut;

    private Macro11(TextFile source) {
        this.source = source;
    }

    public static CoreImage assemble(TextFile source) {
        Macro11 assembler = new Macro11(source);
        int defined = -1;
        for (int pass = 1; pass < MOST_PASSES && assembler.values.defined() > defined; pass++) {
            defined = assembler.values.defined();
            assembler.pass(false);
        }
        try {
            assembler.pass(true);
        } catch (BadInput faulty) {
            boolean unsettled = assembler.values.defined() > defined;
            throw unsettled && String.valueOf(faulty.getMessage()).contains("is not defined")
                    ? new BadInput(
                            faulty.getMessage() + "\nSymbols were still being worked out after " + MOST_PASSES
                                    + " passes; define each one before those that depend on it.",
                            faulty)
                    : faulty;
        }
        if (assembler.memory.loadedBytes() == 0) {
            throw new BadInput(source.name() + ": the source has no words");
        }
        return new CoreImage(assembler.memory, assembler.go);
    }

    private void pass(boolean last) {
        values.beginPass(last, ORIGIN);
        memory = new Vt11Memory();
        ended = false;
        bytesPut = 0;
        for (int number = 1; number <= source.lines().size() && !ended; number++) {
            Cursor line = new Cursor(source.place(number));
            statement(line);
            if (!line.atEnd()) {
                throw line.error(line.column(), "the statement should end here; a comment begins with ';'");
            }
        }
    }

    private void statement(Cursor line) {
        int column = line.column();
        String name = line.word();
        while (line.take("::") || line.take(":")) {
            values.defineLabel(name, line, column);
            column = line.column();
            name = line.word();
        }
        if (line.take("==") || line.take("=")) {
            assignment(name, line, column);
        } else if (InstructionReader.isMnemonic(name)) {
            for (int word : InstructionReader.read(name, line, values)) {
                putWord(word, line, column);
            }
        } else if (name.length() > 1 && name.startsWith(".")) {
            directive(name, line, column);
        } else if (!name.isEmpty() || !line.atEnd()) {
            bareWords(name, line, column);
        }
    }

    private void assignment(String name, Cursor line, int column) {
        if (name.equals(".")) {
            values.moveTo(values.known(line));
        } else if (Values.registerNamed(name) < 0) {
            values.assign(name, values.expression(line), line, column);
        } else if (Values.register(line) != Values.registerNamed(name)) {
            throw line.error(column, name + " is a register, and cannot be given another meaning");
        }
    }

    /** A line that begins with a value is a list of words, unless that is a name with operands after it. */
    private void bareWords(String name, Cursor line, int column) {
        if (LATER_INSTRUCTIONS.contains(name)) {
            throw line.error(column, "the PDP-11/05 does not have " + name);
        }
        boolean hasOperand = line.take("#")
                || line.take("@")
                || line.take("(")
                || line.take("-(")
                || !line.word().isEmpty();
        if (!name.isEmpty() && !Character.isDigit(name.charAt(0)) && hasOperand) {
            throw line.error(
                    column,
                    "'" + name + "' is not an instruction"
                            + Names.nearest(name, InstructionReader.mnemonics())
                                    .map(near -> "; did you mean '" + near + "'?")
                                    .orElse(""));
        }
        line.backTo(column);
        directive(".WORD", line, column);
    }

    private void directive(String name, Cursor line, int column) {
        switch (name) {
            case ".WORD" -> {
                do {
                    putWord(line.atEnd() ? 0 : values.expression(line), line, column);
                } while (line.take(","));
            }
            case ".BYTE" -> {
                do {
                    putByte(line.atEnd() ? 0 : byteValue(line), line, column);
                } while (line.take(","));
            }
            case ".ASCII", ".ASCIZ" -> text(line, name.equals(".ASCIZ"), column);
            case ".BLKW" -> IntStream.range(0, count(line)).forEach(i -> putWord(0, line, column));
            case ".BLKB" -> IntStream.range(0, count(line)).forEach(i -> putByte(0, line, column));
            case ".EVEN" -> values.moveTo((values.location() + 1) & ~1);
            case ".END" -> end(line);
            default -> {
                if (!IGNORED.contains(name)) {
                    throw line.error(
                            column,
                            "Flyback's assembler does not have " + name
                                    + "; it has .WORD, .BYTE, .ASCII, .ASCIZ, .BLKW, .BLKB, .EVEN and .END");
                }
                line.skipRest();
            }
        }
    }

    private int count(Cursor line) {
        return line.atEnd() ? 1 : values.known(line);
    }

    private void end(Cursor line) {
        ended = true;
        if (!line.atEnd()) {
            int column = line.column();
            int start = values.expression(line);
            if (start != Values.UNKNOWN && (start % 2 != 0 || !memory.isLoaded(start))) {
                throw line.error(
                        column, "there is no instruction at the start address " + Integer.toOctalString(start));
            }
            go = OptionalInt.of(start);
        }
    }

    /** Text lies between any two like characters, and a code between angle brackets. */
    private void text(Cursor line, boolean endsWithZero, int column) {
        while (!line.atEnd()) {
            if (line.take("<")) {
                putByte(byteValue(line), line, column);
                line.expect(">");
                continue;
            }
            char delimiter = line.character();
            for (char c = line.character(); c != delimiter; c = line.character()) {
                putByte(c, line, column);
            }
        }
        if (endsWithZero) {
            putByte(0, line, column);
        }
    }

    private int byteValue(Cursor line) {
        int column = line.column();
        int value = values.expression(line);
        if (value > 0377 && value < 0177400) {
            throw line.error(column, Integer.toOctalString(value) + " does not fit in a byte");
        }
        return value;
    }

    private void putWord(int word, Cursor line, int column) {
        if (values.location() % 2 != 0) {
            throw line.error(column, "a word cannot go at an odd address; put .EVEN before it");
        }
        putByte(word, line, column);
        putByte(word >> 8, line, column);
    }

    private void putByte(int value, Cursor line, int column) {
        if (values.location() >= Core.MOST_BYTES) {
            throw line.error(column, "the program outgrows core, which ends at " + Octal.word(Core.MOST_BYTES - 2));
        }
        if (++bytesPut > MOST_BYTES_PUT) {
            throw line.error(
                    column, "the program writes over itself, and passes the limit of " + MOST_BYTES_PUT + " bytes");
        }
        memory.putByte(values.location(), value);
        values.moveTo(values.location() + 1);
    }
}
