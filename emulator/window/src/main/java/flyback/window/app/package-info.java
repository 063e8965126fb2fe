/**
 * The window's application logic, with no OpenGL: running and reloading a program, the gallery, the set-up menu and
 * captures. Start with {@link ProgramRunner}.
 */
package flyback.window.app;
