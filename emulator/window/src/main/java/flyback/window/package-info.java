/**
 * The window, which shows running machines through OpenGL. Start with {@link TubeWindow} for the loop, and {@code
 * Session} for the state behind it. Both belong to the main thread.
 */
package flyback.window;
