package flyback.formats.signals.wav;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** Reads the sample frames of a WAV one by one, as levels with full scale at -1 and 1. The JDK decodes them. */
final class WavSamples {
    /** Sample frames that are decoded at a time. At 48 kHz they delay a live pipe by 5 ms. */
    private static final int BLOCK = 256;

    private static final int CHUNK_NAME_BYTES = 4;

    private final ByteStream in;
    private final WavHeader header;
    private final long firstByte;
    private final AudioInputStream decoder;
    private final ByteBuffer block;
    private int frames;
    private int current = -1;

    /** Reads the header, and throws {@link BadInput} if it will not do. */
    WavSamples(ByteStream in) {
        this.in = in;
        header = WavHeader.read(in);
        firstByte = in.position();
        AudioFormat format = header.format();
        long length = header.dataBytes().isPresent()
                ? header.dataBytes().getAsLong() / format.getFrameSize()
                : AudioSystem.NOT_SPECIFIED;
        AudioInputStream samples = new AudioInputStream(in, format, length);
        if (format.getEncoding().equals(AudioFormat.Encoding.ALAW)
                || format.getEncoding().equals(AudioFormat.Encoding.ULAW)) {
            samples = AudioSystem.getAudioInputStream(like(AudioFormat.Encoding.PCM_SIGNED, Short.SIZE), samples);
        }
        decoder = AudioSystem.getAudioInputStream(like(AudioFormat.Encoding.PCM_FLOAT, Float.SIZE), samples);
        block = ByteBuffer.allocate(BLOCK * channels() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    int channels() {
        return header.format().getChannels();
    }

    long hertz() {
        return (long) header.format().getSampleRate();
    }

    /** Whether {@link #next} can go ahead without waiting for a live pipe. */
    boolean ready() {
        return current + 1 < frames || in.ready(BLOCK * header.format().getFrameSize());
    }

    /** Moves to the next sample frame, and says whether there is one. */
    boolean next() {
        if (++current < frames) {
            return true;
        }
        try {
            frames = Math.max(0, decoder.read(block.array())) / (channels() * Float.BYTES);
        } catch (IOException failure) {
            throw new BadInput(in.name() + ": " + failure.getMessage(), failure);
        }
        current = 0;
        return frames > 0;
    }

    float level(int channel) {
        return block.getFloat((current * channels() + channel) * Float.BYTES);
    }

    /** Once, at the end: what to tell the user if samples are missing, or if more follow than the header gave. */
    Optional<String> lengthNotice() {
        long read = in.position() - firstByte;
        int frameBytes = header.format().getFrameSize();
        if (header.dataBytes().isEmpty()) {
            return read % frameBytes == 0
                    ? Optional.empty()
                    : Optional.of("the WAV is cut short, in the middle of a sample");
        }
        long promised = header.dataBytes().getAsLong() / frameBytes;
        return read / frameBytes >= promised
                ? surplusNotice(promised)
                : Optional.of("the WAV is cut short: it has " + read / frameBytes + " samples, and its header promises "
                        + promised);
    }

    /** Further chunks and tags may follow the samples. Anything else is likely to be sound. */
    private Optional<String> surplusNotice(long promised) {
        long length = header.dataBytes().orElseThrow();
        int padding = (int) (firstByte + length + length % 2 - in.position());
        byte[] next = new byte[padding + CHUNK_NAME_BYTES];
        if (!in.ready(next.length) || in.read(next, 0, next.length) < next.length) {
            return Optional.empty();
        }
        String name = new String(next, padding, CHUNK_NAME_BYTES, StandardCharsets.ISO_8859_1);
        return name.matches("(?s)(?!RIFF|RIFX|RF64)[\\w ]{4}|ID3.|TAG.")
                ? Optional.empty()
                : Optional.of("more follows the " + promised + " samples that the WAV's header gives, and is not"
                        + " played; a writer that does not know the length should give 0");
    }

    private AudioFormat like(AudioFormat.Encoding encoding, int bits) {
        float rate = header.format().getSampleRate();
        return new AudioFormat(encoding, rate, bits, channels(), channels() * bits / Byte.SIZE, rate, false);
    }
}
