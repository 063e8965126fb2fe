package flyback.graphics;

/**
 * A program for the CPU. Put one such class in a {@code .java} file and give the file to {@code flyback run}.
 *
 * <pre>{@code
 * public class Hello implements DisplayProgram {
 *     public void run(Graphics g) {
 *         g.circle(320, 240, 100);
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface DisplayProgram {
    /** Runs from power-on. When it returns the picture stays up, and interrupt handlers go on being called. */
    void run(Graphics g) throws Exception;
}
