package flyback.firmware.terminal;

import flyback.formats.tapes.Vt11File;
import flyback.machine.cpu.Cpu;
import flyback.machine.display.vector.vt11.Vt11Decoder;
import flyback.machine.display.vector.vt11.Vt11Player;
import flyback.signal.refusal.Refusal;

/** Draws one pass of a VT11 display file through the FIFO, for the displays that a VT11 could not drive. */
public final class Vt11Copy implements Vt11Decoder.Beam {
    /** In words; a pass that is longer than this is taken never to end. */
    private static final int LONGEST_PASS = 1 << 22;

    private final Plotter plotter;
    private final Vt11Decoder decoder;

    private Vt11Copy(Cpu cpu) {
        plotter = new Plotter(cpu, Vt11Decoder.SCREEN);
        decoder = new Vt11Decoder(this);
    }

    /**
     * Draws the first pass, on the CPU's thread. Throws a {@link Refusal} if a word is invalid or the pass never ends.
     */
    public static void run(Cpu cpu, Vt11File file) {
        Vt11Player player = new Vt11Player(file.memory(), file.start(), new Vt11Copy(cpu).decoder);
        for (int words = 0; words < LONGEST_PASS; words++) {
            Vt11Player.Outcome outcome = player.step();
            if (outcome == Vt11Player.Outcome.END_OF_PASS || outcome == Vt11Player.Outcome.RAN_OUT) {
                return;
            }
        }
        throw new Refusal("the display file has gone " + LONGEST_PASS + " words without ending a pass");
    }

    @Override
    public void controlWord() {}

    @Override
    public void vector(int x, int y, int dx, int dy, boolean lit) {
        if (lit) {
            plotter.dashes(decoder.dashes());
            plotter.line(x, y, x + dx, y + dy);
        }
    }

    @Override
    public void point(int x, int y, boolean lit, boolean absolute) {
        if (lit) {
            plotter.dot(x, y);
        }
    }

    @Override
    public void character(int codePoint, int x, int y, boolean lit) {
        if (lit) {
            plotter.character(x, y, codePoint, Vt11Decoder.CELL_WIDTH);
        }
    }
}
