/**
 * The settings by which a program or the command line chooses a machine and a monitor. {@link Setting} lists them, and
 * {@link Settings} holds those that were given.
 */
package flyback.toolchain.settings;
