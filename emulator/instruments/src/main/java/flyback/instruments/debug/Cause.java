package flyback.instruments.debug;

import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.vector.vt11.Vt11Item;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What made a pixel, a stroke or a write: an instruction or a VT11's item as it ran, or the CPU's bus. */
public final class Cause {
    /** Of a longer tail, only so many words are kept. */
    private static final int TAIL_KEPT = 16;

    private final long time;
    private final SourcePosition source;
    private final @Nullable Opcode opcode;
    private final int[] words;
    private final boolean cut;
    private final @Nullable Vt11Item item;

    Cause(long time, Instruction instruction, SourcePosition source) {
        this.time = time;
        this.source = source;
        opcode = instruction.opcode();
        item = null;
        int fixed = opcode.fixed();
        cut = instruction.tailLength() > TAIL_KEPT;
        words = new int[fixed + Math.min(TAIL_KEPT, instruction.tailLength())];
        Arrays.setAll(
                words, i -> i < fixed ? instruction.operand(i) : instruction.tail()[i - fixed]);
    }

    Cause(long time, SourcePosition source) {
        this(time, source, null);
    }

    Cause(long time, Vt11Item item) {
        this(time, SourcePosition.atAddress(item.address()), item);
    }

    private Cause(long time, SourcePosition source, @Nullable Vt11Item item) {
        this.item = item;
        this.time = time;
        this.source = source;
        opcode = null;
        words = new int[0];
        cut = false;
    }

    /** An instruction as a statement, with the values that its registers had. */
    public static String describe(Instruction instruction) {
        return new Cause(0, instruction, SourcePosition.UNKNOWN).toString();
    }

    public long time() {
        return time;
    }

    public SourcePosition source() {
        return source;
    }

    @Override
    public String toString() {
        if (opcode == null) {
            return item != null ? item.text() : "a write over the CPU's bus";
        }
        StringJoiner operands = new StringJoiner(", ");
        boolean text = opcode.tail()
                .filter(kind -> kind == Kind.TEXT || kind == Kind.MODE)
                .isPresent();
        for (int i = 0; i < (text ? opcode.fixed() : words.length); i++) {
            operands.add(i < opcode.fixed() ? operand(opcode, i) : Integer.toString(words[i]));
        }
        if (text) {
            operands.add('"' + new String(words, opcode.fixed(), words.length - opcode.fixed()) + '"');
        }
        return (opcode.mnemonic() + " " + operands).strip() + (cut ? "..." : "");
    }

    private String operand(Opcode of, int place) {
        Kind kind = of.operands().get(place).kind();
        int word = words[place];
        if ((of.targets() >> place & 1) != 0) {
            return "r" + word;
        }
        if (kind == Kind.COLOUR) {
            return Rgb.text(word);
        }
        return word >= 0 && word < kind.choices().size() ? kind.choices().get(word) : Integer.toString(word);
    }
}
