package flyback.machine.diagnostics;

/** Why a processor stopped, with the instruction's place if that is in the program's display file. */
public record Fault(long timePicos, SourcePosition source, String cause) {}
