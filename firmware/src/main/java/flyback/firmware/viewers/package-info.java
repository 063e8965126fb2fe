/**
 * Programs for the CPU that show a user's file: {@link Slide} for a picture and {@link Turntable} for a model. {@link
 * Presenter} puts an image on the screen, for them and for the driver.
 */
package flyback.firmware.viewers;
