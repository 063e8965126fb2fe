package flyback.monitor.gaze;

import flyback.signal.time.Time;

/** A queue of things that have happened, each a time in picoseconds and two numbers. It allocates only to grow. */
final class TimedQueue {
    private static final int WORDS = 3;

    private long[] words = new long[64 * WORDS];
    private int head;
    private int end;

    void add(long timePicos, long subject, long detail) {
        if (end == words.length) {
            long[] room = 2 * head < end ? new long[2 * end] : words;
            System.arraycopy(words, head, room, 0, end - head);
            words = room;
            end -= head;
            head = 0;
        }
        words[end++] = timePicos;
        words[end++] = subject;
        words[end++] = detail;
    }

    /** The time of the oldest, or {@link Time#NEVER} if the queue is empty. */
    long timePicos() {
        return head == end ? Time.NEVER : words[head];
    }

    /** The first number of the oldest, which must exist. */
    int subject() {
        return (int) words[head + 1];
    }

    /** Its second number. */
    long detail() {
        return words[head + 2];
    }

    void removeOldest() {
        head += WORDS;
    }

    int size() {
        return (end - head) / WORDS;
    }
}
