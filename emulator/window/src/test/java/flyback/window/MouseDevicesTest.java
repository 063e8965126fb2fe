package flyback.window;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.input.InputEvent;
import flyback.machine.input.Peripheral;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MouseDevicesTest {
    private static final Extent SCREEN = new Extent(640, 480, false);

    private final Set<Peripheral> used = EnumSet.noneOf(Peripheral.class);
    private final List<InputEvent> sent = new ArrayList<>();
    private final MouseDevices mouse = new MouseDevices(used::contains, sent::add);

    private List<InputEvent> at(int millis) {
        return at(millis, MouseDevices.Grip.TWIST);
    }

    private List<InputEvent> at(int millis, MouseDevices.Grip grip) {
        sent.clear();
        mouse.update(millis * Time.MILLISECOND, grip);
        return List.copyOf(sent);
    }

    @Test
    void aDeviceGetsNothingUntilTheProgramHasReadItNotEvenAPressThatIsStillHeld() {
        mouse.move(1, 1, SCREEN, 0);
        mouse.move(10.25, 20, SCREEN, 0);
        mouse.press(true);
        assertThat(at(0)).isEmpty();
        used.addAll(List.of(Peripheral.values()));
        assertThat(at(1)).containsExactly(new InputEvent.Stylus(164, 320, 0));
        assertThat(at(2)).isEmpty();
    }

    @Test
    void thePressureRisesToWhatTheWheelHasSetAndAStrokeKeepsToTheEdge() {
        used.add(Peripheral.TABLET);
        mouse.move(10, 20, SCREEN, 0);
        mouse.press(true);
        assertThat(mouse.changePressure(2)).isEqualTo(192);
        assertThat(at(100)).containsExactly(new InputEvent.Stylus(160, 320, 1));
        assertThat(at(150)).containsExactly(new InputEvent.Stylus(160, 320, 86));
        mouse.move(-30, 20, SCREEN, 0);
        assertThat(at(900)).containsExactly(new InputEvent.Stylus(0, 320, 192));
        mouse.press(false);
        assertThat(at(901)).containsExactly(InputEvent.Stylus.AWAY);
    }

    @Test
    void aClickBetweenTwoFramesIsATouchThatLastsLongEnoughToBeSeen() {
        used.add(Peripheral.TOUCH_PANEL);
        mouse.move(10.4, 19.6, SCREEN, 0);
        mouse.press(true);
        mouse.press(false);
        assertThat(at(0)).containsExactly(new InputEvent.Finger(10, 20, true));
        assertThat(at(34)).isEmpty();
        assertThat(at(35)).containsExactly(InputEvent.Finger.AWAY);
    }

    @Test
    void theTrackballLosesNoneOfASlowMotionAndTakesNoneFromOffThePicture() {
        used.add(Peripheral.TRACKBALL);
        mouse.move(2e9, -4e8, SCREEN, 0);
        int right = 0;
        for (int step = 0; step <= 100; step++) {
            mouse.move(100 - 0.3 * step, 0, SCREEN, 0);
            right += at(step).stream()
                    .mapToInt(event -> ((InputEvent.Trackball) event).dx())
                    .sum();
        }
        assertThat(right).isEqualTo(-30);
    }

    @Test
    void aDragWorksEachPairOfTheSpaceballsAxesAndItSpringsBack() {
        used.add(Peripheral.SPACEBALL);
        mouse.move(300, 200, SCREEN, 0);
        mouse.grip(true);
        mouse.move(360, 400, SCREEN, 0);
        assertThat(at(0)).containsExactly(new InputEvent.Spaceball(0, 0, 0, -100, 50, 0));
        assertThat(at(1, MouseDevices.Grip.SLIDE)).containsExactly(new InputEvent.Spaceball(50, 100, 0, 0, 0, 0));
        assertThat(at(2, MouseDevices.Grip.DEPTH)).containsExactly(new InputEvent.Spaceball(0, 0, -100, 0, 0, -50));
        mouse.grip(false);
        assertThat(at(3)).containsExactly(InputEvent.Spaceball.AT_REST);
    }

    @Test
    void crossingToAnotherPictureNeitherRollsTheTrackballBackNorReversesTheSpaceball() {
        used.addAll(List.of(Peripheral.TRACKBALL, Peripheral.SPACEBALL));
        mouse.move(600, 200, SCREEN, 0);
        mouse.grip(true);
        mouse.move(636, 200, SCREEN, 0);
        mouse.move(3, 200, SCREEN, 1);
        mouse.move(27, 200, SCREEN, 1);
        assertThat(at(0)).containsExactly(new InputEvent.Spaceball(0, 0, 0, 0, 50, 0), new InputEvent.Trackball(60, 0));
    }
}
