/**
 * A television's circuits between its composite socket and its guns. Start with {@link CompositeDecoder}, which wires
 * the {@link SyncSeparator}, the {@link BurstLock} and the {@link LineDecoder} to a timebase. They know nothing but the
 * samples, and which standard the set is switched to.
 */
package flyback.monitor.decoder;
