package org.wolfepack.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.wolfepack.cli.Run;
import org.wolfepack.cli.console.ThisProcess;

/** A server on loopback, in this JVM or in a process of its own, and a client's ways to it. */
final class TestServer implements AutoCloseable {
  static final Path DAY = Path.of("../instances/day-stops.csv");
  static final Path FLEET = Path.of("../instances/day-fleet.csv");

  final Path state;
  final int port = freePort();
  final int workersPort = freePort();
  final List<Process> processes = new ArrayList<>();
  private final Path folder;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private CompletableFuture<Runnable> interrupt;
  private CompletableFuture<Run> serving;

  TestServer(Path folder) {
    this.folder = folder;
    state = folder.resolve("state");
  }

  static int freePort() {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An instance that no test will see proved. */
  static Path hard(Path folder) {
    Path file = folder.resolve("hard.vrp");
    Run.of("generate", "--customers=250", "--stops-per-route=20", "--out", file);
    return file;
  }

  static void until(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; tries < 1800 && !condition.call(); tries++) Thread.sleep(50);
    assertThat(condition.call()).as("the awaited condition").isTrue();
  }

  private List<String> command(String... options) {
    return Stream.concat(
            Stream.of("serve", "--quiet", "--http=127.0.0.1:" + port, "--state=" + state),
            Stream.of(options))
        .toList();
  }

  /** Starts it in this JVM. */
  TestServer start(String... options) throws Exception {
    interrupt = new CompletableFuture<>();
    serving =
        CompletableFuture.supplyAsync(
            () -> Run.interruptible(interrupt::complete, command(options).toArray()),
            task -> new Thread(task).start());
    until(() -> serving.isDone() || isListening());
    assertThat(serving).isNotDone();
    return this;
  }

  /** As SIGTERM would. */
  void stop() {
    interrupt.join().run();
    assertThat(serving.join().exit()).as("%s", serving).isZero();
    serving = null;
  }

  Process startProcess(String heap, String... options) throws Exception {
    Process process = java(heap, command(options));
    until(() -> !process.isAlive() || isListening());
    assertThat(process.isAlive()).isTrue();
    return process;
  }

  Process startWorker() throws IOException {
    return java("1g", List.of("worker", "--threads=1", "--join=127.0.0.1:" + workersPort));
  }

  private Process java(String heap, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(ThisProcess.command());
    command.add(command.indexOf("-cp"), "-Xmx" + heap);
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(arguments.get(0) + processes.size() + ".log").toFile())
            .start();
    processes.add(process);
    return process;
  }

  private boolean isListening() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected() && Files.exists(state.resolve("token"));
    } catch (IOException notYet) {
      return false;
    }
  }

  String token() throws IOException {
    return Files.readString(state.resolve("token")).strip();
  }

  String url() throws IOException {
    return "http://127.0.0.1:" + port + "/#token=" + token();
  }

  /** Runs a command with {@code --on}. */
  Run run(Object... arguments) throws IOException {
    return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--on", url())).toArray());
  }

  String queue(Object... arguments) throws IOException {
    Run queued =
        run(
            Stream.concat(Stream.of("solve", "--detach", "--json"), Stream.of(arguments))
                .toArray());
    assertThat(queued.exit()).as("%s", queued).isZero();
    return queued.json().get("id").asText();
  }

  HttpRequest.Builder bare(String method, String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .method(method, BodyPublishers.noBody());
  }

  HttpRequest.Builder request(String method, String path) throws IOException {
    return bare(method, path).header("Authorization", "Bearer " + token());
  }

  HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return http.send(request.build(), BodyHandlers.ofString());
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return new ObjectMapper().readTree(send(request("GET", path)).body());
  }

  JsonNode solve(String id) throws IOException, InterruptedException {
    return get("/api/solves/" + id);
  }

  JsonNode ended(String id) throws Exception {
    until(() -> get("/api/solves/" + id + "?wait=1").get("state").asText().equals("ended"));
    return solve(id);
  }

  /** A POST of these parts, each the rest of its Content-Disposition and then its content. */
  HttpRequest.Builder form(String... parts) throws IOException {
    StringBuilder body = new StringBuilder();
    for (int at = 0; at < parts.length; at += 2)
      body.append(
          "--cut\r\nContent-Disposition: form-data; "
              + parts[at]
              + "\r\n\r\n"
              + parts[at + 1]
              + "\r\n");
    return request("POST", "/api/solves")
        .header("Content-Type", "multipart/form-data; boundary=cut")
        .POST(BodyPublishers.ofString(body + "--cut--\r\n"));
  }

  @Override
  public void close() {
    processes.forEach(Process::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
    if (serving != null) stop();
  }
}
