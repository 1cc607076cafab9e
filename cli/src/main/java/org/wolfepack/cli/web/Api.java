package org.wolfepack.cli.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.server.Request;
import org.wolfepack.cli.answer.LiveSolve;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.coordinator.machines.MachineState;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.JsonObject;

/** The routes that need the token. */
record Api(Board board) {
  private static final Pattern OF_A_SOLVE = Pattern.compile("/api/solves/([^/]+)(?:/([^/]+))?");
  private static final double LONGEST_WAIT_SECONDS = 20;
  private static final int MOST_PARTS = 500;

  /** Larger files go to disk as they arrive, and larger fields are refused. */
  private static final int PART_IN_MEMORY = 16 << 10;

  HttpReply answer(Request request, String path) throws IOException, InterruptedException {
    Matcher solve = OF_A_SOLVE.matcher(path);
    if (solve.matches())
      return ofSolve(request, solve.group(1), Objects.requireNonNullElse(solve.group(2), ""));
    return switch (request.getMethod() + " " + path) {
      case "GET /api/solves" ->
          HttpReply.list(briefs(number(request, "ended", Integer.MAX_VALUE)).map(Brief::json));
      case "POST /api/solves" -> submit(request);
      case "GET /api/workers" -> HttpReply.list(workers());
      case "GET /api/server" ->
          HttpReply.json(
              HttpStatus.OK_200,
              new JsonObject()
                  .put("version", Provenance.thisVersion())
                  .put("takesSolves", board.counter().isPresent())
                  .put("mostBytes", Submission.MOST_BYTES));
      case "GET /metrics" ->
          HttpReply.text(HttpStatus.OK_200, Metrics.MEDIA_TYPE, Metrics.of(board));
      default -> throw unknown();
    };
  }

  private HttpReply ofSolve(Request request, String id, String part)
      throws IOException, InterruptedException {
    WatchedSolve solve =
        board
            .find(id)
            .orElseThrow(
                () -> new Refusal(HttpStatus.NOT_FOUND_404, "There is no solve " + id + "."));
    switch (request.getMethod() + " " + part) {
      case "GET " ->
          solve.awaitEnd(
              Duration.ofMillis(
                  (long) (1000 * Math.min(LONGEST_WAIT_SECONDS, number(request, "wait", 0)))));
      case "POST cancel" -> solve.cancel();
      case "DELETE " -> {
        counter().delete(id);
        return HttpReply.json(HttpStatus.OK_200, new JsonObject().put("id", id));
      }
      default -> {
        if (!request.getMethod().equals("GET")) throw unknown();
        String mediaType =
            PlanFile.named(part)
                .map(kind -> kind.mediaType)
                .orElse(part.endsWith(".json") ? HttpReply.JSON : "application/octet-stream");
        return new HttpReply(
            HttpStatus.OK_200, mediaType, open(solve, part), solve.brief().instance() + "-" + part);
      }
    }
    return new HttpReply(HttpStatus.OK_200, HttpReply.JSON, open(solve, WatchedSolve.STATE), null);
  }

  private static InputStream open(WatchedSolve solve, String name) throws IOException {
    InputStream file = solve.open(name);
    if (file != null) return file;
    throw new Refusal(
        HttpStatus.NOT_FOUND_404,
        "This solve has no " + name + (solve.brief().state().equals(Brief.ENDED) ? "." : " yet."));
  }

  private HttpReply submit(Request request) throws IOException, InterruptedException {
    Board.Counter counter = counter();
    try (MultiPartFormData.Parts parts = parts(request, counter.uploads())) {
      String id = counter.submit(Submission.of(parts), request.getHeaders().get("Idempotency-Key"));
      return HttpReply.json(HttpStatus.OK_200, new JsonObject().put("id", id));
    }
  }

  private static MultiPartFormData.Parts parts(Request request, Path folder) {
    if (request.getLength() > Submission.MOST_BYTES) throw tooLarge();
    String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    if (type == null || !type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data"))
      throw new Refusal(
          HttpStatus.BAD_REQUEST_400, "Send the files and options as multipart/form-data.");
    MultiPartConfig limits =
        new MultiPartConfig.Builder()
            .location(folder)
            .maxParts(MOST_PARTS)
            .maxSize(Submission.MOST_BYTES)
            .maxPartSize(Submission.MOST_BYTES)
            .maxMemoryPartSize(PART_IN_MEMORY)
            .build();
    try {
      return MultiPartFormData.getParts(request, request, type, limits);
    } catch (RuntimeException unreadable) {
      if (Request.getContentBytesRead(request) >= Submission.MOST_BYTES) throw tooLarge();
      Throwable cause = Objects.requireNonNullElse(unreadable.getCause(), unreadable);
      throw new Refusal(
          HttpStatus.BAD_REQUEST_400,
          "The upload cannot be taken: "
              + (cause instanceof IOException ? AtomicFiles.describe(cause) : cause.getMessage())
              + ".");
    }
  }

  /** Those that have not ended, and the last so many that have. */
  private Stream<Brief> briefs(double mostEnded) {
    Deque<Brief> shown = new ArrayDeque<>();
    List<WatchedSolve> all = board.solves();
    int ended = 0;
    for (int at = all.size() - 1; at >= 0; at--) {
      Brief brief = all.get(at).brief();
      if (!brief.state().equals(Brief.ENDED) || ++ended <= mostEnded) shown.addFirst(brief);
    }
    return shown.stream();
  }

  private Stream<JsonObject> workers() {
    List<WatchedSolve> running =
        board.solves().stream().filter(solve -> solve.live() != null).toList();
    return board.machines().stream()
        .map(
            machine ->
                new JsonObject()
                    .put("name", machine.name())
                    .put("remote", machine.remote())
                    .put("threads", machine.threads())
                    .put(
                        "solves",
                        running.stream().flatMap(solve -> workOn(solve, machine)).toList()));
  }

  private static Stream<JsonObject> workOn(WatchedSolve solve, MachineState machine) {
    LiveSolve live = solve.live();
    if (live == null) return Stream.empty();
    int threads = machine.lent().getOrDefault(live.run().number(), 0);
    List<String> tasks = live.tasks().getOrDefault(machine.name(), List.of());
    if (threads == 0 && tasks.isEmpty()) return Stream.empty();
    Brief brief = solve.brief();
    return Stream.of(
        new JsonObject()
            .put("id", brief.id())
            .put("instance", brief.instance())
            .put("threads", threads)
            .put("tasks", tasks));
  }

  private Board.Counter counter() {
    return board
        .counter()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.METHOD_NOT_ALLOWED_405,
                    "This page is one solve's. `wolfepack serve` takes more."));
  }

  private static double number(Request request, String name, double otherwise) {
    String given = Request.extractQueryParameters(request).getValue(name);
    if (given == null) return otherwise;
    if (!given.matches("\\d{1,9}(\\.\\d{1,9})?"))
      throw new Refusal(HttpStatus.BAD_REQUEST_400, name + " must be a number from 0.");
    return Double.parseDouble(given);
  }

  private static Refusal tooLarge() {
    return new Refusal(HttpStatus.PAYLOAD_TOO_LARGE_413, Submission.TOO_LARGE);
  }

  private static Refusal unknown() {
    return new Refusal(HttpStatus.NOT_FOUND_404, "The API has no such request.");
  }
}
