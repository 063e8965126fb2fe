/** Lessons, and the player that sets the machine up for each of their steps. It makes no OpenGL calls. */
package flyback.window.lesson;
