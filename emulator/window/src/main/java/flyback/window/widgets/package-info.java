/** The immediate-mode widgets from which the window's panels are built. Start with {@link Widgets}. */
package flyback.window.widgets;
