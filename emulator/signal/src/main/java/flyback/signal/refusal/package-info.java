/**
 * How Flyback rejects a user's mistake. Start with {@link Refusal}, the exception that every module throws for one;
 * {@link Names} looks up the names that users type, and suggests corrections.
 */
package flyback.signal.refusal;
