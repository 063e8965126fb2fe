package flyback.instruments.debug;

import flyback.machine.controller.PixelRun;
import flyback.machine.processor.isa.Opcode;
import org.jspecify.annotations.Nullable;

/** Follows who is drawing, and who is behind each write to the controller. Null stands for somebody unknown. */
public final class Authors<T> {
    private @Nullable T drawing;
    private @Nullable T writing;
    private @Nullable T rasterList;
    private @Nullable T bus;

    public void began(Opcode opcode, T author) {
        if (opcode.unit() == Opcode.Unit.DRAWING) {
            drawing = author;
        } else if (opcode.unit() == Opcode.Unit.VIDEO) {
            writing = author;
            rasterList = opcode == Opcode.LIST_END ? author : rasterList;
        }
    }

    /** The next write that is not the raster list's comes over the CPU's bus. */
    public void busWrite(T author) {
        bus = author;
    }

    public @Nullable T drawing() {
        return drawing;
    }

    /** To be asked once for each run of pixels that is stored. */
    public @Nullable T takeAuthorOf(PixelRun run) {
        return run.byHost() ? takeWriter(false) : drawing;
    }

    /** To be asked once for each write. */
    public @Nullable T takeWriter(boolean byRasterList) {
        if (byRasterList) {
            return rasterList;
        }
        T author = bus != null ? bus : writing;
        bus = null;
        return author;
    }
}
