/** Marks the submissions of a whole class, in processes that a submission cannot take the rest down with. */
package flyback.toolchain.grading;
