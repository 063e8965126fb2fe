package flyback.toolchain.reference;

import flyback.machine.controller.OutsidePicture;

/** The plain parts on one clock. Of things that happen at the same moment, the CPU's come first and the dot last. */
final class PlainMachine {
    final PlainBeam beam;
    final PlainProcessor processor;
    final PlainCpu cpu;

    /** The outside picture is null if there is none. */
    PlainMachine(Board board, OutsidePicture outside) {
        beam = new PlainBeam(board, outside);
        processor = new PlainProcessor(beam);
        cpu = new PlainCpu(processor);
    }

    void runFrames(int count) {
        while (beam.frames.size() < count) {
            long processorDue = processor.due();
            if (Math.min(cpu.due(), processorDue) > beam.scan.time()) {
                beam.tick();
            } else if (cpu.due() <= processorDue) {
                cpu.step();
            } else {
                processor.step();
            }
        }
    }
}
