/**
 * The adapters through which the window, which does not know the toolchain, loads and runs programs. Start with {@link
 * Launcher}.
 */
package flyback.cli.window;
