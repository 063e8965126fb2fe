package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.firmware.TestCpu;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.hardware.DisplayKind;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.joml.Matrix3x2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unless a test sets another, the world is the screen's pixels, so a pixel's middle is at its number and a half. */
class LogicalInputTest {
    private interface Body {
        void run(Graphics g, Gks k, Input in);
    }

    private static void play(String script, Body body) {
        play(DisplayKind.RASTER, script, body);
    }

    private static void play(DisplayKind kind, String script, Body body) {
        TestCpu.run(kind, 1, script, g -> {
            Gks k = Gks.open(g).window(new Rectangle(0, 0, 640, 480));
            body.run(g, k, k.input());
        });
    }

    private static String text(Vector2dc point) {
        return String.format(Locale.ROOT, "%.2f %.2f", point.x(), point.y());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINTER   | 1ms pointer 100 50; 9ms tap button1; 10ms pointer 7 7               | 100.50 50.50",
                "TABLET    | 1ms tablet 5 5 0; 9ms tablet 100.25 50.75 1; 10ms tablet 7 7 99     | 100.75 51.25",
                "TOUCH     | 9ms touch 100 50; 10ms touch off                                    | 104.50 48.50",
                "TRACKBALL | 1ms trackball -999 10; 2ms trackball 30 0; 9ms tap button1          | 30.50 250.50",
                "JOYSTICK  | 10ms joystick 50 -100; 110ms joystick 0 0; 120ms tap fire1          | 344.50 192.50",
                "SPACEBALL | 10ms spaceball -100 25 0 0 0 0; 20ms tap button2; 110ms tap button1 | 272.50 252.50",
                "LIGHT_PEN | 0 pointer 50 50; 30ms tap button1; 80ms pointer 202 99; 140ms tap button1 | 200.50 99.50"
            })
    void aLocatorGivesThePlaceThatEachDeviceHadAtItsTrigger(Pointing device, String script, String place) {
        play(script.replace(';', '\n'), (g, k, in) -> {
            g.line(200, 0, 200, 479);
            assertThat(in.locator(device).echo(Echo.OFF).request().map(LogicalInputTest::text))
                    .contains(place);
        });
    }

    @Test
    void aPlaceGoesBackThroughTheWindowAndTheViewportButNotTheModellingTransform() {
        play("0 tablet 479.5 119.5 0\n5ms tablet 479.5 119.5 9", (g, k, in) -> {
            k.window(new Rectangle(-1, 10, 1, 20)).viewport(new Rectangle(0.5, 0, 1, 0.75));
            k.transform(new Matrix3x2d().scale(7));
            assertThat(in.locator(Pointing.TABLET).request().map(LogicalInputTest::text))
                    .contains("0.00 12.50");
        });
    }

    @Test
    void aButtonThatIsStillDownDoesNotAnswerTheNextRequestAndButton2OrTabBreaksOff() {
        play(
                "5ms press button1\n60ms tap button2\n61ms release button1\n62ms tap button1\n200ms tap tab",
                (g, k, in) -> {
                    InputDevice<Vector2dc> locator = in.locator(Pointing.POINTER);
                    assertThat(locator.request()).isPresent();
                    assertThat(locator.request()).isEmpty();
                    assertThat(in.string("").request()).isEmpty();
                    assertThat(g.seconds()).isBetween(0.2, 0.22);
                });
    }

    @Test
    void aStrokeHasEveryPlaceFromThePressToTheRelease() {
        String script = """
                1ms tablet 1 1 0
                2ms tablet 10 10 50
                3ms tablet 10 10 90
                4ms tablet 20.5 10 90
                5ms tablet 30 12 40
                6ms tablet off
                7ms tablet 99 99 9
                """;
        play(
                script,
                (g, k, in) -> assertThat(in.stroke(Pointing.TABLET).request().orElseThrow())
                        .map(LogicalInputTest::text)
                        .containsExactly("10.50 10.50", "21.00 10.50", "30.50 12.50"));
    }

    @Test
    void aValuatorOnADialStopsAtTheEndsOfItsRangeAndItsEnterDoesNotReachAString() {
        String script = """
                1ms dial 2 500
                2ms dial 2 -25
                3ms tap enter
                3ms type "\\n"
                4ms dial 2 -25
                90ms type "x\\n"
                """;
        play(script, (g, k, in) -> {
            assertThat(in.valuator(InputAxis.DIAL_2, -180, 180).initial(0.0).request())
                    .contains(90.0);
            assertThat(in.string("").request()).contains("x");
        });
    }

    /** The window sends both the press and the character, and either may come first. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "@0ms tap enter",
                "@0ms type \"\\n\"",
                "@0ms tap enter;@0ms type \"\\n\"",
                "@0ms tap enter;@1ms type \"\\n\"",
                "@0ms type \"\\n\";@9ms tap enter"
            })
    void enterEndsOneRequestWhetherItIsPressedOrTypedOrBoth(String enter) {
        String script = String.join(
                ";",
                "5ms type \"a\"",
                enter.replace("@", "10"),
                "150ms dial 0 7",
                enter.replace("@", "20"),
                "250ms type \"b\"",
                enter.replace("@", "30"),
                enter.replace("@", "40"));
        play(script.replace(';', '\n'), (g, k, in) -> {
            assertThat(in.string("").request()).contains("a");
            assertThat(in.valuator(InputAxis.DIAL_0, 0, 100).request()).contains(7.0);
            assertThat(in.string("").request()).contains("b");
            assertThat(in.string("").request()).contains("");
            assertThat(g.seconds()).isBetween(0.4, 0.42);
            g.sleep(Duration.ofMillis(50));
            assertThat(g.typed()).isEmpty();
        });
    }

    @Test
    void aPressOfEnterStillTypesNothingForAProgramThatReadsCharacters() {
        play("1ms tap enter\n2ms type \"a\"\n100ms tap enter\n100ms type \"\\n\"", (g, k, in) -> {
            g.sleep(Duration.ofMillis(150));
            assertThat(g.typed()).isEqualTo("a\n");
        });
    }

    @Test
    void aValuatorThatHasNotBeenTurnedGivesExactlyItsInitialValue() {
        play("", (g, k, in) -> {
            for (int high = 2; high < 30; high++) {
                InputDevice<Double> dial =
                        in.valuator(InputAxis.DIAL_0, 1, high).echo(Echo.OFF).mode(InputMode.SAMPLE);
                for (int value = 1; value <= high; value++) {
                    assertThat(dial.initial((double) value).sample()).isEqualTo(value);
                }
            }
        });
    }

    @Test
    void sampleGivesThePresentValueWithoutWaiting() {
        play("5ms spaceball 0 0 0 0 -50 0\n5ms tablet 0 0 51\n5ms tap box9\n5ms type \"hi\\n!\"", (g, k, in) -> {
            List<InputDevice<?>> devices = List.of(
                    in.valuator(InputAxis.SPACEBALL_YAW, 0, 8),
                    in.valuator(InputAxis.PRESSURE, 0, 10),
                    in.choice(),
                    in.string(""));
            devices.forEach(device -> device.echo(Echo.OFF).mode(InputMode.SAMPLE));
            assertThat(devices.stream().<Object>map(InputDevice::sample)).containsExactly(4.0, 0.0, 0, "");
            assertThat(g.seconds()).isLessThan(0.001);
            g.sleep(Duration.ofMillis(100));
            assertThat(devices.stream().<Object>map(InputDevice::sample)).containsExactly(2.0, 2.0, 9, "hi!");
        });
    }

    @Test
    void stringsAreEditedAndTakeWhatWasTypedAhead() {
        play(
                "0 type \"one\\ntw\\u{1F600}\\u{8}o\\nrest\"",
                (g, k, in) -> {
                    g.sleep(Duration.ofMillis(5));
                    assertThat(in.string("? ").request()).contains("one");
                    assertThat(in.string("? ").initial("No. ").request()).contains("No. two");
                    assertThat(g.typed()).isEqualTo("rest");
                });
    }

    @Test
    void eventsQueueInOrderWithTheirOwnTimesWhileTheProgramSleepsAndAMenuKeepsItsClicks() {
        String script = """
                10ms pointer 100 100
                10ms tap button1
                100ms pointer 620 440
                100ms tap button1
                200ms tap box3
                210ms tap box4
                300ms dial 0 10
                400ms type "ok\\n"
                """;
        play(script, (g, k, in) -> {
            InputDevice<Vector2dc> locator = in.locator(Pointing.POINTER).mode(InputMode.EVENT);
            InputDevice<Integer> menu =
                    in.choice(Pointing.POINTER, "Line", "Circle", "Quit").mode(InputMode.EVENT);
            in.valuator(InputAxis.DIAL_0, 0, 10).mode(InputMode.EVENT);
            in.string("").mode(InputMode.EVENT);
            g.sleep(Duration.ofMillis(500));
            in.valuator(InputAxis.DIAL_0, 0, 10).flush();
            InputReport first = in.await();
            assertThat(first.from(locator).map(LogicalInputTest::text)).contains("100.50 100.50");
            assertThat(first.from(menu)).isEmpty();
            assertThat(first.seconds()).isEqualTo(0.01);
            assertThat(in.await().from(menu)).contains(2);
            assertThat(in.await().from(menu)).contains(3);
            assertThat(in.await(Duration.ZERO).orElseThrow().from(in.string("")))
                    .contains("ok");
            double before = g.seconds();
            assertThat(in.await(Duration.ofMillis(60))).isEmpty();
            assertThat(g.seconds() - before).isCloseTo(0.06, within(1e-5));
        });
    }

    @Test
    void aLightPenEventHasThePlaceOfItsOwnMoment() {
        play(DisplayKind.VECTOR, "0 pointer 101 50\n50ms tap button1\n100ms pointer 301 70", (g, k, in) -> {
            g.segment("left", s -> s.line(100, 0, 100, 400));
            g.segment("right", s -> s.line(300, 0, 300, 400));
            InputDevice<Pick> pick = in.pick(Pointing.LIGHT_PEN).mode(InputMode.EVENT);
            g.sleep(Duration.ofMillis(200));
            assertThat(in.await().from(pick).flatMap(Pick::segment).map(Segment::name))
                    .contains("left");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "150, 150, slab", "150, 123, over", "150, 130, slab", "150, 180, slab", "250, 180, under", "400, 100, ''",
        "447, 100, ring", "340, 403, label", "340, 420, ''", "20, 20, ''", "520, 320, moved", "20, 400, ''",
        "560, 30, ''", "590, 30, frame", "100, 300, view", "200, 300, ''"
    })
    void aPickFindsTheUppermostOrNearestVisibleSegment(int x, int y, String name) {
        play("0 pointer " + x + " " + y, (g, k, in) -> {
            g.segment("under", s -> s.line(0, 180, 300, 180));
            g.segment("slab", s -> s.rect(100, 100, 100, 100));
            g.segment("over", s -> s.line(0, 120, 300, 120));
            g.segment("ring", s -> s.circle(400, 100, 50));
            g.segment("label", s -> s.text(300, 400, "Flyback tube"));
            g.segment("moved", s -> s.disc(20, 20, 15)).place(500, 300, 0, 1);
            g.segment("hidden", s -> s.disc(20, 400, 15)).visible(false);
            g.segment(
                    "frame",
                    s -> s.area(
                            new int[] {520, 0, 600, 0, 600, 60, 520, 60},
                            new int[] {540, 10, 580, 10, 580, 50, 540, 50}));
            k.viewport(new Rectangle(0, 0, 0.25, 0.75));
            k.segment("view", () -> k.polyline(Gks.points(0, 300, 2000, 300)));
            Pick pick = in.pick(Pointing.POINTER)
                    .echo(Echo.OFF)
                    .mode(InputMode.SAMPLE)
                    .sample();
            assertThat(pick.segment().map(Segment::name).orElse("")).isEqualTo(name);
        });
    }

    @Test
    void aCallInTheWrongModeSaysWhatToDo() {
        play("", (g, k, in) -> {
            InputDevice<Vector2dc> locator = in.locator(Pointing.TABLET);
            assertThatThrownBy(locator::sample)
                    .hasMessage("sample() needs sample mode, and the locator on TABLET is in request mode; call"
                            + " mode(InputMode.SAMPLE) on it first, or use request()");
            assertThatThrownBy(in::await).hasMessageContaining("needs a device in event mode");
            assertThatThrownBy(locator.mode(InputMode.EVENT)::request).hasMessageContaining("is in event mode");
            assertThatThrownBy(() -> in.choice().echo(Echo.RUBBER_BAND)).hasMessageContaining("only a locator");
            assertThatThrownBy(() -> in.choice(Pointing.TOUCH, "a").initial(2)).hasMessageContaining("from 0 to 1");
            assertThatThrownBy(() -> in.valuator(InputAxis.DIAL_0, 1, 1)).hasMessageContaining("high - low");
            in.string("a").mode(InputMode.EVENT);
            assertThatThrownBy(in.string("b")::request).hasMessageContaining("'a' has the keyboard");
            g.controller().onRetrace(() -> {
                g.controller().onRetrace(null);
                assertThatThrownBy(in.choice()::request).hasMessageContaining("an interrupt handler must not");
            });
        });
    }

    @Test
    void aQueueThatOverflowsIsReportedOnceAndKeepsItsOldestEvents() {
        play("1ms dial 0 1\n1ms dial 0 -1\n".repeat(2050), (g, k, in) -> {
            InputDevice<Double> dial = in.valuator(InputAxis.DIAL_0, 0, 100).mode(InputMode.EVENT);
            g.sleep(Duration.ofMillis(2));
            assertThatThrownBy(in::await).hasMessageContaining("4 events after the first 4096 were lost");
            assertThat(in.await().from(dial)).contains(1.0);
        });
    }
}
