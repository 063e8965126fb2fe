/**
 * What is drawn over the face of a monitor and is not light: the beam and its path, the pixel grid and the asked
 * pixels. It makes no OpenGL calls of its own.
 */
package flyback.window.marks;
