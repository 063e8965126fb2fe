/**
 * The driver behind the public graphics package, which runs on the CPU's thread. Start with {@link FifoGraphics}: it
 * turns calls into commands for the FIFO, and keeps the segments and the state that interrupt handlers must not
 * disturb.
 */
package flyback.firmware.driver;
