/**
 * The eye and the camera, which decide when each exposure of a light source opens and closes. Start with {@link
 * Observer}.
 */
package flyback.monitor.observer;
