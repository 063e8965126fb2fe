package flyback.window.app;

import flyback.hardware.DisplayKind;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.VideoMode;
import java.util.List;
import java.util.Optional;

/** One start of a program, on a machine for each of its displays. */
public interface RunningProgram extends AutoCloseable {
    /** The kind of each machine's display, from left to right. Never empty. */
    List<DisplayKind> displays();

    /** The video mode that the machines had at power-on. */
    VideoMode initialMode();

    /** Connects new, dark monitors to each machine, and returns them in order. Earlier ones stay plugged in. */
    List<Viewer> connectMonitors(MonitorSetup setup) throws ProgramError;

    /**
     * Runs the machine of one of the viewers that were last connected, as {@link RunningMachines#advance} describes.
     *
     * @throws ProgramError if input that the program reads as it runs is refused
     */
    void advance(int index, long timePicos) throws ProgramError;

    /** Why the program has stopped, if it has failed. Its machines go on showing their pictures. */
    Optional<ProgramError> failure();

    /** Returns the latest notice about the program that has come since the last call. */
    Optional<String> takeNotice();

    /** Whether it has run for as long as the user asked. Always false if no length was asked for. */
    boolean finished();

    /** Why the same run cannot be made again, as one that reads a pipe cannot. It follows "cannot go back: ". */
    Optional<String> whyNotReplayable();

    /**
     * Starts the same program on new machines of the same kind. It does not print again what this start, or one that
     * this one repeats, has printed. The caller must close the result.
     */
    RunningProgram again() throws ProgramError;

    /** From here on the run differs from those that it was repeating, so whatever it prints is new. */
    void leaveEarlierRuns();

    /** Switches the machines off and ends the program's threads. */
    @Override
    void close();
}
