/** Reads lesson files, and writes lessons out as text. */
package flyback.cli.lesson;
