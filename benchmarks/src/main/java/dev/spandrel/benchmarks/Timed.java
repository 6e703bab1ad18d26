package dev.spandrel.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** One run of some work. CPU time is the whole process's, so it counts every core, the compiler and the collector. */
public record Timed<T>(T result, double seconds, double cpuSeconds) {
    private static final OperatingSystemMXBean SYSTEM =
            ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

    public static <T> Timed<T> of(Supplier<T> work) {
        long cpu = SYSTEM.getProcessCpuTime();
        long started = System.nanoTime();
        T result = work.get();
        return new Timed<>(result, (System.nanoTime() - started) / 1e9, (SYSTEM.getProcessCpuTime() - cpu) / 1e9);
    }

    public static <T> List<Timed<T>> quickestFirst(List<Timed<T>> runs) {
        return runs.stream().sorted(Comparator.comparingDouble(Timed::seconds)).toList();
    }
}
