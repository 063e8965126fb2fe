package flyback.machine.controller;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.PageCodes;
import flyback.machine.memory.PageLayout;
import flyback.signal.picture.Picture;
import java.util.Arrays;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Reads pictures out of memory as it is now, without the beam and in no emulated time. Rows count from the bottom. */
public final class ScreenReader {
    private final VideoController controller;
    private final PageLayout layout;

    public ScreenReader(VideoController controller) {
        this.controller = controller;
        layout = controller.layout();
    }

    /** The values, by row and column, that some registers would put on the screen. A row's first scan stands for it. */
    public int[][] screenUnder(Map<VideoRegister, Integer> settings, ToIntFunction<LinearRegister> linearSettings) {
        RegisterFile file = registersWith(settings, linearSettings);
        int[][] rows = new int[layout.height()][];
        Arrays.setAll(rows, y -> row(file, y));
        return rows;
    }

    Picture shownPage() {
        Picture page = new Picture(layout.width(), layout.height());
        for (int y = 0; y < layout.height(); y++) {
            System.arraycopy(shownRow(y), 0, page.pixels(), (layout.height() - 1 - y) * layout.width(), layout.width());
        }
        return page;
    }

    int[] shownRow(int y) {
        int page = controller.register(VideoRegister.PAGE);
        if (controller.linear().active()) {
            return row(registersWith(Map.of(VideoRegister.PAGE, page), controller.linear()::inEffect), y);
        }
        int[] row = new int[layout.width()];
        PageCodes.decode(
                controller.registers().format(), controller.memory(), layout.base(page), 0, y, row, 0, row.length);
        return row;
    }

    private RegisterFile registersWith(
            Map<VideoRegister, Integer> settings, ToIntFunction<LinearRegister> linearSettings) {
        RegisterFile file = new RegisterFile();
        file.setFormat(controller.registers().format());
        file.setRows(controller.linear().rowsUnder(linearSettings));
        settings.forEach(file::set);
        return file;
    }

    private int[] row(RegisterFile file, int y) {
        RowCounter rows = file.rows();
        if (rows != null) {
            rows.seek((layout.height() - 1 - y) * controller.timing().mode().scansPerRow());
        }
        int[] row = new int[layout.width()];
        new AddressGenerator(controller.memory(), file).fetch(y, 0, row.length, row);
        return row;
    }
}
