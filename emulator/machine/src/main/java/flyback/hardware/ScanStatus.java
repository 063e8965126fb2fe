package flyback.hardware;

/**
 * The video controller's status register.
 *
 * @param x the column being scanned; 0 during blanking
 * @param y the row being scanned; during blanking, the row that comes next
 * @param field 0, or 1 in the second field of an interlaced frame
 * @param horizontalBlanking whether the beam is between two scan lines
 * @param verticalBlanking whether the beam is between two fields
 * @param frame how many whole frames have been scanned since power-on
 */
public record ScanStatus(int x, int y, int field, boolean horizontalBlanking, boolean verticalBlanking, long frame) {}
