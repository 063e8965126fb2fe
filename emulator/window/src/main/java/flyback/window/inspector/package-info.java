/**
 * The pane beside the monitors, which steps the clock and shows the machine's state. Start with {@link Inspector},
 * which shows one panel at a time.
 */
package flyback.window.inspector;
