package flyback.machine.controller;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.Depth;
import flyback.machine.memory.MemoryChips;
import flyback.signal.cable.Connection;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.LeadIn;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runs on the controller's video output, taken apart into single dots. */
class VideoSignalTest {
    private static final int BORDER = 0x0000FF;
    private static final int PICTURE = 0x00FF00;

    private record Dot(long time, boolean horizontal, boolean vertical, int drive) {}

    private static final class Recorder implements VideoSink {
        final List<Dot> dots = new ArrayList<>();
        final Set<SyncWire> on = EnumSet.noneOf(SyncWire.class);
        Oscillator clock;
        long next;

        @Override
        public void start(Oscillator dotClock, long firstDot, LeadIn leadIn) {
            clock = dotClock;
            next = firstDot;
        }

        @Override
        public void sync(SyncWire wire, boolean state) {
            on.remove(wire);
            if (state) {
                on.add(wire);
            }
        }

        @Override
        public void blank(int count) {
            border(count, 0);
        }

        @Override
        public void border(int count, int drive) {
            for (int i = 0; i < count; i++) {
                dots.add(new Dot(
                        clock.timeOf(next++), on.contains(SyncWire.HORIZONTAL), on.contains(SyncWire.VERTICAL), drive));
            }
        }

        @Override
        public void picture(int[] drives, int offset, int count) {
            IntStream.range(offset, offset + count).forEach(i -> border(1, drives[i]));
        }
    }

    private static VideoController controller(String modeline) {
        VideoController controller = new VideoController(
                new VideoBoard(VideoModes.parse(modeline), Depth.EIGHT, 1, OptionalInt.of(8), MemoryChips.STANDARD));
        controller.write(0, VideoRegister.BORDER, BORDER);
        controller.writeTable(0, 0, PICTURE);
        return controller;
    }

    @Test
    void aFrameIsItsPorchesPulsesBorderAndPictureInOrder() {
        // Three dots and three lines of blanking leave room for a border of one.
        VideoController controller = controller("1 2 3 4 5 2 3 4 5");
        Recorder recorder = new Recorder();
        controller.connect(recorder);
        controller.runUntil(25 * Time.MICROSECOND);

        assertThat(lines(recorder, dot -> dot.drive() == PICTURE ? 'P' : dot.drive() == BORDER ? 'b' : '.'))
                .isEqualTo("b.bbb b.... ..bbb b.bPP b.bPP");
        assertThat(lines(recorder, dot -> dot.horizontal() ? 'H' : '.')).isEqualTo(".H... .H... .H... .H... .H...");
        assertThat(lines(recorder, dot -> dot.vertical() ? 'V' : '.')).isEqualTo("..... .VVVV V.... ..... .....");
    }

    private static String lines(Recorder recorder, Function<Dot, Character> letter) {
        StringBuilder text = new StringBuilder();
        recorder.dots.forEach(dot -> text.append(letter.apply(dot)));
        return text.toString().replaceAll("(.{5})(?=.)", "$1 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 9 10 12 21 7 9 10 22",
                "1 9 9 21 21 7 7 22 22",
                "3 9 10 12 21 7 7 10 23 interlace",
                "1 9 10 12 20 8 20 21 21 interlace",
                "1 9 10 12 21 7 9 10 22 interlace"
            })
    void theRunsAreTheProbesDotsWheneverAListenerComesOrGoes(String modeline) {
        VideoController controller = controller(modeline + " +hsync +vsync");
        List<Dot> probed = new ArrayList<>();
        controller.addProbe(
                dot -> probed.add(new Dot(dot.time(), dot.horizontalSync(), dot.verticalSync(), dot.drive())));
        Random random = new Random(1);
        List<Recorder> recorders = new ArrayList<>();
        List<Connection> connections = new ArrayList<>();
        List<Integer> seenBefore = new ArrayList<>();
        long now = 0;
        for (int step = 0; step < 60; step++) {
            recorders.add(new Recorder());
            connections.add(controller.connect(recorders.get(step)));
            seenBefore.add(probed.size());
            for (int write = 0; write < 4; write++) {
                now += random.nextInt(12) * Time.MICROSECOND;
                controller.write(now, VideoRegister.BORDER, random.nextInt(2) * random.nextInt(Rgb.WHITE));
                controller.writeTable(now, 0, random.nextInt(Rgb.WHITE));
            }
            controller.runUntil(now);
            if (step == 30) {
                connections.get(0).disconnect();
            }
        }

        assertThat(recorders.get(0).dots).isEqualTo(probed.subList(0, seenBefore.get(31)));
        for (int i = 1; i < recorders.size(); i++) {
            assertThat(recorders.get(i).dots).isEqualTo(probed.subList(seenBefore.get(i), probed.size()));
        }
    }
}
