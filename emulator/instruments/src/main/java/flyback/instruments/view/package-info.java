/**
 * Joins a machine to a monitor and an observer. Start with {@link Viewer}; {@link Photographer} turns what one or more
 * viewers see into an image.
 */
package flyback.instruments.view;
