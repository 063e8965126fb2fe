package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flyback.cli.console.Console;
import flyback.cli.window.Launcher;
import flyback.machine.Machine;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.monitor.optics.Mask;
import flyback.signal.refusal.Names;
import flyback.signal.time.Time;
import flyback.window.Session;
import flyback.window.app.SetupMenu;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window's session with real programs and files, but no window. */
@Order(1)
class WindowSessionsTest {
    @TempDir
    Path folder;

    private final Console console = new Console(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

    private static String java(int value) {
        return "import flyback.graphics.*; class P implements DisplayProgram { public void run(Graphics g) {"
                + " while (true) { g.clear(" + value + "); g.waitVblank(); } } }";
    }

    private static void await(String what, BooleanSupplier done) {
        for (int tries = 0; !done.getAsBoolean(); tries++) {
            assertThat(tries).as(what).isLessThan(6000);
            LockSupport.parkNanos(5_000_000);
        }
    }

    private static Machine machine(Session session) {
        return session.viewers().get(0).machine().orElseThrow();
    }

    private static int shownValue(Session session) {
        session.runner().pollForSave();
        long endPicos = machine(session).nowPicos() + 2 * Time.MILLISECOND;
        while (machine(session).nowPicos() < endPicos) {
            session.runner().advance(0, endPicos);
        }
        return machine(session).controller().shownRow(479)[0];
    }

    /** How many of Flyback's threads are in the calling thread's group, or in a group within it. */
    private static long threads() {
        ThreadGroup own = Thread.currentThread().getThreadGroup();
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("flyback-") && own.parentOf(thread.getThreadGroup()))
                .count();
    }

    @Test
    void setUpChangesTheMaskOfARunningProgram() throws IOException {
        try (Session session = WindowSessions.ofGallery(console)) {
            session.open(Files.writeString(folder.resolve("a.fba"), ".monitor tv\n.mask grille\nclear 7"));
            SetupMenu menu = new SetupMenu(session.runner(), List.of());
            for (Mask mask : Mask.values()) {
                menu.select(SetupMenu.Item.MASK, Names.of(mask));
                assertThat(session.viewers().get(0).monitor().triads().mask()).isEqualTo(mask);
            }
        }
    }

    @Test
    void theWindowSaysForAWhileWhyItIsBlack() throws IOException {
        try (Session session = WindowSessions.ofGallery(console)) {
            session.open(Files.writeString(
                    folder.resolve("a.fba"), ".mode 0.66 96 100 104 110 80 84 88 100\n.pages 2\ndisc 9, 9, 5"));
            session.runner().advance(0, Time.SECOND / 10);
            assertThat(session.runner().notice()).isEmpty();
            session.runner().advance(0, Time.SECOND);
            assertThat(session.runner().notice().orElseThrow()).contains("a.fba:3:", "swap would show it");
            session.runner().advance(0, 22 * Time.SECOND);
            assertThat(session.runner().notice()).isEmpty();
        }
    }

    @Test
    void theWindowPointsOutDrawingAfterTheLastSwap() throws IOException {
        assertThat(noticeAfterTwoSeconds("clear 1\nswap\ndisc 9, 9, 5"))
                .asString()
                .contains("on page 0, and swap would show it");
    }

    @Test
    void aProgramThatFailsBeforeItsSwapIsNotToldToSwap() throws IOException {
        assertThat(noticeAfterTwoSeconds("disc 9, 9, 5\ndiv r0, r1\nswap")).isEmpty();
    }

    private Optional<String> noticeAfterTwoSeconds(String program) throws IOException {
        try (Session session = WindowSessions.ofGallery(console)) {
            session.open(Files.writeString(
                    folder.resolve("a.fba"), ".mode 0.66 96 100 104 110 80 84 88 100\n.pages 2\n" + program));
            session.runner().advance(0, Time.SECOND / 10);
            session.runner().advance(0, 2 * Time.SECOND);
            return session.runner().notice();
        }
    }

    @Test
    @Tag("slow")
    void aHundredReloadsLeaveNoThreadsOrMachines() throws InterruptedException, ExecutionException {
        FutureTask<Void> reloads = new FutureTask<>(() -> {
            reloadAHundredTimes();
            return null;
        });
        // The group tells this test's threads from those of the tests that run beside it.
        new Thread(new ThreadGroup("reloads"), reloads).start();
        reloads.get();
    }

