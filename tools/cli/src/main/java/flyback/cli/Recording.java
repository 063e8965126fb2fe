package flyback.cli;

import flyback.formats.input.InputScript;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputEvent;
import flyback.toolchain.export.OutputFile;
import java.nio.charset.StandardCharsets;

/** Gathers a run's input as a script. It is written when the window closes, or if the command is interrupted. */
final class Recording implements InputDevices.Recorder, AutoCloseable {
    private final OutputFile file;
    private final StringBuilder script = new StringBuilder(InputScript.HEADING + "\n");
    private final Thread onInterrupt = new Thread(this::keep);
    private boolean over;

    Recording(OutputFile file) {
        this.file = file;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public synchronized void record(long time, InputEvent event) {
        script.append(InputScript.write(time, event)).append('\n');
    }

    synchronized void keep() {
        if (!over) {
            over = true;
            file.complete(out -> out.write(script.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Override
    public synchronized void close() {
        over = true;
        file.close();
    }
}
