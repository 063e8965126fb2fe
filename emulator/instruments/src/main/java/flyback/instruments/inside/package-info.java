/**
 * What is inside the tube and the machine at one moment, as plain values for the inspector to draw. Everything here is
 * read from the analyser and the machine, on the machine's thread, and changes neither.
 */
package flyback.instruments.inside;
