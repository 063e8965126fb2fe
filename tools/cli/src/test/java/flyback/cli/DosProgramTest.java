package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** C as it was written for DOS: the headers, the BIOS, and what the instruments say of a program on the VGA. */
class DosProgramTest {
    /** It takes two lines, so a program's own are numbered from 3. */
    private static final String OPENING = """
        #include <DOS.H>
        void mode(int m) { union REGS r; r.h.ah = 0; r.h.al = m; int86(0x10, &r, &r); }
        """;

    private static final String MODE_X =
            "mode(0x13); outport(0x3C4, 0x0604); outport(0x3D4, 0x0014); outport(0x3D4, 0xE317);";
    private static final String SYNC = "while (inp(0x3DA) & 8); while (!(inp(0x3DA) & 8));";

    @TempDir
    Path folder;

    @BeforeEach
    void needCompiler() {
        Flyback.needCompiler();
    }

    private Path write(String source) throws IOException {
        return Files.writeString(
                folder.resolve("demo.c"),
                OPENING + source.replace("MODE_X", MODE_X).replace("SYNC", SYNC));
    }

    private static Flyback render(Object program, Object... more) {
        return Flyback.run(Stream.concat(Stream.of("render", program, "--view", "signal", "-o", "-"), Stream.of(more))
                .toArray());
    }

    /** Each finding and warning, as its kind and the text of its line. */
    private static List<String> verdicts(Object program, Object... more) {
        Flyback result = Flyback.run(Stream.concat(Stream.of("check", program, "--json"), Stream.of(more))
                .toArray());
        JsonObject report = JsonParser.parseString(result.printed()).getAsJsonObject();
        return Stream.of("findings", "warnings")
                .flatMap(list -> report.getAsJsonArray(list).asList().stream())
                .map(one -> one.getAsJsonObject())
                .map(one -> one.get("kind").getAsString() + ": "
                        + one.get("source").getAsString().strip())
                .filter(verdict -> !verdict.startsWith("flashing"))
                .toList();
    }

    @Test
    void theBiosSetsColoursAndPixelsByEachCompilersNames() throws IOException {
        Flyback result = render(write("""
        #include <stdio.h>
        unsigned char table[6] = {63, 0, 0, 0, 63, 0};
        void main() {
            union REGS r; struct SREGS s; char far *screen = (char far *) 0xA0000000L;
            _AX = 0x13; geninterrupt(0x10);
            r.x.ax = 0x1012; r.x.bx = 1; r.x.cx = 2; r.x.dx = FP_OFF(table); s.es = FP_SEG(table);
            int86x(0x10, &r, &r, &s);
            r.w.ax = 0x1010; r.w.bx = 3; r.h.dh = 0; r.h.ch = 0; r.h.cl = 63; int386(0x10, &r, &r);
            screen[0] = 1; pokeb(0xA000, 1, 2);
            r.x.eax = 0x0C03; r.x.cx = 2; r.x.dx = 0; int86(0x10, &r, &r);
            *(char far *) MK_FP(0xA014, 0) = 2;
            r.h.ah = 0x0F; int86(0x10, &r, &r); printf("mode %x,", r.h.al);
            r.x.ax = 0x1015; r.x.bx = 2; int86(0x10, &r, &r); printf(" green %d\\n", r.h.ch);
            mode(3);
        }"""), "--frames", 4);
        assertThat(result.err()).isEqualToIgnoringNewLines("mode 13, green 63");
        int[] pixels = Flyback.pixels(result.image());
        assertThat(IntStream.of(0, 1, 2, 3, 320).map(i -> pixels[i] & 0xFFFFFF))
                .containsExactly(0xFF0000, 0x00FF00, 0x0000FF, 0, 0x00FF00);
    }

