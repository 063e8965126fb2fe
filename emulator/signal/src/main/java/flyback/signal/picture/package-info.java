/**
 * Images in the host's memory, and the values that describe them. Start with {@link Picture}, an array of pixels, and
 * {@link Rgb}, which packs and unpacks their colours.
 */
package flyback.signal.picture;
