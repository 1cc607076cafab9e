package org.wolfepack.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** What only the operating system and the JVM know about the running process. */
public final class ThisProcess {
  private static final int KILLED_BY_SIGINT = 130;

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
        ThisProcess::onInterrupt);
  }

  /** The most memory that was ever resident, in MiB. Only Linux tells. */
  public static OptionalLong peakMemory() {
    try {
      for (String line : Files.readAllLines(Path.of("/proc/self/status"), ISO_8859_1)) {
        if (line.startsWith("VmHWM:")) {
          return OptionalLong.of(Long.parseLong(line.replaceAll("\\D", "")) / 1024);
        }
      }
      return OptionalLong.empty();
    } catch (IOException notLinux) {
      return OptionalLong.empty();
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

  // A shutdown hook would race with those of libraries and could not take a second Ctrl-C.
  // Reflection, because javac's warning about sun.misc cannot be suppressed.
  private static void onInterrupt(Runnable action) {
    AtomicBoolean interrupted = new AtomicBoolean();
    InvocationHandler handle =
        (proxy, method, arguments) -> {
          if (interrupted.compareAndSet(false, true)) action.run();
          else if (arguments[0].toString().equals("SIGINT")) {
            Runtime.getRuntime().halt(KILLED_BY_SIGINT);
          }
          return proxy;
        };
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              ThisProcess.class.getClassLoader(), new Class<?>[] {handlerType}, handle);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handlerType)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
      }
    } catch (ReflectiveOperationException refused) {
      LoggerFactory.getLogger(ThisProcess.class)
          .warn("This JVM passes on no signals, so Ctrl-C will end it without a result.");
    }
  }
}
