package flyback.window.app;

/**
 * A bundled program.
 *
 * @param summary one line that says what it shows
 * @param advice what to look at and what to try; it may be empty
 */
public record GalleryEntry(String name, String summary, String advice, ProgramSource source) {}
