package flyback.toolchain.assembly;

import static flyback.toolchain.Programs.assemble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.formats.files.TextFile;
import flyback.toolchain.Programs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblerTest {
    @TempDir
    Path folder;

    @Test
    void theWordsAreThoseOfTheFormat() {
        assertThat(assemble("top: LINE 1, r2, -3, r15 ; note\n Colour #ff8000\n text 0, 0, \"a;\"\n jump TOP")
                        .words())
                .containsExactly(
                        0xC3028000, 1, 2, -3, 15, 0x71000000, 0xFF8000, 0xCD000002, 0, 0, 'a', ';', 0x02000000, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "2 + 3 * 4 ! 14",
                "(2 + 3) * 4 ! 20",
                "1 << 4 | 3 & 2 ^ 1 ! 19",
                "-7 / 2 ! -3",
                "-1 % 360 ! 359",
                "~0 ! -1",
                "0xFFFFFFFF ! -1",
                "0b1010_1010 ! 170",
                "'A' + 1 ! 66",
                "#010203 ! 66051",
                "#f80 ! 16746496",
                "$fF + $1_00 ! 511",
                "−5 – 2 ! -7",
                "later * 2 ! 2",
                "offscreen ! 4",
                "-2147483648 ! -2147483648",
                "10 - 3 - 2 ! 5"
            })
    void evaluatesExpressions(String expression, int value) {
        assertThat(assemble(".word N\nN = " + expression + "\nlater:").words()).containsExactly(value);
    }

    @Test
    void eachUseOfAMacroHasItsOwnLabelsAndBracketedArguments() {
        String source = """
                .macro spin reg, color
                        set reg, 2 * color
                loop:   loop reg, loop
                        color color
                .endm
                count = r3
                        spin count, 1 + 2
                        spin r4, 5
                """;
        assertThat(assemble(source).words())
                .isEqualTo(assemble("set r3, 6\na: loop r3, a\ncolor 3\nset r4, 10\nb: loop r4, b\ncolor 5")
                        .words());
    }

    @Test
    void aMacroHidesAnInstruction() {
        assertThat(Programs.assemble(".macro disc x\npoint x, x\n.endm\ndisc 4").words())
                .isEqualTo(Programs.assemble("point 4, 4").words());
    }

    @Test
    void includesAreFoundBesideTheFileThatNamesThem() throws IOException {
        Files.createDirectory(folder.resolve("my lib"));
        Files.writeString(folder.resolve("my lib/a.fba"), ".include \"b.fba\"\n.word N");
        Files.writeString(folder.resolve("my lib/b.fba"), "N = 9\n.space 2");
        assertThat(Assembler.assemble(TextFile.of("m.fba", ".include \"my lib/a.fba\""), folder)
                        .words())
                .containsExactly(0, 0, 9);

        Files.writeString(folder.resolve("my lib/b.fba"), "\n.include \"a.fba\"");
        assertThatThrownBy(() -> Assembler.assemble(TextFile.of("m.fba", ".include \"my lib/a.fba\""), folder))
                .hasMessageContainingAll("b.fba:2:10: ", "a.fba includes itself");
    }

    @Test
    void anErrorQuotesItsLineAndPointsAtTheCause() {
        assertThatThrownBy(() -> assemble("clear\n\tcirlce 1, 2, 3"))
                .hasMessage("test.fba:2:2: unknown instruction 'cirlce'; did you mean"
                        + " 'circle'?\n\tcirlce 1, 2, 3\n\t^");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "frame:~jump fraem ! 2:6: unknown name 'fraem'; did you mean 'frame'?",
                "wait vblnk ! 1:6: unknown kind of wait 'vblnk'; did you mean 'vblank'?",
                "op xro ! 1:4: unknown raster op 'xro'; did you mean 'xor'?",
                "video scrolx, 1 ! did you mean 'scrollx'?",
                ".mdoe vga ! 1:1: unknown directive '.mdoe'; did you mean '.mode'?",
                ".mode vag ! 1:7: unknown mode 'vag'; did you mean 'vga'?",
                "mode 0 1 2 3 4 1 2 3 4 ! 1:6: modeline: dot clock is 0",
                ".depth 5 ! 1:8: there is no depth of 5 bits",
                ".pages 5 ! from 1 to 4",
                "line 1, 2, 3 ! 1:1: this is written 'line X0, Y0, X1, Y1', but here it has 3 operands",
                "set r1 100 ! but here it has 1 operand; a comma is missing",
                "start~jump start ! 1:1: unknown instruction 'start'; did you mean 'store'? If it is a label, end it",
                "lut 1, ff0000 ! 1:8: unknown name 'ff0000'; a colour is written #ff0000",
                "color Red ! 1:7: unknown name 'Red'; a colour is written #ff0000",
                "set x, 5 ! 1:5: unknown name 'x'; use a register, r0 to r15, or name one with 'x = r0'",
                "key r3, esc ! 1:9: unknown key 'esc'; the choices are ",
                ".rept 200~circl 1, 2, 3~.endr ! there may be more errors",
                "point 1 2, 3 ! 1:9: a comma or an operator is missing",
                "point 1,, 3 ! 1:9: an operand is missing",
                "clip 40000, 0, 9, 9 ! 1:6: X is 40000, and must be from -32768 to 32767",
                "circle 0, 0, -1 ! 1:14: R is -1",
                "polygon 1, 2, 3 ! pairs",
                "set 3, 4 ! 1:5: a register is needed",
                "set r16, 4 ! r0 to r15",
                "point r1 + 1, 0 ! 1:10: a register cannot be part of an expression",
                "point 1.5, 0 ! not a whole number",
                "lut 1, #f800 ! 1:8: '#f800' is not a colour",
                "set r0, #$10 ! A number needs no '#'",
                "point $, 0 ! 1:7: '$' is not a number",
                "mov r0, 1 ! did you mean 'set', as in 'set r0, 1'?",
                "INC r0 ! did you mean 'add', as in 'add r0, 1'?",
                "pset 1, 2 ! did you mean 'point'",
                "WIDTH equ 4 ! 1:7: a constant is written NAME = VALUE",
                ".equ WIDTH, 4 ! a constant is written NAME = VALUE",
                ".rept 2~halt ! 1:1: this .rept has no .endr",
                ".endr ! there is no .rept",
                ".rept -1~.endr ! 1:1: .rept takes a count",
                ".rept 2, r1~.endr ! 1:10: 'r1' is written like a register",
                ".rept 0xFFFFFFFF~.endr ! expand to more than",
                ".rept 2~point nope, 0~.endr ! 2:7: unknown name 'nope'",
                ".incbin 3 ! .incbin takes a file's name",
                ".incbin \"none.bin\" ! 1:9: none.bin: no such file",
                "text 0, 0, \"abc ! 1:12: this quote is never closed",
                "a:~a: ! 2:1: 'a' is already defined, at test.fba:1:1",
                "A = B~B = A ! defined by itself",
                ".word 1 / 0 ! 1:9: division by zero",
                ".word 65536 * 65536 ! 32 bits",
                ".space 99999999 ! outgrows",
                ".macro m~m~.endm~m ! more than 32 deep",
                ".macro m~halt ! 1:8: this macro has no .endm",
                ".macro m a~point a, nope~.endm~~m 1 ! test.fba:5:1: the macro is used here",
                ".include \"none.fba\" ! 1:10: cannot include none.fba: no such file"
            })
    void namesThePlaceAndTheCause(String source, String message) {
        assertThatThrownBy(() -> assemble(source.replace('~', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @Test
    void eachTurnOfARepeatHasItsOwnNumberAndLabels() {
        String source = """
                .macro row n
                .rept n, column
                here: .word here, 10 * n + column
                .endr
                .endm
                .rept 3, y
                row y
                .rept 2
                .word -1
                .endr
                .endr""";
        assertThat(assemble(source).words()).containsExactly(-1, -1, 2, 10, -1, -1, 6, 20, 8, 21, -1, -1);
    }

    @Test
    void aBinaryFileGivesAWordForEachByte() throws IOException {
        Files.write(folder.resolve("a.bin"), new byte[] {1, -1, 3, 4});
        String include = ".incbin \"" + folder.resolve("a.bin").toString().replace('\\', '/') + "\"";
        assertThat(assemble(include + "\n" + include + ", 3\n" + include + ", 1, 2")
                        .words())
                .containsExactly(1, 255, 3, 4, 4, 255, 3);
        assertThatThrownBy(() -> assemble(include + ", 3, 2"))
                .hasMessageContaining("has 4 bytes, so 2 cannot be taken after skipping 3");
    }

    @Test
    void whatIsOfferedForAForeignWordAssemblesAndTheWordItselfDoesNot() {
        ForeignNames.STATEMENTS.forEach((word, statements) -> {
            assertThatThrownBy(() -> assemble(word)).hasMessageContaining("unknown");
            for (String statement : statements) {
                String opening =
                        statement.equals(".endr") ? ".rept 1\n" : statement.equals(".endm") ? ".macro m\n" : "";
                String closing = statement.startsWith(".rept") ? "\n.endr" : "";
                assertThat(assemble(opening + statement + closing + "\nL: halt").words())
                        .isNotEmpty();
            }
        });
    }

    @Test
    void aShortWordIsNotTakenForAnotherThatSharesOneLetter() {
        assertThatThrownBy(() -> assemble("rol r0")).hasMessageContaining("'rol'\n");
    }

    @Test
    void reportsSeveralErrorsAtOnce() {
        assertThatThrownBy(() -> assemble("lien 1\nclear\nrectt 2"))
                .hasMessageContainingAll("test.fba:1:1", "test.fba:3:1");
    }

    @Test
    void saysSoWhenItStopsAtTenErrors() {
        assertThatThrownBy(() -> assemble("lien 1\n".repeat(9))).hasMessageNotContaining("more errors");
        assertThatThrownBy(() -> assemble("lien 1\n".repeat(11))).hasMessageEndingWith("there may be more errors.");
    }

    @Test
    void aMacroThatDoublesItselfIsStopped() {
        StringBuilder source = new StringBuilder(".macro m0\n.endm\n");
        for (int i = 1; i < 31; i++) {
            source.append(String.format(".macro m%d%nm%d%nm%<d%n.endm%n", i, i - 1));
        }
        assertThatThrownBy(() -> assemble(source + "m30")).hasMessageContaining("expand to more than");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252", "UTF-32"})
    void readsSourceHoweverItWasSaved(String charset) {
        byte[] saved = "\tTEXT\u00a01, –2, “é”  \r\n\r\nhalt\rclear".getBytes(Charset.forName(charset));
        assertThat(Assembler.assemble(TextFile.decode("t", saved), folder).words())
                .isEqualTo(assemble("text 1, -2, \"é\"\nhalt\nclear").words());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "set r0, #100 ! so write 100; if you mean the colour, write #110000",
                "rect 0, 0, #200, 9 ! so write 200",
                "polyline 0, 0, 5, #320 + 1 ! so write 320",
                "video scrollx, #100 ! so write 100",
                ".word #255 ! so write 255",
                "A = #100~B = A + 1~jeq r0, B, 0 ! :1:5: '#100' is a colour",
                "top: lda #$10 ! :1:6: unknown instruction 'lda'; did you mean 'set'",
                "b = #12 ! '#12' is not a colour",
                "set r2, %1010 ! written 0b1010",
                "set r2, 1010b ! written 0b1010",
                "set r2, 0ffh ! written $ff",
                ".org $800 ! always begins at address 0",
                "loop add r0, 1 ! as in 'loop: add'",
                "again add r0, 1 ! as in 'again: add'"
            })
    void theHabitsOfOtherAssemblersAreAnswered(String source, String advice) {
        assertThatThrownBy(() -> assemble(source.replace('~', '\n'))).hasMessageContaining(advice);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"color @", "lut 1, @", "clear @", "video border, @", "cells 0, 0, 1, 1, 1, @", "C = @\nambient C"
            })
    void threeDecimalDigitsAreAColourWhereOneGoes(String source) {
        assertThat(assemble(source.replace("@", "#123")).words()).contains(0x112233);
    }
}
