package flyback.machine.processor;

import org.jspecify.annotations.Nullable;

/**
 * The rest of a display file that is still being written, such as assembly that arrives on a pipe. It may have any
 * length: the processor keeps its first words and its latest, and drops those between.
 */
public interface WordSource {
    /** So many words from the start are always kept. */
    int FIRST_WORDS = 1 << 22;

    /** At least so many of the latest words are kept. */
    int LATEST_WORDS = 1 << 20;
    /** The next whole instructions: an empty array if none has arrived yet, or null if the file has ended. */
    int @Nullable [] next();

    /**
     * Whether the file marks its own frames with a wait or a swap. If it does not, random scan refreshes the part that
     * has arrived.
     */
    boolean paced();

    /**
     * The address of the words that {@link #next} gave last. They follow those before, unless addresses have run out
     * and begun again, somewhere beyond the first words.
     */
    int address();
}
