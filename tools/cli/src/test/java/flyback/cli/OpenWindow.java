package flyback.cli;

import flyback.formats.files.TextFile;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The command's real window on an X screen, driven with xdotool and captured with xwd. */
final class OpenWindow implements AutoCloseable {
    private static final long PATIENCE_NANOS = 40_000_000_000L;

    private final Process process;
    private final Path log;
    private final String id;

    /** Starts the command and writes {@code input} to its standard input, which stays open. */
    OpenWindow(Path folder, String input, Object... arguments) throws IOException {
        needScreen();
        log = folder.resolve("window.log");
        process = Flyback.process(arguments)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        pipe(input);
        id = await(
                "the window to open",
                () -> xdotool("search", "--onlyvisible", "--pid", process.pid()),
                found -> !found.isEmpty());
        xdotool("windowfocus", "--sync", id);
    }

    static void needScreen() {
        Flyback.need(System.getenv("DISPLAY") != null, "an X screen");
        Flyback.needProgram("xdotool");
        Flyback.needProgram("xwd");
    }

    /** The mean difference of two pictures' channels, and the most by which 99% of their pixels differ. */
    static double[] difference(BufferedImage a, BufferedImage b) {
        int[] first = Flyback.pixels(a);
        int[] second = Flyback.pixels(b);
        int[] worst = new int[first.length];
        long total = 0;
        for (int i = 0; i < first.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                int apart = Math.abs((first[i] >> shift & 255) - (second[i] >> shift & 255));
                total += apart;
                worst[i] = Math.max(worst[i], apart);
            }
        }
        Arrays.sort(worst);
        return new double[] {total / (3.0 * first.length), worst[(int) (0.99 * worst.length)]};
    }

    <T> T await(String what, Supplier<T> look, Predicate<T> good) {
        long start = System.nanoTime();
        T seen = look.get();
        while (!good.test(seen)) {
            if (System.nanoTime() - start > PATIENCE_NANOS || !process.isAlive()) {
                process.destroyForcibly();
                throw new AssertionError(
                        "gave up waiting for " + what + "; last saw " + seen + "; the command wrote: " + output());
            }
            LockSupport.parkNanos(100_000_000);
            seen = look.get();
        }
        return seen;
    }

    BufferedImage awaitPicture(String what, Predicate<BufferedImage> good) {
        return await(what, this::screenshot, good);
    }

    void awaitTitle(String part) {
        await("a title with " + part, this::title, title -> title.contains(part));
    }

    void pipe(String input) throws IOException {
        process.getOutputStream().write(input.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    void press(String key) {
        xdotool("key", key);
    }

    void pointAt(int x, int y) {
        xdotool("mousemove", "--window", id, x, y);
    }

    void click(int x, int y) {
        pointAt(x, y);
        xdotool("click", 1);
    }

    /** Presses the left button at a place, and holds it until something has happened at another. */
    void drag(int fromX, int fromY, int toX, int toY, Runnable untilDone) {
        pointAt(fromX, fromY);
        xdotool("mousedown", 1);
        pointAt(toX, toY);
        untilDone.run();
        xdotool("mouseup", 1);
    }

    String title() {
        return xdotool("getwindowname", id);
    }

    void awaitOutput(String part) {
        await("output with " + part, this::output, text -> text.contains(part));
    }

    void resize(int width, int height) {
        xdotool("windowsize", id, width, height);
    }

    /** Presses Esc, and returns the exit status. */
    int escape() throws InterruptedException {
        press("Escape");
        return process.waitFor();
    }

    String output() {
        return TextFile.read(log).text();
    }

    /** An XWD file is a header of big-endian words, a colour map of 12-byte entries, and then the rows. */
    BufferedImage screenshot() {
        ByteBuffer dump = ByteBuffer.wrap(Flyback.tool("xwd", "-silent", "-nobdrs", "-id", id));
        BufferedImage image = new BufferedImage(dump.getInt(16), dump.getInt(20), BufferedImage.TYPE_INT_RGB);
        int start = dump.getInt(0) + 12 * dump.getInt(76);
        int pixelBytes = dump.getInt(44) / 8;
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < row.length; x++) {
                int at = start + y * dump.getInt(48) + x * pixelBytes;
                row[x] = Rgb.of(dump.get(at + 2) & 255, dump.get(at + 1) & 255, dump.get(at) & 255);
            }
            image.getRaster().setDataElements(0, y, row.length, 1, row);
        }
        return image;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    static String xdotool(Object... arguments) {
        return new String(
                        Flyback.tool(Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments))
                                .toArray()),
                        StandardCharsets.UTF_8)
                .strip();
    }
}
