package flyback.machine.check;

import java.util.List;

/**
 * What a check found.
 *
 * @param refreshHertz fields or passes a second; 0 on a storage tube
 * @param load the mean share of a refresh that went on drawing. Beyond 1, random scan slows down
 */
public record Report(
        long frames,
        double refreshHertz,
        long tornFrames,
        long visibleTableWrites,
        long missedRefreshes,
        double load,
        boolean flicker,
        List<Finding> findings) {}
