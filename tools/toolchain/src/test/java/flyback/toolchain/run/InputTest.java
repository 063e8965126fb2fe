package flyback.toolchain.run;

import static flyback.toolchain.Programs.failure;
import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.java;
import static flyback.toolchain.Programs.script;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.Machine;
import flyback.signal.time.Time;
import flyback.toolchain.Programs;
import flyback.toolchain.program.Program;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    private static List<Integer> registers(Machine machine, int count) {
        return IntStream.range(0, count).mapToObj(machine.processor()::register).toList();
    }

    private static List<Integer> pen(String display, String pointer) {
        String picture = "segment 5\nline 100, 100, 300, 100\nsegment 9\nline 400, 50, 400, 400\n";
        Run run = script(
                start(".display " + display + "\na:\n" + picture + "wait vblank\npen r0, r1, r2\njump a"), pointer);
        run.runUntil(40 * Time.MILLISECOND);
        return registers(run.machine(), 3);
    }

    @Test
    void thePenReportsTheSegmentOnRandomScanAndThePlaceOnARaster() {
        assertThat(pen("vector", "0 pointer 150 103")).containsExactly(5, 150, 100);
        assertThat(pen("vector", "0 pointer 398 222")).containsExactly(9, 400, 222);
        assertThat(pen("raster", "0 pointer 398 222")).containsExactly(0, 400, 222);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "raster", "storage"})
    void thePenSeesNothingInTheDark(String display) {
        assertThat(pen(display, "0 pointer 150 110")).containsExactly(-1, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vector", "raster"})
    void thePenNeedsATubeAmongTheMonitors(String display) {
        assertThat(pen(display + "\n.monitor tft", "0 pointer 400 222")).containsExactly(-1, 0, 0);
        assertThat(pen(display + "\n.monitor tft,vga", "0 pointer 400 222")).endsWith(400, 222);
    }

    @Test
    void thePenFiresOnlyAsTheBeamPasses() {
        Machine machine = finish(script(
                start("clear 7\nwait vblank\npen r0, r1, r2\na: pen r0, r1, r2\njlt r0, 0, a\nstatus r3, y"),
                "0 pointer 320 200"));
        // Four rows above the pen is the first that its aperture takes in.
        assertThat(registers(machine, 4)).containsExactly(0, 320, 204, 204);
    }

    @Test
    void dialsJoystickAndTypingReachBothLanguages() {
        String input = "flyback-input 1\n1ms dial 2 5\n2ms DIAL 2 -7 ; back\n1ms joystick -40,"
                + " 100\n3ms type \"é;\\\"\"\n1ms tap fire1";
        assertThat(registers(
                        finish(script(
                                start("wait vblank\ndial r0, 2\njoystick r1, r2\ntyped r3\ntyped r4\ntyped"
                                        + " r5\ntyped r6\nkey r7, fire1"),
                                input)),
                        8))
                .containsExactly(-2, -40, 100, (int) 'é', (int) ';', (int) '"', -1, 1);
        Program report = java(
                "",
                "g.swap(); throw new Error(g.dial(2) + \" \" + g.joystickX() + \" \" +"
                        + " g.joystickY() + g.typed() + g.typed());");
        assertThat(failure(script(start(report), input))).contains("-2 -40 100é;\"\n");
    }

    private static final String DESK = """
            1ms tablet 320.25 17.5 200
            1ms touch 100 205
            1ms trackball 30 -4
            2ms trackball -5 -4
            1ms spaceball 1 2 3 -4 -5 -6
            1ms press box12
            1ms press box7
            """;

    @Test
    void assemblyReadsTheOtherDevices() {
        String program = """
                wait vblank
                wait vblank
                tablet r0, r1, r2
                touch r3, r4
                trackball r5, r6
                spaceball r7, r8, r9, r10, r11, r12
                buttonbox r13
                key r14, box12
                """;
        assertThat(registers(finish(script(start(program), DESK)), 15))
                .containsExactly(5124, 280, 200, 104, 208, 25, -8, 1, 2, 3, -4, -5, -6, 7, 1);
        assertThat(registers(finish(script(start(".touch resistive\n" + program), DESK)), 5))
                .endsWith(100, 205);
        assertThat(registers(finish(script(start(program), DESK + "3ms tablet off\n3ms touch off")), 5))
                .containsExactly(0, 0, -1, -1, -1);
    }

    @Test
    void aPlaceOrAHeadThatDoesNotExistIsNotSensedAndGetsANote() {
        String program = "wait vblank\nwait vblank\nwait vblank\ntablet r0, r1, r2\ntouch r3, r4\npointerhead r5";
        String input = "20ms tablet 700 20 255\n20ms touch 700 500\n20ms pointer 100 200 1";
        Run small = script(start(program), input);
        assertThat(registers(finish(small), 6)).containsExactly(0, 0, -1, -1, -1, 0);
        assertThat(String.join("\n", Programs.notices(small)))
                .contains("the stylus outside the screen of 640 x 480", "a finger outside", "the pointer on head 1");

        Run large = script(start(".heads 2\n.touch resistive\nmode \"svga\"\n" + program), input);
        assertThat(registers(finish(large), 6)).containsExactly(700 * 16, 20 * 16, 255, 700, 500, 1);
        assertThat(Programs.notices(large)).isEmpty();
    }

    @Test
    void javaReadsTheOtherDevices() {
        Program report = java("touch = \"resistive\"", """
                String before = g.tablet() + " " + g.touch() + " " + g.buttonBox();
                g.sleep(Duration.ofMillis(5));
                throw new Error(before + " " + g.tablet().get() + " " + g.touch().get() + " " + g.trackballX() + " "
                        + g.trackballY() + " " + g.spaceball() + " " + g.buttonBox() + " " + g.key(Key.BOX_12));
                """);
        assertThat(failure(script(start(report), DESK)))
                .contains("Optional.empty Optional.empty 0 Stylus[x=320.25, y=17.5, pressure=200] Touch[x=100, y=205]"
                        + " 25 -8 Spaceball[x=1, y=2, z=3, pitch=-4, yaw=-5, roll=-6] 7 true");
    }

    /** The count of hits in two seconds, the sum of their columns, and how many were not where the beam was. */
    private static List<Integer> falseHits(String settings, long stepPicos) {
        try (Run run = start(settings + """

                .clock 5
                a: pen r0, r1, r2
                jlt r0, 0, a
                status r3, y
                add r4, 1
                add r5, r1
                sub r3, r2
                jgt r3, 0, astray
                jlt r3, -1, astray
                jump a
                astray: jeq r2, 0, a
                add r6, 1
                jump a
                """)) {
            for (long time = stepPicos; time <= 2 * Time.SECOND; time += stepPicos) {
                run.runUntil(time);
            }
            return registers(run.machine(), 7).subList(4, 7);
        }
    }

    @Test
    void aBrightRoomFiresThePenOnABlackRasterWhereverTheBeamIs() {
        List<Integer> hits = falseHits(".false-hits 500", Time.SECOND);
        // The beam is in the picture for 640 x 480 of its 800 x 525 dots, so 731 are expected, give or take 22.
        assertThat(hits.get(0)).isBetween(665, 797);
        assertThat(hits.get(1) / hits.get(0)).isBetween(300, 340);
        assertThat(hits.get(2)).isZero();
        assertThat(falseHits(".false-hits 500", 20 * Time.MICROSECOND)).isEqualTo(hits);
        assertThat(falseHits(".false-hits 500\n.pen-seed 1", Time.SECOND)).isNotEqualTo(hits);
    }

    private static Run requestingLocator(String display) {
        Program program = java("display = \"" + display + "\"", """
                g.line(1, 1, 9, 9);
                flyback.gks.Gks.open(g).input().locator(flyback.gks.Pointing.POINTER).request();
                """);
        return script(start(program), "0 pointer 100 200\n100ms tap button1");
    }

    @Test
    void anEchoIsRefreshedOnRandomScanUntilItsRequestEndsAndIsNeverStored() {
        assertThat(Programs.ends(Programs.strokes(requestingLocator("vector"), new RunLength.Frames(4))))
                .containsExactly("1 1 9 9", "94 200 106 200", "100 194 100 206");
        for (String display : List.of("vector", "storage")) {
            assertThat(Programs.ends(Programs.strokes(requestingLocator(display))))
                    .containsExactly("1 1 9 9");
        }
    }
}
