package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Assembly on a pipe that has more words than a display file holds. */
class LongPipeTest {
    private static final String HEAD =
            ".mode 0.288 64 68 76 80 48 50 52 60\n.pages 2\njump main\ncount: add r1, 1\nreturn\nmain: set r1, 0\n";

    /** Each part jumps over a million words, and then uses a subroutine from the start and a loop of its own. */
    private static String parts(int count) {
        return HEAD
                + IntStream.range(0, count)
                        .mapToObj(part -> "jump a#\n.space 1000000\na#: set r2, 2\nb#: call count\nloop r2, b#\nswap\n"
                                .replace("#", Integer.toString(part)))
                        .collect(Collectors.joining());
    }

    @Test
    void itRunsToItsEndWithItsFirstWordsAndItsLatest() {
        String program = parts(20) + "clear r1\nswap\n";
        assertThat(Flyback.piped(program, "render", "-", "--view", "memory", "-o", "-")
                        .image()
                        .getRaster()
                        .getSample(5, 5, 0))
                .isEqualTo(40);
        assertThat(Flyback.piped(program, "check", "-").out()).startsWith("no findings");
    }

    @Test
    void aJumpToWordsThatHaveBeenDroppedIsAFaultAtItsLine() {
        Flyback run = Flyback.piped(parts(12) + "jump a6\n", "check", "-");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("<stdin>:79:").contains("which has been dropped");
    }

    @Test
    void addressesBeginAgainWhenTheyRunOut() {
        Flyback run = Flyback.piped(parts(1100) + "jeq r1, 2200, good\nhalt\ngood: pop r3\n", "check", "-");
        assertThat(run.err()).startsWith("<stdin>:6609:").contains("pop from an empty data stack");
    }
}
