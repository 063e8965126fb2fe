package flyback.toolchain.run;

import static flyback.toolchain.Programs.column;
import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.frames;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.script;
import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flyback.formats.files.BadInput;
import flyback.machine.Machine;
import flyback.machine.controller.LookupTable;
import flyback.signal.picture.Picture;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Order(1)
class JavaProgramTest {
    @Test
    void aProgramCannotLeanOnWhatIsNotOffered() {
        assertThatThrownBy(() -> java("", "g.color(flyback.signal.picture.Rgb.WHITE);"))
                .hasMessageContaining("T.java:2:")
                .hasMessageContaining("programs can use flyback.graphics, flyback.gks and flyback.hardware");
    }
    /** Fills the FIFO, races the beam, reads back, polls and takes interrupts. */
    private static final String BUSY = """
            java.util.Random random = new java.util.Random(7);
            Controller c = g.controller();
            c.onRow(200, () -> c.lut(0, random.nextInt(1 << 24)));
            c.onRetrace(() -> c.video(VideoRegister.SCROLL_X, c.status().x() + random.nextInt(9)));
            while (true) {
                for (int i = 0; i < 1500; i++) {
                    g.color(random.nextInt(256));
                    g.line(random.nextInt(640), random.nextInt(480), random.nextInt(640), c.status().y());
                }
                c.lut(g.pixel(320, 240), (int) (g.seconds() * 1e8) & 0xFFFFFF);
                g.swapNow();
                g.waitRow(random.nextInt(480));
            }
            """;

    @Test
    @Tag("slow")
    void givesTheSameFramesOnTwentyRunsUnderLoadInAnySteps() {
        Program program = java("pages = 2", BUSY);
        List<Integer> expected = frames(start(program), 8).stream()
                .map(frame -> Arrays.hashCode(frame.pixels()))
                .toList();
        assertThat(expected).doesNotHaveDuplicates();
        AtomicBoolean loaded = new AtomicBoolean(true);
        IntStream.range(0, 2 * Runtime.getRuntime().availableProcessors())
                .forEach(i -> new Thread(() -> {
                            while (loaded.get()) {
                                Thread.onSpinWait();
                            }
                        })
                        .start());
        try {
            for (int seed = 0; seed < 20; seed++) {
                assertThat(inUnevenSteps(program, new Random(seed), 1L << (22 + seed % 14)))
                        .isEqualTo(expected);
            }
        } finally {
            loaded.set(false);
        }
        try (Run run = start(program)) {
            run.runUntil(8L * 420_000 * 1_000_000_000 / 25_175);
            assertThat(Arrays.hashCode(signal(run.machine()).pixels()))
                    .as("in one step")
                    .isEqualTo(expected.get(7));
        }
    }

    private static List<Integer> inUnevenSteps(Program program, Random random, long longest) {
        try (Run run = start(program)) {
            List<Integer> hashes = new ArrayList<>();
            while (hashes.size() < 8) {
                run.runUntil(Math.min(
                        run.machine().controller().frameEndPicos(),
                        run.machine().nowPicos() + random.nextLong(longest)));
                if (run.machine().controller().frames() > hashes.size()) {
                    hashes.add(Arrays.hashCode(signal(run.machine()).pixels()));
                }
            }
            return hashes;
        }
    }

    @Test
    void drawsWhatTheSameAssemblyDoes() {
        Machine fromJava = finish(start(java("depth = 4, pages = 2", """
                g.clear(1); g.lut(9, 0x123456); g.colorRgb(0x123450); g.circle(99, 99, 50); g.flood(99, 99);
                g.op(RasterOp.XOR);
                g.rule(FillRule.NONZERO); g.planes(7); g.polygon(0, 0, 90, 0, 90, 90, 0, 0, 90, 0, 90, 90);
                g.ellipse(300, 99, 80, 9);
                g.moveTo(5, 300); g.drawTo(50, 310); g.moveBy(3, 3); g.drawBy(9, -40); g.point(1, 400);
                g.textHeight(18);
                g.text(200, 300, "Hi" + g.pixel(120, 120)); g.transparent(1); g.copy(1, 0, 0, 200, 200, 400, 250);
                g.opaque();
                g.rasterList(list -> list.video(VideoRegister.ZOOM_X, 1).waitFor(99).lut(1, 5)
                    .waitFor(50, 9).video(VideoRegister.ZOOM_X, 2));
                g.swap();""")));
        Machine fromAssembly = finish(".depth 4\n.pages 2\n" + """
                clear 1~lut 9, #123456~color #123450~circle 99, 99, 50~flood 99, 99~op xor
                rule nonzero~planes 7~polygon 0, 0, 90, 0, 90, 90, 0, 0, 90, 0, 90, 90~ellipse 300, 99, 80, 9
                move 5, 300~draw 50, 310~rmove 3, 3~rdraw 9, -40~point 1, 400~textheight 18
                text 200, 300, "Hi9"~transparent 1~copy 1, 0, 0, 200, 200, 400, 250~opaque
                list begin~list video zoomx, 1~list wait 99~list lut 1, 5~list wait 50, 9~list video zoomx, 2~list end
                swap""".replace('~', '\n'));
        assertThat(Arrays.mismatch(
                        signal(fromJava).pixels(), signal(fromAssembly).pixels()))
                .isEqualTo(-1);
        assertThat(signal(fromJava).at(120, 120)).isEqualTo(0x123456);
    }

