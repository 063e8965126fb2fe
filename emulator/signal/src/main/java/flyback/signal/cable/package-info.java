/**
 * How a source is connected to its listeners. An {@link Output} feeds any number of them, and each is unplugged through
 * its {@link Connection}.
 */
package flyback.signal.cable;
