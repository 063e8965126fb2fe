package flyback.cli;

import flyback.formats.input.InputScript;
import flyback.machine.input.InputEvent;
import flyback.toolchain.export.OutputFile;
import flyback.window.app.InputRecorder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Records a run's input as a script for {@code --input}. The script is written by {@link #save}, or by a shutdown hook
 * if the command is interrupted.
 */
final class InputRecording implements InputRecorder, AutoCloseable {
    private final OutputFile file;
    private final List<InputScript.Entry> entries = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::save);
    private boolean closed;

    InputRecording(OutputFile file) {
        this.file = file;
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    @Override
    public synchronized void record(long timePicos, InputEvent event) {
        entries.add(new InputScript.Entry(timePicos, event));
    }

    @Override
    public synchronized void discardAfter(long timePicos) {
        entries.removeIf(entry -> entry.timePicos() > timePicos);
    }

    /** Writes the script. It does nothing if the script has been written or this has been closed. */
    synchronized void save() {
        if (!closed) {
            closed = true;
            StringBuilder script = new StringBuilder(InputScript.HEADING + "\n");
            entries.forEach(entry -> script.append(InputScript.write(entry.timePicos(), entry.event()))
                    .append('\n'));
            file.complete(out -> out.write(script.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        file.close();
    }
}