    @Test
    void theOptimizerKeepsLatchReadsAndWritesUnderEachMapMask() throws IOException {
        int[] pixels = Flyback.pixels(render(write("""
        int main() {
            char *plain = (char *) 0xA0000, unused; char far *screen = MK_FP(0xA000, 0);
            mode(0x12);
            outpw(0x3C4, 0x0102); *plain = 0x80; outpw(0x3C4, 0x0402); *plain = 0x40;
            outpw(0x3C4, 0x0202); unused = *screen; outpw(0x3C4, 0x0F02);
            outpw(0x3CE, 0x0205); outpw(0x3CE, 0x2008); *screen = 15;
        }"""), "--frames", 3).image());
        assertThat(IntStream.range(0, 4).map(i -> pixels[i] & 0xFFFFFF))
                .containsExactly(0x0000AA, 0xAA0000, 0xFFFFFF, 0);
    }

    @Test
    void theKeyboardTheTickCountAndTheTimerVectorWork() throws IOException {
        Files.writeString(folder.resolve("CLOCK.H"), "typedef unsigned short word;");
        Path input = Files.writeString(folder.resolve("keys"), "10ms type \"a\"\n40ms tap left\n200ms press q");
        Flyback result = render(write("""
        #include <conio.h>
        #include "Clock.h"
        word *ticks = (word *) 0x0000046C; int calls;
        void interrupt count() { calls++; }
        int main() {
            setvect(0x1C, count);
            cprintf("%d", kbhit());
            for (int i = 0; i < 3; i++) cprintf(" %d", getch());
            while (inportb(0x60) != 0x10);
            while (*ticks < 5) *ticks = *ticks;
            delay(5);
            cprintf(" %d\\n", calls);
        }"""), "--time", "0.3s", "--input", input);
        assertThat(result.err()).isEqualToIgnoringNewLines("0 97 0 75 5");
    }

    @Test
    void aHandlerThatCallsEnableIsNotInterrupted() throws IOException {
        Flyback result = render(write("""
        volatile int retraces, during = -1;
        void retrace() { retraces++; }
        void interrupt tick() { int before = retraces; enable(); delay(20); during = retraces - before; }
        int main() {
            fb_on_retrace(retrace); setvect(0x1C, tick);
            while (during < 0);
            cprintf("%d", during);
        }"""), "--time", "0.1s");
        assertThat(result.err()).isEqualToIgnoringNewLines("0");
    }

    @Test
    void stringsCanBeComparedInAnyCase() throws IOException {
        Flyback result = render(write("""
        #include <process.h>
        #include <string.h>
        int main() {
            cprintf("%d %d %d", stricmp("-Fast", "-FAST"), strcmpi("a", "B") < 0, strnicmp("PCX1", "pcx2", 3));
            exit(0);
        }"""), "--frames", 1);
        assertThat(result.err()).isEqualToIgnoringNewLines("0 1 0");
    }

    @Test
    void minAndMaxAreTurboCsUnlessTheProgramHasItsOwn() throws IOException {
        Path program = write("""
        #include <stdio.h>
        int max(int a, int b) { return 7; }
        int main() { printf("%d %d\\n", (int) (10 * min(2.5, 3)), max(1, 2)); }""");
        assertThat(render(program, "--frames", 2).err()).contains("25 7");
    }

