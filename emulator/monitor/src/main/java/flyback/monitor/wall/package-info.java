/** A media wall: the processor that shares one picture out among several monitors, each on a signal of its own. */
package flyback.monitor.wall;
