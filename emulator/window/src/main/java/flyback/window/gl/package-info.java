/** Wrappers for OpenGL objects. They need the window's context to be current on the calling thread. */
package flyback.window.gl;
