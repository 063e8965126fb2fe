package flyback.formats.frames;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.pictures.Artwork;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Reads YUV4MPEG2. Chroma is interpolated between the places where its layout has it. The format names no matrix, so
 * the one of ITU-R BT.601 is used, as ffmpeg does.
 */
final class Y4mReader implements FrameReader {
    /** BT.601's weights of red and blue in luma. */
    private static final float KR = 0.299f;

    private static final float KB = 0.114f;

    private static final float RED_FROM_CR = 2 * (1 - KR);
    private static final float BLUE_FROM_CB = 2 * (1 - KB);
    private static final float GREEN_FROM_CR = RED_FROM_CR * KR / (1 - KR - KB);
    private static final float GREEN_FROM_CB = BLUE_FROM_CB * KB / (1 - KR - KB);

    private final ByteStream in;
    private final Y4mHeader header;
    private final byte[] planes;
    private final int[] pixels;
    private final Artwork frame;

    /** A sample's level of black or of no colour, and the factor that takes it to the range of 255. */
    private final float lumaZero;

    private final float lumaGain;
    private final float chromaZero;
    private final float chromaGain;

    /** By column: the chroma sample to its left, and how far it is towards the next. */
    private final int[] chromaColumns;

    private final float[] chromaShares;

    /** The chroma of one row, with the last sample repeated. */
    private final float[] cb;

    private final float[] cr;

    private long frames;

    Y4mReader(ByteStream in) {
        this.in = in;
        try {
            header = Y4mHeader.parse(line("the header"));
        } catch (Refusal refusal) {
            throw new BadInput(in.name() + ": " + refusal.getMessage(), refusal);
        }
        planes = new byte[header.frameBytes()];
        BufferedImage image = new BufferedImage(header.width(), header.height(), BufferedImage.TYPE_INT_RGB);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        frame = new Artwork(image, header.pixelAspect(), List.of(), true, List.of());
        int scale = 1 << (header.bits() - 8);
        float top = 256 * scale - 1;
        lumaZero = header.fullRange() ? 0 : 16 * scale;
        lumaGain = 255 / (header.fullRange() ? top : 219f * scale);
        chromaZero = 128 * scale;
        chromaGain = 255 / (header.fullRange() ? top : 224f * scale);
        chromaColumns = new int[header.width()];
        chromaShares = new float[header.width()];
        for (int x = 0; x < header.width(); x++) {
            double place = Math.max(0, (x - header.layout().left) / header.layout().columnStep);
            chromaColumns[x] = (int) place;
            chromaShares[x] = (float) (place % 1);
        }
        cb = new float[header.chromaWidth() + 1];
        cr = new float[cb.length];
    }

    @Override
    public OptionalDouble hertz() {
        return header.hertz();
    }

    @Override
    public Optional<Artwork> next() {
        if (in.peek() < 0) {
            return Optional.empty();
        }
        long start = in.position();
        for (char expected : "FRAME".toCharArray()) {
            if (in.peek() >= 0 && in.read() != expected) {
                throw new BadInput(in.name() + ": frame " + frames + " does not begin with FRAME, at byte " + start
                        + "; by the header, each has " + planes.length + " bytes");
            }
        }
        line("frame " + frames);
        int count = Math.max(0, in.read(planes, 0, planes.length));
        if (count < planes.length) {
            throw new BadInput(in.name() + ": the video is cut short: frame " + frames + " has " + count + " of its "
                    + planes.length + " bytes");
        }
        frames++;
        for (int y = 0; y < header.height(); y++) {
            if (header.layout().planes > 1) {
                readChroma(y, 0, cb);
                readChroma(y, 1, cr);
            }
            convertRow(y);
        }
        return Optional.of(frame);
    }

    private void readChroma(int y, int plane, float[] row) {
        Y4mHeader.Layout layout = header.layout();
        // With interlace, a row of chroma belongs to one field, and is not mixed with the other's.
        double place = header.interlaced() && layout.rowStep == 2
                ? (y >> 2 << 1) + (y & 1)
                : Math.max(0, (y - layout.top) / layout.rowStep);
        int width = header.chromaWidth();
        int first = header.width() * header.height() + plane * width * header.chromaHeight();
        int above = first + width * Math.min((int) place, header.chromaHeight() - 1);
        int below = first + width * Math.min((int) place + 1, header.chromaHeight() - 1);
        float share = (float) (place % 1);
        for (int x = 0; x < width; x++) {
            int upper = sample(above + x);
            row[x] = (upper + share * (sample(below + x) - upper) - chromaZero) * chromaGain;
        }
        row[width] = row[width - 1];
    }

    private void convertRow(int y) {
        int first = y * header.width();
        for (int x = 0; x < header.width(); x++) {
            float luma = (sample(first + x) - lumaZero) * lumaGain;
            int left = chromaColumns[x];
            float blue = cb[left] + chromaShares[x] * (cb[left + 1] - cb[left]);
            float red = cr[left] + chromaShares[x] * (cr[left + 1] - cr[left]);
            pixels[first + x] = Rgb.of(
                    level(luma + RED_FROM_CR * red),
                    level(luma - GREEN_FROM_CR * red - GREEN_FROM_CB * blue),
                    level(luma + BLUE_FROM_CB * blue));
        }
        // Whatever is transparent is laid over black.
        for (int x = 0; header.layout() == Y4mHeader.Layout.C444ALPHA && x < header.width(); x++) {
            pixels[first + x] = Rgb.mix(
                    0, pixels[first + x], Math.min(1, sample(3 * pixels.length + first + x) / (2 * chromaZero - 1)));
        }
    }

    private int sample(int index) {
        return header.bits() == 8
                ? planes[index] & 0xFF
                : (planes[2 * index] & 0xFF) | (planes[2 * index + 1] & 0xFF) << 8;
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, (int) (value + 0.5f)));
    }

    /** The rest of a line, fit to be printed. */
    private String line(String part) {
        StringBuilder text = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0 || text.length() == Y4mHeader.LONGEST_LINE) {
                throw new BadInput(in.name()
                        + (next < 0
                                ? ": the video is cut short, in " + part
                                : ": the first line of " + part + " has no end within " + Y4mHeader.LONGEST_LINE
                                        + " bytes; is this Y4M?"));
            }
            text.append(next == '\r' ? ' ' : next < ' ' || next > '~' ? '?' : (char) next);
        }
        return text.toString();
    }
}
