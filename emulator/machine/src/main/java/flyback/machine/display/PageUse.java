package flyback.machine.display;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What has become of a program's drawing so far.
 *
 * @param drawn whether anything has been drawn on any page
 * @param waitingPage the hidden page that has been drawn on since the last swap, and not merely cleared. It is empty
 *     if there is none, or if the program chooses what is shown by writing the controller's registers
 * @param waitingFrames how many frames lie between the first and the latest of that drawing
 * @param noticed whether a notice has already said that the program does not swap
 * @param firstSwapFrame how many frames had ended at the first swap; empty if there has been none
 */
public record PageUse(
        boolean drawn, OptionalInt waitingPage, long waitingFrames, boolean noticed, OptionalLong firstSwapFrame) {}
