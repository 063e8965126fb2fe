/**
 * The CPU on which a Java program runs. The program has a thread of its own and calls {@link Cpu}, which gives each
 * access a time and passes it to the machine's thread.
 */
package flyback.machine.cpu;
