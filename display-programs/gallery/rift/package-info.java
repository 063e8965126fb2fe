/** Rift, the vector game of the gallery that has depth. {@link rift.Rift} is the program. */
package rift;
