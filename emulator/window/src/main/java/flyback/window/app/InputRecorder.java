package flyback.window.app;

import flyback.machine.input.InputDevices;

/** Keeps a copy of the user's input to a machine. It hears each event once, however often that is replayed. */
public interface InputRecorder extends InputDevices.Recorder {
    /** The user has gone back and given new input, so the events that a later poll would find no longer happen. */
    void discardAfter(long timePicos);
}
