/**
 * The benchmarks behind the manual's performance figures. Start with {@link Report}, which runs each beside its
 * baseline.
 */
package flyback.benchmarks;