    @Test
    void interruptsAreOnTimeWhileTheFifoIsFull() {
        Program program = java("", """
                Controller c = g.controller();
                c.onRetrace(() -> c.lut(0, 0xFF8000));
                c.onRow(239, () -> c.lut(0, 0x0040FF));
                g.page(Graphics.OFFSCREEN);
                while (true) { g.clear(); }""");
        assertThat(column(frames(start(program), 3).get(2), 0)).isEqualTo("240 ff8000, 240 0040ff");
    }

    @Test
    void aFullFifoStallsTheCpu() {
        // The 1025th command waits until half of the first 1024 are done: 512 rows of 167 cycles.
        Machine machine = finish(start(java("", """
                for (int i = 0; i < 1024; i++) { g.rect(0, 0, 640, 1); }
                int before = (int) (g.seconds() * 1e6);
                for (int i = 0; i < 40; i++) { g.rect(0, 0, 640, 1); }
                int after = (int) (g.seconds() * 1e6);
                g.lut(1, before); g.lut(2, after);""")));
        assertThat(machine.controller().table().entry(1)).isEqualTo(102);
        assertThat(machine.controller().table().entry(2)).isBetween(1710, 1710 + 120);
    }

    @Test
    void mode13hPaletteCodeWorksThroughThePorts() {
        Program program = java("mode = \"vga13\"", """
                Controller v = g.controller();
                g.clear(1);
                for (int level = 63; ; level -= 21) {
                    while ((v.in(0x3DA) & 8) != 0) {}
                    while ((v.in(0x3DA) & 8) == 0) {}
                    v.out(0x3C8, 0);
                    for (int byteValue : new int[] {0, 0, 0, level, 0, 32}) { v.out(0x3C9, byteValue); }
                    v.out(0x3C7, 1);
                    if (v.in(0x3C9) != level || v.in(0x3C9) != 0 || v.in(0x3C9) != 32
                    || v.in(0x3C8) != 2) { throw new Error(); }
                    if (level == 21) { v.out(0x3C6, 0); return; }
                }""");
        assertThat(frames(start(program), 3).stream().map(frame -> frame.at(0, 0)))
                .containsExactly(0xFF0082, 0xAA0082, 0);
    }

