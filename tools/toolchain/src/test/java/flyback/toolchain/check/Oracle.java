package flyback.toolchain.check;

import flyback.hardware.ScanStatus;
import flyback.hardware.VideoRegister;
import flyback.machine.Machine;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.ShownRun;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.DisplayTap;
import flyback.machine.memory.PageLayout;
import flyback.machine.processor.isa.Instruction;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.xy.Stroke;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunLength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges an {@link Animation} by brute force. It keeps every frame of the signal, and the state of memory at the end of
 * every picture. It shares no rule with the checker: a field is torn if it is not one of the finished pictures.
 */
final class Oracle implements DisplayTap {
    /** A write to the lookup table that landed outside blanking, and the pixel that the beam was on. */
    private record TableWrite(int frame, int field, int pixel, int index) {}

    private final Machine machine;
    private final PageLayout layout;
    private final int fields;

    /** Each is a screen of pixels from the top row down. */
    private final List<int[]> pictures = new ArrayList<>();

    private final List<int[]> frameValues = new ArrayList<>();
    private final List<int[]> frameDrives = new ArrayList<>();
    private final List<TableWrite> tableWrites = new ArrayList<>();

    /** By frame: how many pictures had been finished when it began. */
    private final List<Integer> finishedBefore = new ArrayList<>(List.of(0));

    private final int[] values;

    Oracle(Run run, int frames) {
        machine = run.machine();
        layout = machine.controller().layout();
        fields = machine.timer().mode().fields();
        values = new int[layout.pagePixels()];
        machine.addTap(this, () -> SourcePosition.UNKNOWN);
        try (run) {
            run.play(new RunLength.Frames(frames), () -> {
                frameValues.add(values.clone());
                frameDrives.add(machine.controller().lastFrame().orElseThrow().pixels());
                finishedBefore.add(pictures.size());
            });
            run.failure().ifPresent(failure -> {
                throw new AssertionError(failure.message());
            });
        }
    }

    int finishedBefore(int frame) {
        return finishedBefore.get(frame);
    }

    /** Whether some field of a frame is neither blank nor one of the finished pictures. */
    boolean torn(int frame) {
        return IntStream.range(0, fields).anyMatch(field -> pictureIn(frame, field) < 0 && !blank(frame, field));
    }

    boolean blank(int frame, int field) {
        return sameIn(field, frameValues.get(frame), new int[layout.pagePixels()]);
    }

    /** The number of a finished picture that a field shows, or -1. */
    int pictureIn(int frame, int field) {
        int[] shown = frameValues.get(frame);
        return IntStream.range(0, pictures.size())
                .filter(number -> sameIn(field, pictures.get(number), shown))
                .findFirst()
                .orElse(-1);
    }

    /** How many frames from one on differ from the frame before. */
    long changedFrames(int from) {
        return IntStream.range(from, frameDrives.size())
                .filter(frame -> !Arrays.equals(frameDrives.get(frame), frameDrives.get(frame - 1)))
                .count();
    }

    /** How many writes from a frame on have their entry in one colour just before them, and in another just after. */
    long visibleTableWrites(int from) {
        return tableWrites.stream()
                .filter(write -> write.frame() >= from)
                .filter(write -> {
                    int[] showing = pixelsOf(write.field())
                            .filter(pixel -> frameValues.get(write.frame())[pixel] == write.index())
                            .toArray();
                    int[] drives = frameDrives.get(write.frame());
                    return IntStream.range(1, showing.length)
                            .anyMatch(i -> showing[i - 1] < write.pixel()
                                    && showing[i] >= write.pixel()
                                    && drives[showing[i - 1]] != drives[showing[i]]);
                })
                .count();
    }

    /** Whether two screens agree on the rows of a field. */
    private boolean sameIn(int field, int[] one, int[] other) {
        for (int from = field * layout.width(); from < one.length; from += fields * layout.width()) {
            if (!Arrays.equals(one, from, from + layout.width(), other, from, from + layout.width())) {
                return false;
            }
        }
        return true;
    }

    private IntStream pixelsOf(int field) {
        return IntStream.range(0, layout.pagePixels()).filter(pixel -> pixel / layout.width() % fields == field);
    }

    private int pixelAt(int x, int y) {
        return (layout.height() - 1 - y) * layout.width() + x;
    }

    @Override
    public void began(long time, Instruction instruction, SourcePosition source) {
        if (instruction.opcode() == Opcode.TEXT_HEIGHT) {
            int[] picture = new int[layout.pagePixels()];
            for (int y = 0; y < layout.height(); y++) {
                for (int x = 0; x < layout.width(); x++) {
                    picture[pixelAt(x, y)] = machine.controller()
                            .memory()
                            .pixel(machine.display().raster().orElseThrow().drawingPage(), x, y);
                }
            }
            pictures.add(picture);
        }
    }

    @Override
    public void snow(int from, int to, int value) {}

    @Override
    public void shown(ShownRun run) {
        int[] row = new int[run.to()];
        run.copyValues(row);
        for (int x = run.from(); x < run.to(); x++) {
            values[pixelAt(x, run.row())] = row[x];
        }
    }

    @Override
    public void tableWritten(long time, int index, int rgb, boolean changed, boolean byRasterList) {
        ScanTiming timing = machine.timer();
        ScanStatus beam = timing.status(timing.dotAt(time));
        if (!timing.blanked(timing.dotAt(time)) && !timing.blanked(timing.dotDuring(time))) {
            tableWrites.add(new TableWrite((int) beam.frame(), beam.field(), pixelAt(beam.x(), beam.y()), index));
        }
    }

    @Override
    public void busWrite(long time, SourcePosition source) {}

    @Override
    public void busRead(long timePicos, int address, int count) {}

    @Override
    public void stroke(Stroke stroke) {}

    @Override
    public void stored(PixelRun run) {}

    @Override
    public void fetched(int from, int to, int[] addresses) {}

    @Override
    public void lineEnded(long firstDot, int scan, int[] lineValues, int[] drives) {}

    @Override
    public void fieldEnded(long nextDot) {}

    @Override
    public void registerWritten(long time, VideoRegister register, int value, boolean byRasterList) {}

    @Override
    public void linearWritten(long time, LinearRegister register, int value) {}

    @Override
    public void paletteWritten(long time, AttributePalette before, AttributePalette after) {}
}
