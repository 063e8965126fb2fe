/**
 * The face of the monitor: everything between an exposure and an sRGB image. {@link MonitorModel} holds the figures,
 * {@link Optics} scales them to an image, {@link FaceLight} prepares the light, and {@link JavaFace} draws it. The
 * window draws the same prepared light with a shader.
 */
package flyback.monitor.optics;