    @Test
    void theMouseAndDjgppsCallsWork() throws IOException {
        Path script = Files.writeString(folder.resolve("mouse.txt"), "30ms pointer 10 0\n30ms press button1\n");
        Flyback result = render(write("""
        #include <dpmi.h>
        #include <go32.h>
        #include <stdio.h>
        #include <sys/farptr.h>
        #include <sys/nearptr.h>
        int main() {
            __dpmi_regs r; char green = 2;
            r.x.ax = 0x13; __dpmi_int(0x10, &r);
            __djgpp_nearptr_enable();
            ((char *) 0xA0000 + __djgpp_conventional_base)[0] = 1;
            dosmemput(&green, 1, 0xA0001);
            _farpokeb(_dos_ds, 0xA0002, 4);
            r.x.ax = 0; __dpmi_int(0x33, &r); printf("mouse %x,", r.x.ax);
            delay(20);
            r.x.ax = 3; __dpmi_int(0x33, &r); printf(" buttons %d at %d,%d\\n", r.x.bx, r.x.cx, r.x.dx);
        }"""), "--frames", 4, "--input", script);
        // In mode 13h the mouse driver counts 640 columns, and rows from the top.
        assertThat(result.err()).isEqualToIgnoringNewLines("mouse ffff, buttons 1 at 20,199");
        int[] pixels = Flyback.pixels(result.image());
        assertThat(IntStream.of(0, 1, 2).map(i -> pixels[i] & 0xFFFFFF)).containsExactly(0x0000AA, 0x00AA00, 0xAA0000);
    }

    @Test
    void aSourceThatAnotherIncludesIsNotCompiledAgain() throws IOException {
        Files.writeString(folder.resolve("TABLE.C"), "int table[] = {7};");
        write("#include \"table.c\"\nint main() { cprintf(\"%d\", table[0]); }");
        assertThat(render(folder, "--frames", 1).err()).isEqualToIgnoringNewLines("7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "int main() {~asm { mov ax, 13h }~} ! 2 ! demo.c:4: this is inline x86",
                "int main() {~__asm__(\"int $0x10\");~} ! 2 ! demo.c:4: this is inline x86",
                "void go(void);~#pragma aux go = \"int 10h\"~int main() { go(); } ! 2 ! demo.c:4: this is inline x86",
                "int main() {~_AX = 0x1130; geninterrupt(0x10);~} ! 1 ! has no INT 10h with AX = 1130h",
                "int main() {~mode(1);~} ! 0 ! mode 1 is a text mode",
                "float far, near;~int main() { far = near = 1; mode(4); } ! 1 ! there is no video mode 04h"
            })
    void whatIsNotThereIsNamed(String source, int status, String message) throws IOException {
        Flyback result = render(write(source.replace('~', '\n')), "--frames", 2);
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(status);
    }

