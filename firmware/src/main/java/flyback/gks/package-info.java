/**
 * A graphics package in the manner of GKS and PHIGS: real coordinates, transforms, bundled attributes, curves and
 * solids. Start at {@link flyback.gks.Gks}.
 *
 * <p>NaN, infinity, a negative size or a singular view is refused with an {@link IllegalArgumentException} that names
 * the argument.
 */
package flyback.gks;
