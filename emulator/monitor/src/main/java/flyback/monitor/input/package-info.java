/** A monitor's sockets, and how they are wired to its decoder, its sync circuits and its screen. */
package flyback.monitor.input;
