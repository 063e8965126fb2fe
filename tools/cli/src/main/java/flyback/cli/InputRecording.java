package flyback.cli;

import flyback.formats.input.InputScript;
import flyback.machine.input.InputDevices;
import flyback.machine.input.InputEvent;
import flyback.toolchain.export.OutputFile;
import java.nio.charset.StandardCharsets;

/**
 * Records a run's input as a script for {@code --input}. The script is written by {@link #save}, or by a shutdown hook
 * if the command is interrupted.
 */
final class InputRecording implements InputDevices.Recorder, AutoCloseable {
    private final OutputFile file;
    private final StringBuilder script = new StringBuilder(InputScript.HEADING + "\n");
    private final Thread onInterrupt = new Thread(this::save);
    private boolean closed;

    InputRecording(OutputFile file) {
        this.file = file;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public synchronized void record(long timePicos, InputEvent event) {
        script.append(InputScript.write(timePicos, event)).append('\n');
    }

    /** Writes the script. It does nothing if the script has been written or this has been closed. */
    synchronized void save() {
        if (!closed) {
            closed = true;
            file.complete(out -> out.write(script.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        file.close();
    }
}
