package flyback.cli;

import flyback.formats.files.InputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Good files of the text formats, which between them have most kinds of line. */
final class FuzzTexts {
    static final String ASSEMBLY = """
            .depth 4
            n = 3 * (1 + 2) % 7 << 1 | ~$f & 0b11 / 'a'
            .macro m a
            b: loop a, b
            .endm
            m r1
            text 1, n, "a\\u{41}"
            lut 1, #102030
            .rept 2, i
            .rept i + 1
            c: polygon 1, i, r3, 4, 5, 6
            .endr
            .endr
            wait vblank
            t: .word t, 0x10
            .space 2
            """;

    private FuzzTexts() {}

    static List<byte[]> assembly() {
        return texts(ASSEMBLY, ".mode 4 96 100 104 110 80 82 84 91 interlace\nrect 1, 2, 30, 40\nhalt", """
                .palette two.hex
                .include "starter.fba"
                dot 3
                .picture 1, 2, "a.pcx"
                halt
                d: .incbin "two.hex", 1, 4
                .incbin "a.c"
                """);
    }

    static List<byte[]> listings() {
        return texts(
                "2000: 117124 144 144 ; a point\n110000 040310 0\n160000 2000", "100000, 044510\n173400\n160000 0");
    }

    static List<byte[]> macro11() {
        return texts("A: MOV #F,@#172000\n1$: INC F+<2*1>\nBR 1$\nF: 114000,'a,9.\n.ASCIZ /x/\n160000,F\n.END A", """
                .TITLE ALL
                R0=%0
                N==M/2&^C1!-"ab
                .=2000
                S:: MOVB -(R1),@(SP)+ ; a comment
                CLV!CLC
                JSR PC,@2(R3)
                CMP (R2),@(R4)
                TRAP 3
                RTS R5
                .BYTE 1,-1,N&7
                .ASCII <15>"hi"
                .EVEN
                .BLKW 2
                .BLKB
                M=.-S
                .END S
                """);
    }

    static List<byte[]> lessons() {
        return List.of(
                stored("version-1.lesson"),
                Samples.text("flyback-lesson 1\nprogram \"p q\"\nstep a\nspeed 1/1,000\nstart 0\npause\npanel off\n"));
    }

    static List<byte[]> exercises() {
        return List.of(
                stored("version-1-exercise/exercise.txt"),
                Samples.text("flyback-exercise 1\nsummary \"s\"\nstarter a.c\nanswer a.c\nset palette two.hex\n"
                        + "expect picture\ncase c\n1ms type \"ab\""));
    }

    static List<byte[]> inputs() {
        return List.of(
                stored("version-1.input"),
                stored("version-2.input"),
                Samples.text("0 pointer 3 4 1\n1ms tap a\n2s type \"h\\n\\u{e9}\"\n3s dial 0 -5\n.5min joystick 1 2"));
    }

    static List<byte[]> tileMaps() {
        return List.of(Samples.text("  o\n T  X\r\nXXXXXX\n"), "\uFEFFab\nc".getBytes(StandardCharsets.UTF_16LE));
    }

    static List<byte[]> dosC() {
        return texts(
                """
                \uFEFF#include <DOS.H>
                asm { mov ax, 13h; int 10h }
                # include "SUB\\A.C"
                #include "A.C"
                char far *p = (char far *) 0x46CL;
                \u001A""",
                "#include <conio.h>\nfloat near, far;\nlong *t = MK_FP(0x40, 0x6C); // asm\n"
                        + "#pragma aux plot = \"cli\"\n");
    }

    static List<byte[]> settings() {
        return texts(
                "mode \"m\" 4 96 100 104 110 80 82 84 91 interlace -hsync\n"
                        + "depth 4\npages 2\nheads 2\nonly-head 1\ndac 6",
                "memory snow\nmemory-cycle 20ns\nfetch 8\nclock 50MHz\ncpu-clock 33\ndither ordered\nshading phong",
                "display vector,raster\nrefresh 30\nbaud 300\nstart 2000\ngo 1000\nswitches 17\n"
                        + "varifocal on\nviewpoint 10,-5",
                "touch optical\nfalse-hits 1.5\npen-seed 7\nframe-rate 25\nwires hsync=~a.h,red={c[1:0],d}",
                "monitor tv,studio\nwall 2x3\nno-mullions on\nphosphor P22\nmask grille\nbrightness -.1\ncontrast 2",
                "monitor stn\nscan-rate 60Hz\nresponse 4ms\nmultiplex 120\nlit-by room\nwrite-width 1\nfocus 2",
                "mode ntsc\ncable rf,svideo\ndecoder comb\ntint 10\ncolour 2\nsignal-strength 20dB\nghost 0.1",
                "horizontal-hold 2%\nvertical-hold -3\nrate 13.5M\npursuit 60,0\nstereo pair\nretrace off");
    }

    static List<byte[]> models() {
        return texts(Samples.OBJ, "o a\nv 0 0 0\nv 1 \\\n1 1\nv 0 1 0\nvn nan 0 0\nl 1 2\nf 1/1 2/2/-1 3\np 1");
    }

    static List<byte[]> phosphors() {
        return List.of(stored("version-1.phosphor"));
    }

    static List<byte[]> tektronix() {
        return texts("\033\f\035 ` @7t?_\037Hi\034!a!A\036PAB");
    }

    static byte[] stored(String name) {
        return InputFiles.read(Path.of(System.getProperty("flyback.root"), "tools/cli/src/test/offered", name));
    }

    static List<byte[]> texts(String... texts) {
        return Stream.of(texts).map(Samples::text).toList();
    }
}