    private void reloadAHundredTimes() throws IOException {
        Path file = Files.writeString(folder.resolve("P.java"), java(1));
        List<WeakReference<Object>> old = new ArrayList<>();
        Deque<WeakReference<Object>> started = new ArrayDeque<>();
        Launcher usual = Launcher.withDefaults(console);
        Launcher.Starter noting = (program, options, notices) -> {
            started.add(new WeakReference<>(program));
            return usual.starter().start(program, options, notices);
        };
        Launcher launcher = new Launcher(console, usual.options(), noting, usual.viewing(), usual.length());
        ProgramArgument argument = ProgramArgument.of(file);
        try (Session session = WindowSessions.ofProgram(launcher, argument, argument.load(console))) {
            session.runner().reloadOnSave();
            for (int i = 2; i <= 101; i++) {
                int value = i;
                old.add(new WeakReference<>(machine(session)));
                old.add(started.remove());
                Files.writeString(file, java(value));
                await("reload " + i, () -> shownValue(session) == value);
            }
            await("the old threads to end", () -> threads() <= 2);
            assertThat(threads()).as("the threads that are in use").isPositive();
            await("the old machines to be collected", () -> {
                System.gc();
                return old.stream().allMatch(reference -> reference.refersTo(null));
            });
        }
        await("the last threads to end", () -> threads() == 0);
    }

    @Test
    void anIncludeThatIsWrittenLaterIsNoticed() throws IOException {
        Path file = Files.writeString(folder.resolve("p.fba"), "clear 1");
        try (Session session = WindowSessions.ofGallery(console)) {
            session.open(file);
            Files.writeString(file, ".include \"later.inc\"");
            await(
                    "the error",
                    () -> shownValue(session) == 1 && session.runner().error().isPresent());
            Files.writeString(folder.resolve("later.inc"), "clear 2");
            await("the mended program", () -> shownValue(session) == 2);
            assertThat(session.runner().error()).isEmpty();
        }
    }

    @Test
    void aPaletteOrAPictureThatIsSavedRestartsTheProgram() throws IOException {
        Path palette = Files.writeString(folder.resolve("p.hex"), "000000\n111111");
        Path picture = Files.write(folder.resolve("p.iff"), Samples.iff(true));
        try (Session session = WindowSessions.ofGallery(console)) {
            session.open(Files.writeString(folder.resolve("p.fba"), ".palette p.hex\n.picture -1, 479, \"p.iff\""));
            Files.writeString(palette, "000000\n222222\n");
            await(
                    "the new palette",
                    () -> shownValue(session) == 1
                            && machine(session).display().table().entry(1) == 0x222222);
            byte[] changed = Samples.iff(false);
            changed[changed.length - 4] = 3;
            Files.write(picture, changed);
            await("the new picture", () -> shownValue(session) == 3);
        }
    }

    @Test
    void aDroppedFileThatIsNoProgramLeavesTheOldOneRunning() throws IOException {
        try (Session session = WindowSessions.ofGallery(console)) {
            Machine old = machine(session);
            session.open(Files.writeString(folder.resolve("notes.doc"), "words"));
            assertThat(session.runner().error().orElseThrow()).contains("notes.doc", "unknown kind of program");
            assertThat(machine(session)).isSameAs(old);
        }
    }

    @Test
    void interlaceSwitchesInEveryModeAtTheSameFieldRateAndAPhosphorNeedsNoRestart() {
        try (Session session = WindowSessions.ofGallery(console)) {
            for (VideoMode mode : VideoModes.ALL) {
                session.setupMenu().select(SetupMenu.Item.MODE, mode.name());
                session.setupMenu().select(SetupMenu.Item.INTERLACE, mode.interlaced() ? "off" : "on");
                VideoMode other = machine(session).timer().mode();
                assertThat(List.of(other.width(), other.height(), other.interlaced()))
                        .containsExactly(mode.width(), mode.height(), !mode.interlaced());
                assertThat(other.fieldHertz()).isCloseTo(mode.fieldHertz(), withinPercentage(0.5));
            }
            Machine running = machine(session);
            session.setupMenu().select(SetupMenu.Item.PHOSPHOR, "P39");
            assertThat(machine(session)).isSameAs(running);
            assertThat(session.viewers().get(0).phosphor().name()).isEqualTo("P39");
        }
    }
}
