/**
 * The built-in bitmap and stroke fonts. {@link RomFonts} reads them from the text files in this package's resources.
 */
package flyback.firmware.fonts;
