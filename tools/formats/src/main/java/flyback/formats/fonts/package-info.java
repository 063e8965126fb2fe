/**
 * Readers for BDF and PSF bitmap fonts, and for Hershey stroke fonts. Start with {@link FontFile}, which recognises the
 * format and calls the right reader.
 */
package flyback.formats.fonts;
