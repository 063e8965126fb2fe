/** Telly, the side-scroller of the gallery. {@link telly.Telly} is the program. */
package telly;
