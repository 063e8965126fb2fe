/**
 * Readers for images, palettes and wire-frame models, and the conversion of images to a display's pixel values. Start
 * with {@link Artwork#read}, which calls the reader for each image format, then {@link PictureFit} and
 * {@link PixelValues}. {@link PaletteFile} reads palettes, and {@link ObjFile} reads models.
 */
package flyback.formats.pictures;
