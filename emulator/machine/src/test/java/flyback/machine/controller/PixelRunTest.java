package flyback.machine.controller;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.hardware.RasterOp;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PageLayout;
import flyback.machine.memory.VideoMemory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelRunTest {
    @ParameterizedTest // A word has 32 bits, and a pixel belongs to the word that holds its first bit.
    @CsvSource({
        "8, 6, 0 0 1 1 1 1 2",
        "1, 94, 0 0 1 1 1 1 1",
        "16, 3, 0 1 1 2 2 3 3",
        "24, 4, 0 0 1 2 3 3 4",
        "6, 9, 0 0 1 1 1 1 1"
    })
    void thePixelsOfOneWordAreWrittenAtOneTime(int bits, int address, String words) {
        PixelRun run = new PixelRun(7);
        run.capture(new VideoMemory(new PageLayout(64, 4, Depth.of(bits), 1)), 1000, 20, address, 7);
        assertThat(IntStream.range(0, 7).mapToLong(run::timeOf).toArray())
                .isEqualTo(Arrays.stream(words.split(" "))
                        .mapToLong(word -> 1000 + 20 * Long.parseLong(word))
                        .toArray());
    }

    @Test
    void itKeepsTheValuesThatTheWriteReplaces() {
        VideoMemory memory = new VideoMemory(new PageLayout(64, 4, Depth.of(8), 1));
        memory.write(11, 2, 5, RasterOp.REPLACE, -1);
        PixelRun run = new PixelRun(4);
        run.capture(memory, 0, 20, 10, 4);
        memory.write(10, 4, 9, RasterOp.REPLACE, -1);
        assertThat(run.before()).containsExactly(0, 5, 5, 0);
    }
}
