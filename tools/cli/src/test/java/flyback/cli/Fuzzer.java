package flyback.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The target class for Jazzer, which {@code tools/fuzz/run} starts. It tries one {@link FuzzTarget}. */
public final class Fuzzer {
    /** An input that takes this much of its thread's CPU time is a hang. A loaded host does not add to that time. */
    private static final Duration HANG = Duration.ofSeconds(20);

    /** The exit status after a hang. */
    private static final int HUNG = 70;

    /**
     * Numbers at the ends of Java's types, and other words that a fuzzer is slow to spell, as libFuzzer writes them.
     */
    private static final List<String> WORDS = List.of(
            "-1",
            "255",
            "256",
            "4096",
            "32767",
            "65536",
            "177777",
            "9999999",
            "99999999",
            "2147483647",
            "-2147483648",
            "4294967295",
            "9223372036854775807",
            "1e308",
            "1e-320",
            "NaN",
            "0x7fffffff",
            "720h",
            "\\x0D\\x0A",
            "\\xEF\\xBB\\xBF",
            "\\xE2\\x80\\x9C",
            "\\xE2\\x80\\x9E",
            "\\xE2\\x80\\xA8",
            "\\xE2\\x88\\x92",
            "\\xC2\\x85",
            "\\xC4\\xB0",
            "\\xD9\\xA3",
            "\\xF0\\x9F\\x98\\x80",
            "\\xFF\\xFF\\xFF\\x7F",
            "\\x7F\\xFF\\xFF\\xFF");

    private static FuzzTarget target;
    private static FuzzReaders readers;

    /** The input that is being read; null between two. */
    private static final AtomicReference<byte @Nullable []> CURRENT = new AtomicReference<>();

    private Fuzzer() {}

    /**
     * With no arguments, prints the name of each target. Given a target and its folder, writes its samples to the
     * corpus there, and a dictionary.
     */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            Stream.of(FuzzTarget.values()).map(FuzzTarget::spelling).forEach(System.out::println);
            return;
        }
        Path corpus = Files.createDirectories(Path.of(arguments[1], "corpus"));
        List<byte[]> samples = FuzzTarget.named(arguments[0]).samples();
        for (int i = 0; i < samples.size(); i++) {
            Files.write(corpus.resolve("sample-" + i), samples.get(i));
        }
        Files.write(
                corpus.resolveSibling("dictionary"),
                WORDS.stream().map(word -> '"' + word + '"').toList());
    }

    /** Takes the target's name. The working folder gets the folders {@code scratch} and {@code findings}. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = FuzzTarget.named(arguments[0]);
        readers = new FuzzReaders(Files.createDirectories(Path.of("scratch")));
        Path findings = Files.createDirectories(Path.of("findings"));
        Thread fuzzing = Thread.currentThread();
        Thread watchdog = new Thread(() -> watch(fuzzing, findings), "watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        CURRENT.set(input);
        try {
            target.refusalOf(readers, input);
        } finally {
            CURRENT.set(null);
        }
    }

    /** At a hang, prints where the thread is, saves the input and ends the process. */
    @SuppressWarnings({"deprecation", "ReferenceEquality"}) // Java 17 has no threadId, and each input is a new array.
    private static void watch(Thread fuzzing, Path findings) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        byte[] seen = null;
        long sinceNanos = 0;
        while (true) {
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            byte[] input = CURRENT.get();
            long nanos = threads.getThreadCpuTime(fuzzing.getId());
            if (input == null || input != seen) {
                seen = input;
                sinceNanos = nanos;
            } else if (nanos - sinceNanos > HANG.toNanos()) {
                Throwable hang = new AssertionError("== Hang: the input has taken " + HANG.toSeconds() + " s");
                hang.setStackTrace(fuzzing.getStackTrace());
                hang.printStackTrace();
                try {
                    Files.write(findings.resolve("hang-" + Integer.toHexString(Arrays.hashCode(input))), input);
                } catch (IOException failure) {
                    failure.printStackTrace();
                }
                Runtime.getRuntime().halt(HUNG);
            }
        }
    }
}