    /**
     * A bar moves across two pages. The start address is latched at sync, so the order of the last two steps matters.
     */
    @ParameterizedTest
    @CsvSource({"FLIP; SYNC, ''", "SYNC FLIP;, tearing", "SYNC, tearing"})
    void aFlipIsJudgedByWhenItIsLatched(String ending, String verdict) throws IOException {
        Path program = write("""
        #define FLIP outpw(0x3D4, (page & 0xFF00) | 0x0C)
        void bar(int at, int colour) {
            for (int y = 199; y >= 0; y--) for (int x = 0; x < 4; x++) pokeb(0xA000, at + 80 * y + x, colour);
        }
        int main() {
            MODE_X
            for (int n = 2; ; n++) {
                int page = n % 2 * 0x4100;
                bar(page + n - 2, 0); delay(6); bar(page + n, 9);
                END
            }
        }""".replace("END", ending));
        assertThat(verdicts(program, "--frames", 17).stream()
                        .map(each -> each.replaceFirst(":.*", ""))
                        .filter("tearing"::equals)
                        .findFirst()
                        .orElse(""))
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"SYNC, 0", "SYNC delay(7);, 1"})
    void panningInMidPictureTears(String wait, int tears) throws IOException {
        Path program = write("""
        int main() {
            mode(0x13);
            for (int i = 0; i < 64000; i += 2) poke(0xA000, i, i % 320);
            for (int n = 0; ; n++) {
                WAIT
                outp(0x3C0, 0x33); outp(0x3C0, n % 4 * 2);
            }
        }""".replace("WAIT", wait));
        assertThat(verdicts(program, "--frames", 12))
                .hasSize(tears)
                .allMatch(each -> each.startsWith("tearing: outp(0x3C0"));
    }

    @Test
    void aPictureLoadedAPlaneAtATimeIsNotTornButAHiddenPageIsNeverShown() throws IOException {
        Path program = write("""
        #include <mem.h>
        int main() {
            mode(0x0D);
            for (int plane = 0; plane < 4; plane++) {
                outpw(0x3C4, 0x100 << plane | 2); delay(9);
                for (int y = 199; y >= 0; y--) { setmem(MK_FP(0xA000, 40 * y), 40, 0x35 << plane); fb_sleep(60); }
            }
            outpw(0x3C4, 0x0F02);
            for (int n = 0; ; n++) { SYNC
                setmem(MK_FP(0xA800, 0), 4000, n); }
        }""");
        assertThat(verdicts(program, "--frames", 24))
                .containsExactly("never-shown: setmem(MK_FP(0xA800, 0), 4000, n); }");
    }

    /** Two bars change between colours 2 and 4, a plane at a time, so the pass over plane 0 never changes anything. */
    @ParameterizedTest
    @CsvSource({"0, SYNC, ''", "0, SYNC delay(7);, tearing", "0x8000, SYNC, never-shown"})
    void animationInTheLaterPlanesIsJudged(String page, String wait, String verdict) throws IOException {
        Path program = write("""
        int main() {
            mode(0x0D);
            for (int n = 0; ; n++) {
                WAIT
                for (int plane = 0; plane < 3; plane++) {
                    outpw(0x3C4, 0x100 << plane | 2);
                    for (int x = 0; x <= 20; x += 20)
                        for (int y = 0; y < 200; y++) pokeb(0xA000, PAGE + 40 * y + x, plane == 1 + n % 2 ? 255 : 0);
                }
            }
        }""".replace("WAIT", wait).replace("PAGE", page));
        assertThat(verdicts(program, "--frames", 12).stream()
                        .map(each -> each.replaceFirst(":.*", ""))
                        .distinct())
                .containsExactlyElementsOf(verdict.isEmpty() ? List.of() : List.of(verdict));
    }

    /** The sequencer turns the screen off, and so does an index in the attribute controller that lacks bit 5. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "outpw(0x3C4, 0x2101) ! outpw(0x3C4, 0x0101) ! 0",
                "outp(0x3C0, 0) ! outp(0x3C0, 0x20) ! 0",
                "0 ! 0 ! 2"
            })
    void whatIsDoneWhileTheScreenIsOffCannotBeSeen(String off, String on, int kinds) throws IOException {
        Path program = write("""
        #include <mem.h>
        int main() {
            mode(0x13);
            for (int n = 0; ; n++) {
                SYNC OFF; delay(7);
                outp(0x3C8, 1); outp(0x3C9, n); outp(0x3C9, 0); outp(0x3C9, 0);
                for (int y = 199; y >= 0; y--) pokeb(0xA000, 320 * y + 9, 1);
                for (int y = 199; y >= 0; y--) pokeb(0xA000, 320 * y, 2 + n);
                SYNC ON; SYNC
            }
        }""".replace("OFF", off).replace("ON;", on + ";"));
        assertThat(verdicts(program, "--frames", 24).stream()
                        .map(each -> each.replaceFirst(":.*", ""))
                        .distinct())
                .hasSize(kinds);
    }

    @Test
    void drawingOnAScreenThatIsLeftOffIsNeverShown() throws IOException {
        Path program = write("int main() { mode(0x13); outp(0x3C0, 0); pokeb(0xA000, 0, 9); }");
        assertThat(Flyback.run("check", program, "--frames", 8).printed()).contains("never-shown", "the screen is off");
    }

    @Test
    void explainGivesTheValueThatSnowShows() throws IOException {
        Path program = write("int main() { mode(0x13); for (;;) pokeb(0xA000, 64100, 14); }");
        BufferedImage image = render(program, "--memory", "snow", "--frames", 4).image();
        int[] pixels = Flyback.pixels(image);
        int at = IntStream.range(0, pixels.length)
                .filter(i -> (pixels[i] & 0xFFFFFF) != 0)
                .findFirst()
                .orElseThrow();
        String place = at % 320 + "," + (199 - at / 320);
        assertThat(Flyback.run("explain", program, "--memory", "snow", "--frames", 4, "--at", place)
                        .printed())
                .contains("this is snow")
                .containsPattern("value +14");
    }

    @Test
    void explainNamesALineThatDrewBeforeTheTweakTookEffect() throws IOException {
        Path program = write("""
        int main() {
            MODE_X outport(0x3C4, 0x0402);
            pokeb(0xA000, 81, 40);
        }""");
        assertThat(Flyback.run("explain", program, "--at", "6,198", "--frames", 4)
                        .printed())
                .contains("demo.c:5: pokeb", "plane 2, at offset 0x0051", "40 was #ff0000", "the BIOS");
    }

    @Test
    void theScrollerMissesRefreshesOnASlowerCpu() {
        assertThat(verdicts("scroller", "--time", "0.6s", "--cpu-clock", 8))
                .singleElement()
                .asString()
                .startsWith("missed-refresh: outpw(CRTC");
    }

    @Test
    void theScrollerMovesAPixelAFrameOverAPanelThatStaysStill() {
        BufferedImage before = render("scroller", "--frames", 20).image();
        BufferedImage after = render("scroller", "--frames", 21).image();
        assertThat(after.getRGB(0, 110, 319, 98, null, 0, 319))
                .isEqualTo(before.getRGB(1, 110, 319, 98, null, 0, 319))
                .isNotEqualTo(before.getRGB(0, 110, 319, 98, null, 0, 319));
        assertThat(after.getRGB(0, 208, 320, 32, null, 0, 320)).isEqualTo(before.getRGB(0, 208, 320, 32, null, 0, 320));
    }

    @Test
    void theFadeFailsAtTheLineThatWritesItsColours() {
        assertThat(verdicts("fade", "--time", "0.4s")).containsExactly("visible-lut-write: outportb(0x3C9, faded[i]);");
    }

    @ParameterizedTest
    @CsvSource({"12", "13"})
    void eachRowOfTheRasterBarsIsOneColourInEveryFrame(int frames) {
        BufferedImage bars = render("raster-bars", "--frames", frames).image();
        List<Integer> left =
                IntStream.range(0, 200).mapToObj(y -> bars.getRGB(0, y)).toList();
        assertThat(IntStream.range(0, 200).mapToObj(y -> bars.getRGB(319, y))).isEqualTo(left);
        assertThat(Set.copyOf(left)).hasSizeGreaterThan(20);
    }

    @Test
    void checkGivesModeXItsOwnRates() throws IOException {
        Path program = write("""
        void main() {
            MODE_X outp(0x3C2, 0xE3); outport(0x3D4, 0x0E11); outport(0x3D4, 0x0D06); outport(0x3D4, 0x3E07);
            outport(0x3D4, 0xEA10); outport(0x3D4, 0xDF12); outport(0x3D4, 0xE715);
            for (int i = 1; ; i++) { outp(0x3C8, 0); outp(0x3C9, i); outp(0x3C9, 0); outp(0x3C9, 0); SYNC }
        }""");
        assertThat(Flyback.run("check", program, "--frames", "10").printed())
                .contains("10 frames at 59.71 Hz", "59.7 new pictures");
    }

    @Test
    void aTappedLetterIsNotTyped() throws IOException {
        Path input = Files.writeString(folder.resolve("keys.txt"), "10ms tap a\n60ms type \"b\"");
        Path program = write("#include <conio.h>\nvoid main() { while (!kbhit()); putch(getch()); }");
        assertThat(render(program, "--time", "0.1s", "--input", input).err()).isEqualToIgnoringNewLines("b");
    }
}
