package flyback.machine.display;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.ShownRun;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.cable.Listeners;
import flyback.signal.xy.Stroke;

/** Passes each event on to several taps, in the order in which they were attached. */
final class EveryTap implements DisplayTap {
    private final Listeners<DisplayTap> taps;

    EveryTap(Listeners<DisplayTap> taps) {
        this.taps = taps;
    }

    @Override
    public void stored(PixelRun run) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).stored(run);
        }
    }

    @Override
    public void fetched(int from, int to, int[] addresses) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).fetched(from, to, addresses);
        }
    }

    @Override
    public void snow(int from, int to, int value) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).snow(from, to, value);
        }
    }

    @Override
    public void shown(ShownRun run) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).shown(run);
        }
    }

    @Override
    public void lineEnded(long firstDot, int scan, int[] values, int[] drives) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).lineEnded(firstDot, scan, values, drives);
        }
    }

    @Override
    public void fieldEnded(long nextDot) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).fieldEnded(nextDot);
        }
    }

    @Override
    public void tableWritten(long time, int index, int rgb, boolean changed, boolean byRasterList) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).tableWritten(time, index, rgb, changed, byRasterList);
        }
    }

    @Override
    public void registerWritten(long time, VideoRegister register, int value, boolean byRasterList) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).registerWritten(time, register, value, byRasterList);
        }
    }

    @Override
    public void began(long time, Instruction instruction, SourcePosition source) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).began(time, instruction, source);
        }
    }

    @Override
    public void busWrite(long time, SourcePosition source) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).busWrite(time, source);
        }
    }

    @Override
    public void busRead(long timePicos, int address, int count) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).busRead(timePicos, address, count);
        }
    }

    @Override
    public void stroke(Stroke stroke) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).stroke(stroke);
        }
    }

    @Override
    public void linearWritten(long time, LinearRegister register, int value) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).linearWritten(time, register, value);
        }
    }

    @Override
    public void paletteWritten(long time, AttributePalette before, AttributePalette after) {
        for (int i = 0; i < taps.size(); i++) {
            taps.get(i).paletteWritten(time, before, after);
        }
    }
}