    @Test
    void theStatusPortCountsTheVisibleLines() {
        Machine machine = finish(start(java("mode = \"vga13\"", """
                Controller v = g.controller();
                int lines = 0;
                for (int last = 1, now; g.seconds() < 1 / 70.086; last = now) {
                    now = v.in(0x3DA) & 1;
                    lines += last & ~now;
                }
                g.lut(1, lines);""")));
        assertThat(machine.controller().table().entry(1)).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({"1, present, 0", "1, presentDithered, 0", "2, present, 1"})
    void aPresentedImageHasItsOwnPaletteInTheFirstFrameThatShowsIt(int pages, String method, int frame) {
        Program program = java("pages = " + pages, """
                var image = new java.awt.image.BufferedImage(640, 480, java.awt.image.BufferedImage.TYPE_INT_RGB);
                for (int i = 0; i < 640 * 480; i++) {
                    image.setRGB(i % 640, i / 640, i < 640 * 99 ? 0x123456 : 0xFF8000);
                }
                g.METHOD(image);""".replace("METHOD", method));
        assertThat(column(frames(start(program), 2).get(frame), 0)).isEqualTo("99 123456, 381 ff8000");
    }

    @Test
    void readsInputOnTheEmulatedClock() {
        Run run = start(java(
                "",
                "while (!g.key(Key.SPACE)) {}\ng.lut(1, (int) (g.seconds() *"
                        + " 1000));\ng.lut(2, g.pointerX() + g.pointerY());"));
        script(run, "40.5ms press space\n0 pointer 5 6");
        LookupTable table = finish(run).controller().table();
        assertThat(List.of(table.entry(1), table.entry(2))).containsExactly(41, 11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "g.cirle(1, 2, 3); ! T.java:2:2: cannot find symbol ! did you mean 'circle'?",
                "g.drawLine(1, 2, 3, 4); ! T.java:2:2: ! did you mean 'line'?",
                "g.fillRect(1, 2, 3, 4); ! T.java:2:2: ! did you mean 'rect'?",
                "g.pset(1, 2); ! T.java:2:2: ! did you mean 'point'?",
                "Path p; ! T.java:2:1: ! add 'import java.nio.file.Path;'",
                "new Random(); ! T.java:2:5: ! add 'import java.util.Random;'",
                "circle(1, 2, 3); ! T.java:2:1: ! did you mean 'g.circle'?",
                "int speed = 1; /* spead */ g.color(speid); ! T.java:2:36: ! did you mean 'speed'?",
                "Math.sqr(2); ! T.java:2:5: ! did you mean 'sqrt'?",
                "Runnable r = g::swop; ! T.java:2:14: ! did you mean 'swap'?",
                "g.key(Key.LEFTT); ! T.java:2:10: ! did you mean 'LEFT'?",
                "Object a = TextAnchor.CENTER; ! T.java:2:22: ! did you mean 'CENTRE'?",
                "g.key(Key.ESCAPE); ! T.java:2:10: ! LEFT, RIGHT",
                "g.isKeyPressed(Key.A); ! T.java:2:2: ! did you mean 'key'?",
                "g.color(Color.RED); ! T.java:2:9: ! g.colorRgb(0xFF0000)",
                "g.key(\"left\"); ! T.java:2:7: ! it is written key(Key key), with a constant such as Key.LEFT",
                "g.text(\"Score\", 1, 2); ! T.java:2: ! it is written text(int x, int y, String text)",
                "new Sprite(\"a.png\"); ! types; it is ! written Sprite.load(String file) or Sprite.of(",
                "TileMap.load(\"a\"); ! T.java:2:8: ! TileMap.load(int tileWidth, int tileHeight, String file)",
                "Runnable r = () -> Thread.sleep(16); ! T.java:2: ! use g.sleep(",
                "a(); b(); c(); d(); e(); f(); h(); i(); j(); k(); l(); m(); ! T.java:2:1: ! and 2 more",
                "int x = 1 ! T.java:2:10: ! ';' expected",
                "g.text(0, 0, “a”); ! T.java:2:14: ! typographic"
            })
    void aCompileErrorPointsAtTheUsersLine(String body, String place, String cause) {
        assertThatThrownBy(() -> java("", body))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(place, cause, body);
    }

    @Test
    void aBadSetupPointsAtItsElement() {
        assertThatThrownBy(() -> java("memoryCycle = \"9\"", ""))
                .hasMessageContainingAll("T.java:1:82: ", "not a time");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "int[] a = {}; a[1] = 0; ! T.java:3:1: ArrayIndexOutOfBoundsException",
                "g.circle(0, 0, -5); ! T.java:3:1: R is -5",
                "g.lut(256, 0); ! T.java:3:1: entry 256 is beyond the lookup table: at a depth of 8 bits",
                "g.controller().onRetrace(() -> g.page(3)); ! T.java:3:1: there is no page 3",
                "g.controller().out(0x3F8, 0); ! T.java:3:1: there is no port 0x3F8",
                "new Object() { void f() { f(); } }.f(); ! T.java:3:1: stack overflow"
            })
    void anExceptionPointsAtTheUsersLineAndLeavesThePictureUp(String statement, String message) {
        try (Run run = start(java("", "g.clear(2);\n" + statement))) {
            run.runUntil(50 * Time.MILLISECOND);
            assertThat(run.failure().orElseThrow().message()).startsWith(message);
            assertThat(signal(run.machine()).at(0, 0)).isEqualTo(0x00FF00);
        }
    }

    @Test
    void aLoopThatNeverLetsTheClockRunIsStoppedAtItsLine() {
        Program program = java("", "g.clear(2);\nwhile (!Thread.currentThread().isInterrupted()) {}");
        assertThat(failure(new Run(program, Settings.NONE, new RunPolicy(Duration.ofMillis(300), false))))
                .startsWith("T.java:3:1: stopped: ")
                .contains("--patience");
        Program sleeper = java("", "while (true) { g.point(1, 1); Thread.sleep(50); }");
        assertThat(failure(new Run(sleeper, Settings.NONE, new RunPolicy(Duration.ofMillis(300), false))))
                .contains("Thread.sleep lets no emulated time pass");
    }

    @Test
    void closingARunEndsItsThread() throws InterruptedException {
        Run run = start(java("", "Thread.currentThread().setName(\"to be closed\"); while (true) { g.swap(); }"));
        run.runUntil(Time.MILLISECOND);
        Thread cpu = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("to be closed"))
                .findFirst()
                .orElseThrow();
        frames(run, 2);
        cpu.join();
        assertThat(run.failure()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1, 2, 3", ""})
    void anAreaThatIsRefusedLeavesNoContourForTheNext(String bad) {
        Picture picture = signal(finish(start(java("", """
                try {
                    g.area(new int[] {0, 0, 20, 0, 20, 20, 0, 20}, new int[] {%s});
                } catch (IllegalArgumentException expected) {
                    g.area(new int[] {40, 0, 60, 0, 60, 20, 40, 20});
                }""".formatted(bad)))));
        assertThat(picture.at(10, 10)).isZero();
        assertThat(picture.at(50, 10)).isEqualTo(0xFFFFFF);
    }
}
