package flyback.machine.bus;

import flyback.machine.processor.Activity;

/** Is told, on the machine's thread, what the CPU spends its time on. */
public interface HostListener {
    /** From this time on, the host does something else. */
    void activityChanged(long timePicos, Activity activity);
}
