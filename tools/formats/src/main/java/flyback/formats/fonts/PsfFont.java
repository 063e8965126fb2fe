package flyback.formats.fonts;

import flyback.formats.files.Bytes;
import flyback.machine.drawing.scanconversion.BitmapFont;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads the Linux console's PC Screen Fonts, versions 1 and 2. */
final class PsfFont {
    private static final int MAGIC_1 = 0x0436;
    private static final int MAGIC_2 = 0xB572;
    private static final int MAX_GLYPHS = 65_536;

    private PsfFont() {}

    static boolean recognises(byte[] bytes) {
        int magic = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) | (bytes[1] & 0xFF) << 8;
        return magic == MAGIC_1 || magic == MAGIC_2;
    }

    static BitmapFont read(Bytes in) {
        if (in.u16() == MAGIC_1) {
            int mode = in.u8();
            List<long[]> patterns = patterns(in, (mode & 1) == 0 ? 256 : 512, 8, in.u8());
            return font(patterns, 8, (mode & 6) == 0 ? IntStream::of : index -> wideCodes(in));
        }
        in.take(6);
        long headerBytes = in.u32();
        boolean mapped = (in.u32() & 1) != 0;
        long count = in.u32();
        in.take(4);
        long height = in.u32();
        long width = in.u32();
        in.take(Math.max(0, headerBytes - 32));
        return font(patterns(in, count, width, height), (int) width, mapped ? index -> utf8Codes(in) : IntStream::of);
    }

    private static List<long[]> patterns(Bytes in, long count, long width, long height) {
        if (count < 1
                || count > MAX_GLYPHS
                || Math.min(width, height) < 1
                || Math.max(width, height) > FontFile.LARGEST_GLYPH) {
            throw in.refusal("it has " + count + " glyphs of " + width + " x " + height + ", and the limits are "
                    + MAX_GLYPHS + " and " + FontFile.LARGEST_GLYPH + " each way");
        }
        return Stream.generate(() -> LongStream.generate(() -> FontFile.row(in.take((width + 7) / 8), (int) width))
                        .limit(height)
                        .toArray())
                .limit(count)
                .toList();
    }

    /** The format has no baseline, so it is taken from the letter H. */
    private static BitmapFont font(List<long[]> patterns, int width, IntFunction<IntStream> codes) {
        Map<Integer, long[]> byCode = new HashMap<>();
        for (int index = 0; index < patterns.size(); index++) {
            long[] rows = patterns.get(index);
            codes.apply(index).forEach(code -> byCode.putIfAbsent(code, rows));
        }
        long[] capital = byCode.getOrDefault((int) 'H', new long[patterns.get(0).length]);
        int[] inked = IntStream.range(0, capital.length)
                .filter(row -> capital[row] != 0)
                .toArray();
        int ascent = inked.length == 0 ? capital.length : inked[inked.length - 1] + 1;
        Map<Integer, BitmapFont.Glyph> glyphs = new HashMap<>();
        byCode.forEach((code, rows) -> glyphs.put(code, new BitmapFont.Glyph(0, ascent, width, rows)));
        return new BitmapFont(width, inked.length == 0 ? ascent : ascent - inked[0], glyphs);
    }

    /** Reads one glyph's code points from a version 1 table. They end at FFFF; sequences, after FFFE, are skipped. */
    private static IntStream wideCodes(Bytes in) {
        return Arrays.stream(IntStream.generate(in::u16)
                        .takeWhile(code -> code != 0xFFFF)
                        .toArray())
                .takeWhile(code -> code != 0xFFFE);
    }

    private static IntStream utf8Codes(Bytes in) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        boolean sequences = false;
        for (int next = in.u8(); next != 0xFF; next = in.u8()) {
            sequences |= next == 0xFE;
            if (!sequences) {
                text.write(next);
            }
        }
        return text.toString(StandardCharsets.UTF_8).codePoints();
    }
}
