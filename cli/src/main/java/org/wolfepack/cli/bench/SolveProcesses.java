package org.wolfepack.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;

/** Runs each solve as a process of its own, so that none inherits a warm JVM or a full heap. */
public final class SolveProcesses implements SolveRunner {
  /** How far past its time limit a solve may run before it is taken to hang. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  private static final ObjectMapper JSON = new ObjectMapper();

  private final List<String> program;

  private final Set<Process> running = new HashSet<>();
  private volatile boolean stopped;

  /**
   * How a solve ended.
   *
   * @param result its JSON; null if it failed
   * @param failure why it failed; empty if it did not
   */
  public record ProcessEnd(@Nullable JsonNode result, String failure, double seconds) {}

  /** The {@code program} is Wolfepack, or a peer that takes the arguments of its solve. */
  public SolveProcesses(List<String> program) {
    this.program = program;
  }

  @Override
  public Optional<ProcessEnd> run(
      Path instance, List<String> options, @Nullable Path log, @Nullable Duration limit)
      throws IOException, InterruptedException {
    return run(List.of("solve", instance.toAbsolutePath().toString()), options, log, limit);
  }

  /** Checks a certificate, for however long that takes. */
  Optional<ProcessEnd> check(Path instance, Path certificate, List<String> options)
      throws IOException, InterruptedException {
    String file = instance.toAbsolutePath().toString();
    return run(List.of("check", file, certificate.toString()), options, null, null);
  }

  private Optional<ProcessEnd> run(
      List<String> words, List<String> options, @Nullable Path log, @Nullable Duration limit)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(program);
    command.addAll(words);
    command.add("--json");
    if (log == null) command.add("--quiet");
    command.addAll(options);
    Path out = Files.createTempFile("wolfepack-", ".json");
    Path err = log == null ? Files.createTempFile("wolfepack-", ".log") : log;
    try {
      long start = System.nanoTime();
      Process process = start(command, out, err);
      if (process == null) return Optional.empty();
      boolean inTime = await(process, limit);
      double seconds = (System.nanoTime() - start) / 1e9;
      if (stopped) return Optional.empty();
      if (inTime) return Optional.of(ending(process.exitValue(), out, err, seconds));
      String failure = "killed " + GRACE.toSeconds() + " s after its time limit";
      return Optional.of(new ProcessEnd(null, failure, seconds));
    } finally {
      Files.delete(out);
      if (log == null) Files.delete(err);
    }
  }

  @Override
  public synchronized void stop() {
    stopped = true;
    running.forEach(Process::destroyForcibly);
  }

  private synchronized @Nullable Process start(List<String> command, Path out, Path err)
      throws IOException {
    if (stopped) return null;
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    running.removeIf(earlier -> !earlier.isAlive());
    running.add(process);
    return process;
  }

  private static boolean await(Process process, @Nullable Duration limit)
      throws InterruptedException {
    long patience = limit == null ? Long.MAX_VALUE : limit.plus(GRACE).toMillis();
    try {
      return process.waitFor(patience, TimeUnit.MILLISECONDS);
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static ProcessEnd ending(int exit, Path out, Path err, double seconds)
      throws IOException {
    if (List.of(ExitCode.OK, ExitCode.REFUTED, ExitCode.UNDECIDED).contains(exit)) {
      String text = new String(Files.readAllBytes(out), UTF_8);
      if (text.startsWith("{")) return new ProcessEnd(JSON.readTree(text), "", seconds);
    }
    List<String> lines = new String(Files.readAllBytes(err), UTF_8).lines().toList();
    String reason =
        lines.stream()
            .filter(line -> line.startsWith("wolfepack: "))
            .findFirst()
            .orElse(lines.isEmpty() ? "no message" : lines.get(0));
    return new ProcessEnd(null, "exit " + exit + ": " + reason.replace("wolfepack: ", ""), seconds);
  }
}
