package flyback.formats.files;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The lines of a text file, decoded from any supported encoding. Every text format is read through this class. */
public record TextFile(String name, List<String> lines) {
    private static final int MAX_LINES = 1_000_000;

    /** How much of a file is looked at to tell whether it is text. */
    private static final int SAMPLE_BYTES = 4096;

    /** The largest share of control characters that still counts as text. It is an estimate; random bytes have 1/8. */
    private static final double MAX_CONTROL_SHARE = 0.02;

    private static final String PLAIN_CONTROLS = "\t\n\r\f\u001A";

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /**
     * Invisible characters that editors and web pages leave: byte-order marks, zero-width spaces, DOS's end of file.
     */
    private static final String INVISIBLE_MARKS = "\uFEFF\u200B\u2060\u001A";

    private static final Pattern INVISIBLE = Pattern.compile("[" + INVISIBLE_MARKS + "]");

    private static final Pattern WIDE_SPACE = Pattern.compile("[\\p{Zs}\\f&&[^ ]]");

    public static TextFile read(Path file) {
        return decode(file.toString(), InputFiles.read(file));
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252.
     *
     * @throws BadInput if the bytes are binary data; the message names their format
     */
    public static TextFile decode(String name, byte[] bytes) {
        List<String> lines = linesOf(reader(bytes));
        if (lines.stream().anyMatch(line -> line.indexOf(0) >= 0)
                || (!isText(bytes) && FileFormat.of(bytes).isPresent())) {
            throw new BadInput(name + ": this is not a text file, but "
                    + (isText(bytes) ? "text with binary data after it" : FileFormat.describe(bytes)));
        }
        return of(name, lines);
    }

    /** Whether the bytes begin as text in a supported encoding, with few or no control characters. */
    public static boolean isText(byte[] bytes) {
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES));
        String text = new String(head, charsetOf(head));
        long controls = text.chars()
                .filter(c -> c == '\uFFFD' || (Character.isISOControl(c) && PLAIN_CONTROLS.indexOf(c) < 0))
                .count();
        // Almost any bytes decode as UTF-16, so also require some ASCII, in which every supported format is written.
        long ascii = text.chars().filter(c -> c < 0x80).count();
        return text.indexOf(0) < 0 && controls <= MAX_CONTROL_SHARE * text.length() && ascii >= text.length() / 4;
    }

    /** Whether some bytes are nothing but white space and invisible marks, in any of the encodings. */
    public static boolean isBlank(byte[] bytes) {
        // Not String.isBlank, which counts a Tektronix terminal's four mode codes (FS, GS, RS, US) as white space.
        try (Reader text = reader(bytes)) {
            int next = text.read();
            while (next >= 0 && (" \t\r\n" + INVISIBLE_MARKS).indexOf(next) >= 0) {
                next = text.read();
            }
            return next < 0;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The text is never held as one string, which for the largest file would take 64 MB for each copy. */
    private static Reader reader(byte[] bytes) {
        return new InputStreamReader(new ByteArrayInputStream(bytes), charsetOf(bytes));
    }

    private static Charset charsetOf(byte[] bytes) {
        return wideCharset(bytes).orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1252);
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(Math.min(bytes.length, SAMPLE_BYTES) + 2);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(in, discarded.clear(), true);
        }
        return !result.isError();
    }

    /** Splits text into lines, after removing invisible marks, replacing unusual spaces and normalising to NFC. */
    public static TextFile of(String name, String text) {
        return of(name, linesOf(new StringReader(text)));
    }

    private static TextFile of(String name, List<String> lines) {
        if (lines.size() > MAX_LINES) {
            throw new BadInput(name + ": the file is longer than the limit of " + MAX_LINES + " lines");
        }
        return new TextFile(name, lines);
    }

    /** Reads up to one line past the limit. A last line of only invisible marks, as DOS leaves, is dropped. */
    private static List<String> linesOf(Reader text) {
        List<String> lines = new ArrayList<>();
        boolean marksAlone = false;
        Iterator<String> source = new BufferedReader(text).lines().iterator();
        while (source.hasNext() && lines.size() <= MAX_LINES) {
            String line = source.next();
            lines.add(plain(line));
            marksAlone = !line.isEmpty() && lines.get(lines.size() - 1).isEmpty();
        }
        return List.copyOf(marksAlone && !source.hasNext() ? lines.subList(0, lines.size() - 1) : lines);
    }

    private static String plain(String line) {
        String visible = INVISIBLE.matcher(line).replaceAll("");
        return Normalizer.normalize(WIDE_SPACE.matcher(visible).replaceAll(" "), Normalizer.Form.NFC);
    }

    /** The place of the first non-blank character of a line. Lines are numbered from 1. */
    public Place place(int line) {
        return Place.startOf(name, line, line >= 1 && line <= lines.size() ? lines.get(line - 1) : "");
    }

    /** Returns this file, or throws {@link BadInput} if it has more than this many characters, line ends included. */
    public TextFile within(int characters) {
        if (lines.stream().mapToLong(line -> line.length() + 1).sum() > characters) {
            throw new BadInput(name + ": the source is longer than the limit of " + characters + " characters");
        }
        return this;
    }

    public String text() {
        return String.join("\n", lines);
    }

    /** Detects UTF-16 or UTF-32 by a byte-order mark, or else by the zero bytes of a first character in ASCII. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 2 || bytes.length % 2 != 0) {
            return Optional.empty();
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
            boolean wider = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return Optional.of(wider ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        if (first == 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        return first == 0xFEFF || bytes[0] == 0 ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }
}
