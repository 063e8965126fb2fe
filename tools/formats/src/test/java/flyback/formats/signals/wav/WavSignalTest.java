package flyback.formats.signals.wav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.formats.files.Feed;
import flyback.formats.signals.SignalFault;
import flyback.signal.picture.AspectRatio;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.signal.xy.Stroke;
import flyback.signal.xy.XySink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavSignalTest {
    private static final int RATE = 8000;

    /** A WAV of 32-bit floats. The function gives each channel's level from the channel and the sample's number. */
    private static byte[] wav(int channels, int samples, DoubleBinaryOperator level) {
        ByteBuffer bytes = ByteBuffer.allocate(44 + 4 * channels * samples).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(bytes.limit() - 8)
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16);
        bytes.putShort((short) 3)
                .putShort((short) channels)
                .putInt(RATE)
                .putInt(4 * channels * RATE)
                .putShort((short) (4 * channels))
                .putShort((short) 32);
        bytes.put("data".getBytes(StandardCharsets.US_ASCII)).putInt(4 * channels * samples);
        for (int i = 0; i < channels * samples; i++) {
            bytes.putFloat((float) level.applyAsDouble(i % channels, Math.floorDiv(i, channels)));
        }
        return bytes.array();
    }

    /** A circle of radius 0.8, drawn so many times in each sample. */
    private static byte[] circle(double turns, int samples) {
        return wav(2, samples, (channel, n) -> 0.8 * Math.cos(2 * Math.PI * (turns * n - channel / 4)));
    }

    private static WavSignal open(byte[] bytes) {
        return new WavSignal(Feed.of(bytes).stream("t.wav", false));
    }

    private static final class Recorder implements XySink {
        final List<Stroke> strokes = new ArrayList<>();
        final List<String> events = new ArrayList<>();

        @Override
        public void start(long timePicos, Extent extent) {
            events.add("start " + timePicos);
        }

        @Override
        public void stroke(Stroke stroke) {
            strokes.add(new Stroke().copy(stroke));
            events.add(stroke.startPicos() + " " + stroke.x1() + " " + stroke.y1());
        }

        @Override
        public boolean wantsMoves() {
            return true;
        }

        @Override
        public void move(Stroke move) {
            events.add("move");
        }

        @Override
        public void refresh(long timePicos) {
            events.add("refresh " + timePicos);
        }

        @Override
        public void erase(long timePicos, long durationPicos) {
            events.add("erase");
        }
    }

    private static Recorder play(byte[] bytes) {
        WavSignal signal = open(bytes);
        Recorder recorder = new Recorder();
        signal.connect(recorder);
        signal.runUntil(Time.LONGEST);
        return recorder;
    }

    private static List<String> notices(byte[] bytes) {
        WavSignal signal = open(bytes);
        signal.runUntil(Time.LONGEST);
        List<String> notices = new ArrayList<>();
        signal.readNotices(notices::add);
        return notices;
    }

    private static List<SignalFault.Kind> faults(byte[] bytes) {
        WavSignal signal = open(bytes);
        Supplier<List<SignalFault>> faults = signal.watchForFaults(0);
        signal.runUntil(Time.LONGEST);
        return faults.get().stream().map(SignalFault::kind).toList();
    }

    /** Straight lines between the samples would miss the fastest of these circles by 0.6 of full scale. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.25, 0.41})
    void theBeamIsWhereTheSampledCurveWasAtEveryMoment(double turns) {
        double worst = 0;
        for (Stroke stroke : play(circle(turns, 400)).strokes) {
            double sample = Time.seconds(stroke.startPicos() + stroke.endPicos()) / 2 * RATE;
            double x = picture((stroke.x0() + stroke.x1()) / 2) - 0.8 * Math.cos(2 * Math.PI * turns * sample);
            double y = picture((stroke.y0() + stroke.y1()) / 2) - 0.8 * Math.sin(2 * Math.PI * turns * sample);
            worst = sample > 16 ? Math.max(worst, Math.hypot(x, y)) : worst;
        }
        assertThat(worst).isPositive().isLessThan(0.002);
    }

    /** In half heights of the picture, from its centre. */
    private static double picture(double units) {
        return new Extent(1024, 1024, true).pictureY(units, AspectRatio.STANDARD);
    }

    @Test
    void theStrokesFillAllTheTimeHoweverTheRunIsCut() {
        byte[] bytes = circle(0.13, 500);
        Recorder whole = play(bytes);
        assertThat(whole.strokes.stream()
                        .mapToLong(stroke -> stroke.endPicos() - stroke.startPicos())
                        .sum())
                .isEqualTo(500 * Time.SECOND / RATE);
        assertThat(whole.events)
                .filteredOn(event -> event.startsWith("refresh"))
                .containsExactly("refresh 16666666666", "refresh 33333333333", "refresh 50000000000");
        WavSignal signal = open(bytes);
        Recorder cut = new Recorder();
        signal.connect(cut);
        Random random = new Random(1);
        while (signal.endedAtPicos().isEmpty()) {
            signal.runUntil(signal.nowPicos() + random.nextInt(200_000_000));
        }
        assertThat(cut.events).isEqualTo(whole.events);
    }

    @Test
    void theThirdChannelDrivesTheGun() {
        Recorder recorder = play(wav(3, 300, (channel, n) -> channel < 2 ? n / 300 : n < 100 ? 1 : n < 200 ? 0.5 : -1));
        assertThat(recorder.strokes.get(0).ink().intensity()).isEqualTo(1);
        assertThat(recorder.strokes)
                .filteredOn(stroke -> stroke.startPicos() == 150 * Time.SECOND / RATE)
                .singleElement()
                .satisfies(stroke ->
                        assertThat((double) stroke.ink().intensity()).isCloseTo(Math.pow(0.5, 2.4), within(0.005)));
        assertThat(recorder.strokes).allMatch(stroke -> stroke.startPicos() < 200 * Time.SECOND / RATE);
    }

    @Test
    void theUserIsToldOfASoundThatIsShortSilentOrMono() {
        assertThat(notices(circle(0.1, 100))).isEmpty();
        assertThat(notices(Arrays.copyOf(circle(0.1, 100), 44 + 8 * 60 + 3)))
                .containsExactly("the WAV is cut short: it has 60 samples, and its header promises 100");
        assertThat(notices(wav(2, 100, (channel, n) -> 0)))
                .singleElement()
                .asString()
                .contains("silent");
        assertThat(notices(wav(1, 100, (channel, n) -> 0.5)))
                .singleElement()
                .asString()
                .contains("one channel");
        assertThat(notices(wav(3, 100, (channel, n) -> channel < 2 ? 0.5 : 0)))
                .singleElement()
                .asString()
                .contains("stays dark");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x7FFFF000, 0x80000000, 0xFFFFFFFF})
    void aLengthThatAPipesWriterGuessedIsIgnored(int length) {
        byte[] bytes = circle(0.1, 100);
        List<String> expected = play(bytes).events;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(40, length);
        assertThat(play(bytes).events).isEqualTo(expected);
        assertThat(notices(bytes)).isEmpty();
    }

    @Test
    void aChunkAfterTheSamplesIsNotPlayed() {
        byte[] bytes = circle(0.1, 100);
        assertThat(play(Arrays.copyOf(bytes, bytes.length + 64)).events).isEqualTo(play(bytes).events);
    }

    @Test
    void theUserIsToldOfSoundBeyondTheHeadersLengthButNotOfAChunk() {
        byte[] bytes = circle(0.1, 100);
        ByteBuffer longer = ByteBuffer.allocate(2 * bytes.length).put(bytes).put(bytes);
        assertThat(notices(longer.array())).singleElement().asString().contains("more follows the 100 samples");
        longer.put(bytes.length, "LIST".getBytes(StandardCharsets.US_ASCII));
        assertThat(notices(longer.array())).isEmpty();
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(40, 8 * 60);
        assertThat(notices(bytes)).singleElement().asString().contains("more follows the 60 samples");
    }

    @Test
    void whatCannotBePlayedIsRefusedWithItsCause() {
        assertThatThrownBy(() -> open(Arrays.copyOf(circle(0.1, 9), 30))).hasMessageContaining("ends after 30 bytes");
        assertThatThrownBy(() -> open(circle(0.1, 0))).hasMessageContaining("no samples");
        assertThatThrownBy(() -> play(wav(2, 99, (channel, n) -> n == 50 ? Double.NaN : 0)))
                .hasMessageContaining("sample 50 of channel 1");
        byte[] adpcm = circle(0.1, 9);
        adpcm[20] = 0x11;
        assertThatThrownBy(() -> open(adpcm)).hasMessageContaining("format 0x0011");
    }

    @Test
    void clippingAndAStillBeamAreFaults() {
        assertThat(faults(wav(2, 800, (channel, n) -> Math.round(127 * Math.sin(n / 40 + channel)) / 127.0)))
                .isEmpty();
        assertThat(faults(wav(2, 800, (channel, n) -> Math.max(-1, Math.min(1, 2 * Math.sin(n / 9 + channel))))))
                .containsExactly(SignalFault.Kind.CLIPPING);
        assertThat(faults(wav(2, 800, (channel, n) -> 0))).containsExactly(SignalFault.Kind.STILL_BEAM);
        assertThat(faults(wav(2, 2 * RATE, (channel, n) -> n < 900 ? n / 1000 : 0)))
                .containsExactly(SignalFault.Kind.STILL_BEAM);
        assertThat(faults(wav(3, 2 * RATE, (channel, n) -> n < 900 ? n / 1000 : 0)))
                .isEmpty();
    }
}
