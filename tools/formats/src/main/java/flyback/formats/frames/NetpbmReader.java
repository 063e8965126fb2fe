package flyback.formats.frames;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.pictures.ImageFiles;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Reads PPM, PGM and PBM pictures, raw or plain, from a stream that may hold more after each. */
final class NetpbmReader {
    private static final int MOST_LEVELS = 65_535;

    private final ByteStream in;
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private String name = "";

    NetpbmReader(ByteStream in) {
        this.in = in;
    }

    /** Reads one picture, into an image that the next may overwrite. The name is for messages. */
    BufferedImage read(String shownName) {
        name = shownName;
        int kind = in.read() == 'P' ? in.read() - '0' : 0;
        if (kind < 1 || kind > 6) {
            throw new BadInput(name + ": this is not a PPM, PGM or PBM picture, which begins with P1 to P6");
        }
        int width = number("width", ImageFiles.LARGEST_SIDE);
        int height = number("height", ImageFiles.LARGEST_SIDE);
        boolean bitmap = kind % 3 == 1;
        int top = bitmap ? 1 : number("highest level", MOST_LEVELS);
        if (width == 0 || height == 0 || top == 0) {
            throw new BadInput(name + ": the picture's width, height and highest level must not be 0");
        }
        if (image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        if (kind > 3) {
            // Exactly one character of white space comes between the header and raw samples.
            rawByte();
        }
        if (bitmap) {
            readBits(pixels, width, kind > 3);
        } else {
            for (int i = 0; i < pixels.length; i++) {
                int first = level(kind > 3, top);
                pixels[i] =
                        kind % 3 == 2 ? first * 0x010101 : Rgb.of(first, level(kind > 3, top), level(kind > 3, top));
            }
        }
        return image;
    }

    /** A 1 is black. Each raw row begins with a new byte. */
    private void readBits(int[] pixels, int width, boolean raw) {
        int bits = 0;
        for (int i = 0; i < pixels.length; i++) {
            if (!raw) {
                skipSpace();
                int digit = rawByte();
                if (digit != '0' && digit != '1') {
                    throw new BadInput(name + ": the picture's sample, at byte " + in.position() + ", must be 0 or 1");
                }
                bits = digit << 7;
            } else {
                bits = i % width % 8 == 0 ? rawByte() : bits << 1;
            }
            pixels[i] = (bits & 0x80) == 0 ? Rgb.WHITE : 0;
        }
    }

    /** The next sample, from 0 to 255. */
    private int level(boolean raw, int top) {
        int sample = !raw ? number("sample", top) : top > 255 ? rawByte() << 8 | rawByte() : rawByte();
        if (sample > top) {
            throw new BadInput(name + ": the sample before byte " + in.position() + " is " + sample
                    + ", and the header says that the highest is " + top);
        }
        return top == 255 ? sample : (sample * 255 + top / 2) / top;
    }

    private int rawByte() {
        int next = in.read();
        if (next < 0) {
            throw new BadInput(name + ": the picture is cut short, at byte " + in.position());
        }
        return next;
    }

    private int number(String what, int most) {
        skipSpace();
        int value = rawByte() - '0';
        boolean good = value >= 0 && value <= 9;
        while (good && value <= most && in.peek() >= '0' && in.peek() <= '9') {
            value = 10 * value + in.read() - '0';
        }
        if (!good || value > most) {
            throw new BadInput(name + ": the picture's " + what + ", at byte " + in.position()
                    + ", must be a whole number up to " + most);
        }
        return value;
    }

    private void skipSpace() {
        boolean inComment = false;
        for (int next = in.peek();
                next >= 0 && (inComment || next == '#' || Character.isWhitespace(next));
                next = in.peek()) {
            inComment = next == '#' || (inComment && next != '\n' && next != '\r');
            in.read();
        }
    }
}
