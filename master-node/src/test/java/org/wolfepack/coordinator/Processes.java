package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;
import org.wolfepack.worker.WorkerOptions;
import org.wolfepack.worker.WorkerProcess;

/** Real worker and coordinator JVMs for one test, on loopback. Closing kills them. */
final class Processes implements AutoCloseable {
  private final Path folder;
  private final List<Process> started = new ArrayList<>();
  final int port;

  Processes(Path folder) throws IOException {
    this.folder = folder;
    port = freePort();
  }

  static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  /** Starts a one-thread worker with {@code --once}. */
  Process worker(String... properties) throws IOException {
    return start("worker", properties);
  }

  /** Starts a worker and waits until it is in the middle of a task of this kind, where it stays. */
  Process workerStuckIn(String kind, String... properties)
      throws IOException, InterruptedException {
    Path marker = folder.resolve("stuck-" + started.size());
    Process worker =
        worker(
            Stream.concat(
                    Stream.of(properties), Stream.of(FaultyEngine.HANG + "=" + kind + ":" + marker))
                .toArray(String[]::new));
    until(() -> Files.exists(marker) || !worker.isAlive());
    assertThat(marker).exists();
    return worker;
  }

  /** Starts a coordinator of {@link #savedSearch}. */
  Process coordinator() throws IOException {
    return start("coordinator");
  }

  static Problems.Request savedSearch(int port, Path folder) {
    return Problems.faulty()
        .threads(0)
        .listen(port, 0, Parallelism.NODES, null)
        .set(ClusterTunables.PATIENCE, 4)
        .checkpoint(folder.resolve("saved"));
  }

  static void signal(String name, Process process) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  static void until(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; tries < 2400 && !condition.getAsBoolean(); tries++) Thread.sleep(50);
    assertThat(condition.getAsBoolean()).as("the awaited condition").isTrue();
  }

  @Override
  public void close() {
    started.forEach(Process::destroyForcibly);
    started.forEach(process -> process.onExit().join());
  }

  private Process start(String role, String... properties) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    for (String property : properties) command.add("-D" + property);
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            Processes.class.getName(),
            role,
            Integer.toString(port),
            folder.toString()));
    File log = folder.resolve(role + "-" + started.size() + ".log").toFile();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log).start();
    started.add(process);
    return process;
  }

  public static void main(String[] args) throws InterruptedException {
    var unused =
        ProcessHandle.current()
            .parent()
            .orElseThrow()
            .onExit()
            .thenRun(() -> Runtime.getRuntime().halt(1));
    int port = Integer.parseInt(args[1]);
    if (args[0].equals("coordinator")) {
      savedSearch(port, Path.of(args[2])).solve();
      return;
    }
    String key = System.getProperty("key");
    Security security = new Security(key == null ? null : Path.of(key), false);
    WorkerProcess worker =
        new WorkerProcess(
            new WorkerOptions(
                new HostPort("localhost", port),
                1,
                null,
                Integer.getInteger("port", 0),
                security,
                true,
                false,
                Plugins.NONE));
    Runtime.getRuntime().addShutdownHook(new Thread(worker::stop));
    worker.run();
  }
}
