package flyback.formats.signals.wav;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalLong;
import javax.sound.sampled.AudioFormat;

/**
 * What comes before the samples of a WAV file. The JDK's reader is not used for it, because that stops at the length
 * which a pipe's writer had to guess, takes no RF64, and cannot say what is wrong with a file.
 *
 * @param dataBytes the length of the samples; empty if the writer did not know it
 */
record WavHeader(AudioFormat format, OptionalLong dataBytes) {
    /** Format tags, from Microsoft's mmreg.h. */
    private static final int PCM = 1;

    private static final int FLOAT = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int EXTENSIBLE = 0xFFFE;

    /** In bytes: the plain format chunk, the extensible one, and where the latter keeps the real tag. */
    private static final int PLAIN_FORMAT = 16;

    private static final int EXTENSIBLE_FORMAT = 40;
    private static final int SUBFORMAT_AT = 24;

    /** To a pipe sox writes a length just under 2^31, arecord 2^31, and ffmpeg 2^32 - 1. Others write 0. */
    private static final long UNKNOWN_FROM = 0x7FFF0000L;

    /** In hertz. An estimate of the fastest sampling that leaves a stroke some picoseconds. */
    private static final long FASTEST = 100_000_000;

    private static final int MOST_CHANNELS = 64;

    /** Reads up to the first sample. Throws {@link BadInput} if it is no WAV, or one that cannot be played. */
    static WavHeader read(ByteStream in) {
        String start = new String(take(in, 12).array(), StandardCharsets.ISO_8859_1);
        if (!start.matches("(?s)(RIFF|RIFX|RF64)....WAVE")) {
            throw new BadInput(in.name() + ": this is not a WAV sound: it does not begin with RIFF and WAVE");
        }
        ByteOrder order = start.startsWith("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        AudioFormat format = null;
        while (true) {
            ByteBuffer chunk = take(in, 8).order(order);
            String name = StandardCharsets.ISO_8859_1.decode(chunk.slice(0, 4)).toString();
            long length = Integer.toUnsignedLong(chunk.getInt(4));
            if (name.equals("data")) {
                if (format == null) {
                    throw new BadInput(in.name() + ": the WAV's samples come before its fmt chunk");
                }
                return new WavHeader(
                        format, length == 0 || length >= UNKNOWN_FROM ? OptionalLong.empty() : OptionalLong.of(length));
            }
            long end = in.position() + length + length % 2;
            if (name.equals("fmt ")) {
                format = format(
                        in.name(),
                        take(in, (int) Math.min(length, EXTENSIBLE_FORMAT)).order(order));
            }
            while (in.position() < end) {
                take(in, (int) Math.min(end - in.position(), 1 << 16));
            }
        }
    }

    private static AudioFormat format(String name, ByteBuffer chunk) {
        boolean extensible = chunk.limit() >= 2 && chunk.getChar(0) == EXTENSIBLE;
        if (chunk.limit() < (extensible ? EXTENSIBLE_FORMAT : PLAIN_FORMAT)) {
            throw new BadInput(name + ": the WAV's fmt chunk has only " + chunk.limit() + " bytes");
        }
        int tag = chunk.getChar(extensible ? SUBFORMAT_AT : 0);
        int channels = chunk.getChar(2);
        long rate = Integer.toUnsignedLong(chunk.getInt(4));
        int frameBytes = chunk.getChar(12);
        // A sample of 12 or 20 bits lies at the top of whole bytes.
        int bits = (chunk.getChar(14) + 7) / 8 * 8;
        AudioFormat.Encoding encoding = encoding(name, tag, bits);
        if (channels < 1 || channels > MOST_CHANNELS || rate < 1 || rate > FASTEST) {
            throw new BadInput(name + ": the WAV has " + channels + " channels at " + rate + " Hz, and must have 1 to "
                    + MOST_CHANNELS + " at 1 Hz to " + FASTEST / 1_000_000 + " MHz");
        }
        if (frameBytes != channels * bits / 8) {
            throw new BadInput(name + ": the WAV's header is damaged: " + channels + " channels of " + bits
                    + " bits do not take " + frameBytes + " bytes");
        }
        return new AudioFormat(
                encoding,
                (float) rate,
                bits,
                channels,
                frameBytes,
                (float) rate,
                chunk.order().equals(ByteOrder.BIG_ENDIAN));
    }

    private static AudioFormat.Encoding encoding(String name, int tag, int bits) {
        if (tag == PCM && bits >= 8 && bits <= 32) {
            return bits == 8 ? AudioFormat.Encoding.PCM_UNSIGNED : AudioFormat.Encoding.PCM_SIGNED;
        }
        if (tag == FLOAT && (bits == 32 || bits == 64)) {
            return AudioFormat.Encoding.PCM_FLOAT;
        }
        if ((tag == A_LAW || tag == MU_LAW) && bits == 8) {
            return tag == A_LAW ? AudioFormat.Encoding.ALAW : AudioFormat.Encoding.ULAW;
        }
        throw new BadInput(String.format(
                Locale.ROOT,
                "%s: the WAV's samples are in format 0x%04x with %d bits, and must be PCM of 8 to 32 bits, float,"
                        + " A-law or"
                        + " mu-law; 'sox IN.wav -e signed -b 16 OUT.wav' converts them",
                name,
                tag,
                bits));
    }

    private static ByteBuffer take(ByteStream in, int count) {
        byte[] bytes = new byte[count];
        if (in.read(bytes, 0, count) < count) {
            throw new BadInput(in.name() + ": the WAV is cut short: it ends after " + in.position()
                    + " bytes, before its samples");
        }
        return ByteBuffer.wrap(bytes);
    }
}
