package flyback.firmware.terminal;

import flyback.formats.files.Feed;
import flyback.machine.cpu.Cpu;
import flyback.machine.diagnostics.Notices;
import flyback.machine.drawing.Attributes;
import flyback.machine.drawing.geometry.DashPattern;
import flyback.machine.input.InputDevices;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import java.util.List;

/** A Tektronix 4014 as a program for the CPU: takes bytes from a serial line, and draws them on any display. */
public final class TekTerminal implements TekScreen {
    public static final Extent SCREEN = new Extent(TekCursor.WIDTH, TekCursor.HEIGHT, true);

    /** A start bit, eight of data and a stop bit. */
    private static final int BITS_A_BYTE = 10;

    /**
     * An estimate of how long the flash of the writing beam takes to fade from the phosphor and the eye. The program
     * lasts this much longer than its stream, so that the last picture is the stored one at any speed of the line.
     */
    private static final long AFTERGLOW = 500 * Time.MILLISECOND;

    /** Another emulator's choice, in steps of the 10-bit grid; the hardware's lengths were not found. */
    private static final List<DashPattern> DASHES = List.of(
            DashPattern.SOLID,
            new DashPattern(0b11000000, 8, 4),
            new DashPattern(0b1100111111000, 13, 4),
            new DashPattern(0b111000, 6, 4),
            new DashPattern(0b111111000000, 12, 4));

    /**
     * How much charge a grey point brings to the storage target, beside an ordinary point's; an estimate. Grey points
     * lie closer together than the spot is wide. With this share, a field of them on the 10-bit grid is just short of
     * fully charged at 100 percent, so that no grey burns out.
     */
    private static final double GREY_CHARGE = 3.0 / 16;

    /** Grey points are written at the lowest intensity, which is this share of the beam current. */
    private static final double LEAST_CURRENT = 1.0 / (Attributes.FULL_INTENSITY + 1);

    private final Plotter plotter;
    private final boolean storage;

    private TekTerminal(Cpu cpu) {
        plotter = new Plotter(cpu, SCREEN);
        storage = cpu.display().keepsStrokes();
    }

    /**
     * Plays a stream to its end, on the CPU's thread.
     *
     * @param baud the speed of the line in bits a second; 0 for no delay
     * @param live whether the clock runs on while no bytes come; if not, their timing on the host makes no difference
     */
    public static void run(Cpu cpu, Feed line, int baud, boolean live, Notices notices) {
        TekDecoder decoder = new TekDecoder(new TekTerminal(cpu));
        int count = 0;
        for (int code = line.at(0, !live); code != Feed.END; code = line.at(count, !live)) {
            if (code == Feed.NOT_YET) {
                cpu.sleep(InputDevices.POLL_PERIOD_PICOS);
            } else {
                cpu.spend(baud == 0 ? 0 : BITS_A_BYTE * Time.SECOND / baud);
                decoder.take(code);
                count++;
            }
        }
        long skipped = decoder.finish();
        if (skipped > 0) {
            // The notice must not appear before the machine's clock has reached the CPU's time.
            cpu.synchronize();
            notices.note("skipped " + skipped + " of the stream's " + count
                    + " bytes, which were cut off or meant nothing to a Tektronix 4014");
        }
        if (cpu.display().keepsStrokes()) {
            cpu.finish();
            cpu.sleep(AFTERGLOW);
        }
    }

    @Override
    public void erase() {
        plotter.clear();
    }

    @Override
    public void style(Beam beam, Style style) {
        plotter.dashes(DASHES.get(style.ordinal()));
        if (!plotter.raster()) {
            plotter.set(Opcode.DEFOCUS, beam == Beam.DEFOCUSED ? 1 : 0);
            plotter.set(Opcode.WRITE_THROUGH, beam == Beam.WRITE_THROUGH ? 1 : 0);
        }
    }

    @Override
    public void line(int x0, int y0, int x1, int y1) {
        expose(100, Attributes.FULL_INTENSITY);
        plotter.line(x0, y0, x1, y1);
    }

    @Override
    public void dot(int x, int y, int percent) {
        if (percent > 0) {
            expose(percent, Attributes.FULL_INTENSITY);
            plotter.dot(x, y);
        }
    }

    @Override
    public void greyDot(int x, int y, int percent) {
        if (storage && percent > 0) {
            expose(percent * GREY_CHARGE / LEAST_CURRENT, 0);
            plotter.dot(x, y);
        } else {
            dot(x, y, percent);
        }
    }

    @Override
    public void character(int x, int y, int code, int cellWidth) {
        if (code != ' ') {
            expose(100, Attributes.FULL_INTENSITY);
            plotter.character(x, y, code, cellWidth);
        }
    }

    /** A dimmer dot is one for which the beam is on for less time. A raster has only greys to show that with. */
    private void expose(double percent, int intensity) {
        if (plotter.raster()) {
            plotter.set(Opcode.COLOR_RGB, 0x010101 * (int) Math.round(255 * StrictMath.pow(percent / 100.0, 1 / 2.4)));
        } else {
            plotter.set(Opcode.WRITE_SPEED, (int) (100 * 100 / percent));
            plotter.set(Opcode.INTENSITY, intensity);
        }
    }
}
