package org.winnow.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The machine and the versions that the figures belong to. */
final class Platform {
  private Platform() {}

  static String describe() throws IOException, InterruptedException {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return String.format(
        Locale.ROOT,
        "Measured on %d cores of %s with %.0f GB of memory, under %s, with %s %s.%n%s",
        Runtime.getRuntime().availableProcessors(),
        field("/proc/cpuinfo", "model name").orElse(system.getArch()),
        system.getTotalMemorySize() / (double) (1 << 30),
        system.getName(),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        Python.run("versions"));
  }

  /** This process's largest resident size, or NaN where the system does not say. */
  static double peakBytes() throws IOException {
    return field("/proc/self/status", "VmHWM")
        .map(kilobytes -> 1024.0 * Long.parseLong(kilobytes.replaceAll("\\D", "")))
        .orElse(Double.NaN);
  }

  private static Optional<String> field(String file, String name) throws IOException {
    Path path = Path.of(file);
    List<String> lines = Files.exists(path) ? Files.readAllLines(path) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst();
  }
}
