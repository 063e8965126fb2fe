/**
 * The video controller, which scans video memory through the lookup table and sends out a video signal. Start with
 * {@link VideoMode} and {@link ScanTiming} for where the beam is, then {@link VideoController}. It runs on the
 * machine's thread.
 */
package flyback.machine.controller;
