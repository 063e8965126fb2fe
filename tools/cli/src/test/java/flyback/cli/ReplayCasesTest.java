package flyback.cli;

import static flyback.cli.ReplayHost.difference;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.window.Launcher;
import flyback.instruments.debug.Step;
import flyback.signal.time.Time;
import flyback.toolchain.run.RunGroup;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Going back where a new start alone is not enough: in a recorded signal, on a slow panel, and with Java's state. */
class ReplayCasesTest {
    @TempDir
    Path folder;

    /** A tenth of a second of a spiral, so that no two frames are alike. */
    private Path spiral() throws IOException {
        int samples = 800;
        ByteBuffer pcm = ByteBuffer.allocate(4 * samples);
        for (int i = 0; i < samples; i++) {
            pcm.putShort((short) (30 * i * Math.cos(i / 4.0))).putShort((short) (30 * i * Math.sin(i / 4.0)));
        }
        Path file = folder.resolve("spiral.wav");
        AudioFormat format = new AudioFormat(8000, 16, 2, true, true);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), format, samples),
                AudioFileFormat.Type.WAVE,
                file.toFile());
        return file;
    }

    /** Interlaced television, whose dot crawl makes each frame differ from the one before. */
    private Path composite() {
        Path file = folder.resolve("p.s16");
        assertThat(Flyback.run(
                                "render",
                                "test-card",
                                "--mode",
                                "ntsc",
                                "--view",
                                "composite",
                                "--frames",
                                3,
                                "-o",
                                file)
                        .status())
                .isZero();
        return file;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSignalFromAFileGoesBackByTheFramesThatItWentForwardBy(boolean interlaced) throws IOException {
        try (ReplayHost host = new ReplayHost(interlaced ? composite() : spiral())) {
            host.runTo(20);
            host.forward();
            long first = host.now();
            float[] firstLight = host.light();
            host.forward();
            long second = host.now();
            float[] secondLight = host.light();
            assertThat(difference(firstLight, secondLight)).isGreaterThan(0.005);

            host.back(Step.INSTRUCTION);
            assertThat(host.now()).isEqualTo(first);
            host.forward();
            assertThat(host.now()).isEqualTo(second);
            float[] again = host.light();
            assertThat(difference(again, secondLight)).isLessThan(0.005);
            host.back(Step.INSTRUCTION);
            host.forward();
            assertThat(host.light()).isEqualTo(again);

            host.runTo(1000);
            assertThat(host.transport.statusText()).endsWith("the signal has ended");
            host.seek(Time.seconds(second) * 1000 - 3);
            host.back(Step.INSTRUCTION);
            assertThat(host.now()).as("from the middle of a frame").isEqualTo(first);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stn", "el", "plato\n.write-width 1"})
    void aPanelShowsAfterAStepBackWhatItShowedBefore(String panel) throws IOException {
        String moving = "again: wait vblank\nclear 0\nadd r0, 1\nrect r0, 10, 40, 60\njump again";
        Path file = Files.writeString(
                folder.resolve("p.fba"), ".mode " + StepBackTest.MODE + "\n.monitor " + panel + "\n" + moving);
        try (ReplayHost host = new ReplayHost(file)) {
            host.runTo(520);
            host.step(Step.FIELD);
            host.step(Step.FIELD);
            float[] light = host.light();
            host.back(Step.FIELD);
            host.step(Step.FIELD);
            assertThat(difference(host.light(), light)).as(panel).isLessThan(0.005);
        }
    }

    @Test
    void aStaticFieldStartsAfreshInEachReplayAndNoThreadIsLeft() throws IOException, InterruptedException {
        String counting = StepBackTest.JAVA
                .replace("public void run", "static int count; public void run")
                .replace("EXTRA", "g.point(count++, 3); Thread.currentThread().setName(\"counting\");");
        try (ReplayHost host = new ReplayHost(Files.writeString(folder.resolve("P.java"), counting))) {
            host.runTo(40);
            host.step(Step.FIELD);
            ReplayHost.Frame live = host.step(Step.FIELD);
            host.back(Step.INSTRUCTION);
            host.seek(40);
            host.step(Step.FIELD);
            assertThat(host.step(Step.FIELD).withoutLight()).isEqualTo(live.withoutLight());
            assertThat(host.runner.notice()).isEmpty();
            assertThat(threadsNamed("counting")).isNotEmpty();
            host.transport.seek(60 * Time.SECOND);
            host.turn(0);
        }
        for (Thread thread : threadsNamed("counting")) {
            thread.join(10_000);
        }
        assertThat(threadsNamed("counting")).isEmpty();
    }

    private static List<Thread> threadsNamed(String name) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals(name))
                .toList();
    }

    @Test
    void aProgramThatHasHungIsNotStartedAgain() throws IOException {
        Path file = Files.writeString(
                folder.resolve("P.java"),
                StepBackTest.JAVA.replace(
                        "EXTRA",
                        "if (frame == 2) { try { Thread.sleep(60_000); } catch (InterruptedException e) {} }"));
        RunPolicy impatient = new RunPolicy(Duration.ofSeconds(1), true);
        try (ReplayHost host = new ReplayHost(
                file.toString(),
                "",
                console -> new Launcher(
                        console,
                        Settings.NONE,
                        (program, options, notices) -> new RunGroup(program, options, impatient, notices),
                        Launcher.withDefaults(console).viewing(),
                        Optional.empty()))) {
            host.runTo(60);
            assertThat(host.runner.error().orElseThrow()).contains("kept the clock waiting");
            host.back(Step.FIELD);
            assertThat(host.now()).isEqualTo(60 * Time.MILLISECOND);
            assertThat(host.runner.notice().orElseThrow()).contains("cannot go back", "another thread");
        }
    }
}
