package flyback.window.inspector;

/**
 * How the tubes were watched before the steps began. An eye that fuses fields leaves a little less afterglow than one
 * that follows the beam, so a replay watches in the same way.
 *
 * @param speed emulated seconds for each real second
 * @param endPicos when the run was paused
 */
record FreeRun(double speed, long endPicos) {}
