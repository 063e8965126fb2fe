/**
 * The checker, which judges what reaches the screen: tearing, visible table writes, missed refreshes, flicker and
 * flashing. Start with {@link Checker}, which feeds the detectors and gathers their findings in a {@link Report}.
 */
package flyback.instruments.check;
