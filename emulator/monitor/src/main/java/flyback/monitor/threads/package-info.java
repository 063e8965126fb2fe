/** Runs the parts of a job on several of the host's cores, with results that do not depend on how many there are. */
package flyback.monitor.threads;
