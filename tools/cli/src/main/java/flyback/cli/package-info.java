/**
 * The {@code flyback} command. Start with {@link Main}. Each subcommand has a class, and the options that several share
 * are in the classes whose names end in {@code Options}.
 */
package flyback.cli;
