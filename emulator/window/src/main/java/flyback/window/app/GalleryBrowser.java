package flyback.window.app;

import java.util.List;
import java.util.OptionalInt;

/** Keeps the user's place in the gallery, and runs the entry there. */
public final class GalleryBrowser {
    private final List<GalleryEntry> entries;
    private final ProgramRunner runner;
    private OptionalInt position;

    /** The position is that of the entry which the runner is already running, or empty if it runs something else. */
    public GalleryBrowser(List<GalleryEntry> entries, ProgramRunner runner, OptionalInt position) {
        this.entries = entries;
        this.runner = runner;
        this.position = position;
    }

    public List<GalleryEntry> entries() {
        return entries;
    }

    /** The index of the selected entry; empty while the gallery is not being browsed. */
    public OptionalInt position() {
        return position;
    }

    /** Runs an entry. It is selected even if it does not start, so that the user can page past it. */
    public void select(int index) {
        runner.open(entries.get(index).source());
        position = OptionalInt.of(index);
    }

    /** Moves by a number of entries, wrapping at either end. It does nothing unless an entry is selected. */
    public void move(int offset) {
        position.ifPresent(index -> select(Math.floorMod(index + offset, entries.size())));
    }

    /** Clears the selection, because a program from elsewhere is running. */
    public void leave() {
        position = OptionalInt.empty();
    }
}
