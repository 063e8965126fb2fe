package flyback.toolchain.assembly;

import flyback.formats.files.BadInput;
import flyback.formats.files.InputFiles;
import flyback.formats.pictures.IndexedPicture;
import flyback.formats.pictures.PixelValues;
import flyback.graphics.Assets;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Opcode;
import flyback.machine.processor.isa.Words;
import flyback.signal.picture.Size;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns an image file into the instructions that draw it. */
final class PictureWords {
    private PictureWords() {}

    /** Returns writes to the lookup table, then a cell array for each row from the top. The lower left is at (x, y). */
    static int[] of(Path file, int x, int y, Settings settings) {
        BufferedImage image = Assets.picture(file);
        settings.get(Setting.PALETTE).map(Path::of).ifPresent(InputFiles::requireNotPipeOrDevice);
        IndexedPicture picture = PixelValues.of(
                image,
                new Size(image.getWidth(), image.getHeight()),
                settings.get(Setting.DEPTH).orElse(Depth.EIGHT),
                settings.palette(),
                settings.dither());
        int width = image.getWidth();
        if ((long) (width + 6) * image.getHeight() > DisplayFile.LONGEST) {
            throw new BadInput(file + ": the picture has more pixels than a display file has words");
        }
        IntStream.Builder words = IntStream.builder();
        for (int index = 0; index < picture.palette().size(); index++) {
            words.add(Words.header(Opcode.LUT, 0, 0))
                    .add(index)
                    .add(picture.palette().get(index));
        }
        for (int row = 0; row < image.getHeight(); row++) {
            words.add(Words.header(Opcode.CELLS, 0, width))
                    .add(x)
                    .add(y + image.getHeight() - 1 - row)
                    .add(width)
                    .add(1)
                    .add(width);
            Arrays.stream(picture.indices().pixels(), row * width, (row + 1) * width)
                    .forEach(words);
        }
        return words.build().toArray();
    }
}
