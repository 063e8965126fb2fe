package flyback.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import org.junit.jupiter.api.Test;

class FeedTest {
    /** Bytes that depend on their position, so that one which is lost or repeated shows. */
    private static final class Counting extends InputStream {
        private final long length;
        volatile long given;

        Counting(long length) {
            this.length = length;
        }

        static int at(long position) {
            return (int) (position % 251);
        }

        @Override
        public int read() {
            long position = given;
            given = Math.min(length, position + 1);
            return position < length ? at(position) : -1;
        }

        @Override
        public int read(byte[] into, int offset, int most) {
            long position = given;
            int count = (int) Math.min(most, length - position);
            for (int i = 0; i < count; i++) {
                into[offset + i] = (byte) at(position + i);
            }
            given = position + count;
            return count == 0 ? -1 : count;
        }
    }

    @Test
    void aStreamReadsAPipeBeyondTheLimitAndKeepsItsWriterWaiting() {
        long length = InputFiles.LARGEST + 5_000_000L;
        Counting pipe = new Counting(length);
        Feed feed = Feed.from("p", pipe);
        long wrong = 0;
        long furthestAhead = 0;
        try (ByteStream in = feed.stream("p", false)) {
            for (int next = in.read(); next >= 0; next = in.read()) {
                wrong += next == Counting.at(in.position() - 1) ? 0 : 1;
                furthestAhead = Math.max(furthestAhead, pipe.given - in.position());
            }
            assertThat(in.position()).isEqualTo(length);
        }
        assertThat(wrong).isZero();
        assertThat(furthestAhead).isLessThan(2 << 20);
        assertThatThrownBy(() -> feed.stream("p", false))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("played only once");
    }

    @Test
    void aShortPipeCanBeStreamedAgain() throws IOException {
        Feed feed = Feed.from("p", new Counting(100_000));
        byte[] first = feed.stream("p", false).readAllBytes();
        assertThat(feed.stream("p", false).readAllBytes()).hasSize(100_000).isEqualTo(first);
    }

    @Test
    void readingByPositionStopsAtTheLimit() {
        assertThat(Feed.from("p", new Counting(InputFiles.LARGEST)).all()).hasSize(InputFiles.LARGEST);
        assertThatThrownBy(() ->
                        Feed.from("p", new Counting(InputFiles.LARGEST + 1)).all())
                .hasMessage("p: the input is longer than the limit of 32 MB");
    }

    @Test
    void onlyALiveStreamSaysThatItWouldHaveToWait() throws IOException {
        try (PipedOutputStream writer = new PipedOutputStream()) {
            Feed feed = Feed.from("p", new PipedInputStream(writer));
            writer.write(new byte[] {1, 2, 3});
            writer.flush();
            ByteStream live = feed.stream("p", true);
            assertThat(feed.at(2, true)).isEqualTo(3);
            assertThat(live.ready(3)).isTrue();
            assertThat(live.ready(4)).isFalse();
            assertThat(feed.stream("p", false).ready(4)).isTrue();
        }
    }
}
