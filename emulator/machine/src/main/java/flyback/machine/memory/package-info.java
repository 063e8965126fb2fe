/**
 * Video memory: its contents, its division into pages, its speed and the compressed page encodings. Start with
 * {@link PageLayout} for addressing, then {@link VideoMemory}.
 */
package flyback.machine.memory;
