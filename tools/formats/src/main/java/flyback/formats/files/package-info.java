/**
 * What every reader of a user's file shares: size limits, recognition of formats, decoding of text, and errors that
 * point at a place. Start with {@link InputFiles} and {@link BadInput}. Binary formats then read through {@link Bytes},
 * and text formats through {@link TextFile} and {@link Line}.
 */
package flyback.formats.files;
