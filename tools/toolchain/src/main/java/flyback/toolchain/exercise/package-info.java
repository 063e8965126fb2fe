/** Exercises: their files, and the marker that compares what a submission does with the model answer. */
package flyback.toolchain.exercise;
