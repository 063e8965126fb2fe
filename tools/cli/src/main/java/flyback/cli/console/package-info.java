/** The command's standard streams and its exit statuses. */
package flyback.cli.console;
