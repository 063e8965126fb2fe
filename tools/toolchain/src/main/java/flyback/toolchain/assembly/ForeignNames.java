package flyback.toolchain.assembly;

import flyback.formats.files.Place;
import flyback.signal.refusal.Names;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What people type who know another assembler or BASIC, and how each of those things is written here. */
final class ForeignNames {
    /** Each row is the foreign words, an arrow, and the statements that do their work, with "|" between them. */
    private static final String ROWS = """
        mov movl movw mvi li let lda ldx ldy ldi -> set r0, 1
        ld ldr lw lb peek -> load r0, L
        st sta stx sty str sw sb poke -> store r0, L
        inc inx iny incr -> add r0, 1
        dec dex dey decr -> sub r0, 1
        addi adc -> add r0, 1
        subi sbc -> sub r0, 1
        imul mult -> mul r0, 2
        idiv -> div r0, 2
        eor -> xor r0, 1
        ora orr -> or r0, 1
        asl lsl sal sll -> shl r0, 1
        lsr srl -> shr r0, 1
        asr sra -> sar r0, 1
        clr -> set r0, 0
        jmp jp jr j b br bra goto -> jump L
        jsr bsr bl jal gosub -> call L
        ret rts -> return
        cmp cp cpx cpy test tst if -> jeq r0, 1, L | jlt r0, 1, L
        je jz beq -> jeq r0, 0, L
        jnz bne -> jne r0, 0, L
        jl jb blt bmi -> jlt r0, 0, L
        jg ja bgt -> jgt r0, 0, L
        bge bpl jae -> jge r0, 0, L
        ble jbe -> jle r0, 0, L
        djnz dbra dbf sob for next -> loop r0, L
        pha -> push r0
        pla pull -> pop r0
        hlt brk end stop exit -> halt
        rnd rand -> random r0, 6
        pset plot pixel putpixel setpixel dot pix -> point 0, 0
        cls -> clear
        ink setcolor -> color 1
        pal palette -> lut 1, #f80
        box rectangle rectfill fillrect bar -> rect 0, 0, 8, 8
        circ -> circle 0, 0, 8
        circfill -> disc 0, 0, 8
        moveto -> move 0, 0
        lineto drawto -> draw 0, 0
        paint fill -> flood 0, 0
        print -> text 0, 0, "Hi" | number 0, 0, r0
        zbuffer zbuf -> depthbuffer on
        present -> swap
        vsync vblank vbl wai -> wait vblank
        btn inkey -> key r0, left
        db dw dd data .byte .db .dw .dd .long .int .short .data -> .word 1, 2
        ds resb .ds .res .skip .fill .zero -> .space 8
        equ const .const .equ .set .define -> NAME = 1
        .repeat .rep times -> .rept 8
        .endrep .endrepeat -> .endr
        .endmacro -> .endm
        """;

    /** By foreign word: how it is written here. */
    static final Map<String, List<String>> STATEMENTS = ROWS.lines()
            .map(row -> row.split(" -> ", -1))
            .flatMap(row ->
                    Stream.of(row[0].split(" ", -1)).map(word -> Map.entry(word, List.of(row[1].split(" \\| ", -1)))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Directives that say where code goes, which are not needed here. */
    private static final Set<String> ORIGINS = Set.of("org", ".org", ".origin", ".segment", ".section");

    /** The commonest names of colours, which this language does not have. */
    private static final Map<String, String> COLOURS = Map.of(
            "black", "#000000", "white", "#ffffff", "red", "#ff0000", "green", "#00ff00", "blue", "#0000ff", "yellow",
            "#ffff00", "cyan", "#00ffff", "magenta", "#ff00ff", "orange", "#ff8000");

    /** A line's first word after any labels, unless it names a constant. */
    private static final Pattern HEAD = Pattern.compile("\\s*+(?:\\w++\\s*+:\\s*+)*+([.\\w]++)(?!\\s*=)");

    private ForeignNames() {}

    /** The foreign word that begins a statement, if one does. The rest of the line need not be well formed. */
    static Optional<Token> headOf(Place line) {
        Matcher head = HEAD.matcher(line.text());
        return head.lookingAt()
                ? Optional.of(new Token(Token.Type.NAME, head.group(1), 0, line.at(head.start(1) + 1)))
                        .filter(ForeignNames::has)
                : Optional.empty();
    }

    static boolean has(Token word) {
        return STATEMENTS.containsKey(word.key()) || ORIGINS.contains(word.key());
    }

    /** The message for an unknown instruction or directive. A foreign word is answered before any near spelling. */
    static String unknown(String what, Token word, Collection<String> known) {
        if (ORIGINS.contains(word.key())) {
            return "unknown " + what + " '" + word.text()
                    + "'; leave it out, since a program always begins at address 0";
        }
        List<String> statements = STATEMENTS.get(word.key());
        if (statements == null) {
            return Names.unknown(what, word.text(), known);
        }
        String first = statements.get(0);
        return "unknown " + what + " '" + word.text() + "'; "
                + (first.contains("=")
                        ? "a constant is written NAME = VALUE"
                        : "did you mean '" + first.split(" ", -1)[0] + "', as in '" + String.join("' or '", statements)
                                + "'?");
    }

    /** What to write in place of an undefined name that looks like a colour. */
    static Optional<String> adviceOnValue(Token name) {
        return Optional.ofNullable(name.key().matches("[0-9a-f]{6}") ? "#" + name.key() : COLOURS.get(name.key()))
                .map(colour -> "a colour is written " + colour);
    }
}
