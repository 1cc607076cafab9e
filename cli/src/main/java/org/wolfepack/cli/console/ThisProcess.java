package org.wolfepack.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What only the operating system and the JVM know about the running process. */
public final class ThisProcess {

  /** The property by which the launcher says that standard error is a terminal. */
  private static final String TERMINAL = "wolfepack.terminal";

  private ThisProcess() {}

  public static Console console() {
    long uptime = TimeUnit.MILLISECONDS.toNanos(ManagementFactory.getRuntimeMXBean().getUptime());
    return new Console(
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        Boolean.getBoolean(TERMINAL),
        System.nanoTime() - uptime,
        Signals::onInterrupt);
  }

  /** The most memory that was ever resident, in MiB. NaN except on Linux. */
  public static double peakMemory() {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/self/status"), ISO_8859_1)) {
        if (line.startsWith("VmHWM:"))
          return Math.floor(Double.parseDouble(line.replaceAll("\\D", "")) / 1024);
      }
      return Double.NaN;
    } catch (IOException notLinux) {
      return Double.NaN;
    }
  }

  /** The command that starts this program again, with the same JVM but no terminal. */
  public static List<String> command() {
    return command("org.wolfepack.cli.Main");
  }

  /** The same for another main class. */
  public static List<String> command(String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.add("-D" + TERMINAL + "=false");
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    return command;
  }
}
