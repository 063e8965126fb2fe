package flyback.window.app;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * What the user can choose from in the window.
 *
 * @param gallery the bundled programs, in the order in which they are browsed
 * @param phosphors the names of the built-in phosphors
 * @param files gives the source for a file that is dropped on the window
 */
public record Catalogue(List<GalleryEntry> gallery, List<String> phosphors, Function<Path, ProgramSource> files) {}
