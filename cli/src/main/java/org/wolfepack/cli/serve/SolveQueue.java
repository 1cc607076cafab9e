package org.wolfepack.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.web.Board;
import org.wolfepack.cli.web.Brief;
import org.wolfepack.cli.web.Refusal;
import org.wolfepack.cli.web.Submission;
import org.wolfepack.cli.web.WatchedSolve;
import org.wolfepack.coordinator.machines.MachineState;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.problem.Figures;

/** Every solve that a server has accepted and that nobody has deleted. Thread-safe. */
final class SolveQueue implements Board, Board.Counter {
  private static final Logger LOG = LoggerFactory.getLogger(SolveQueue.class);
  private static final int ID_BYTES = 6;

  /** Reading a large problem takes much of the heap, so only so many requests are read at once. */
  private final Semaphore readers = new Semaphore(2, true);

  private final StateFolder state;
  private final Premises premises;
  private final Dispatcher dispatcher;
  private final int mostQueued;
  private final Map<String, QueuedSolve> solves = new LinkedHashMap<>();

  /** Takes up the solves in the state folder. */
  SolveQueue(StateFolder state, Premises premises, Dispatcher dispatcher, int mostQueued)
      throws IOException {
    this.state = state;
    this.premises = premises;
    this.dispatcher = dispatcher;
    this.mostQueued = mostQueued;
    List<QueuedSolve> stored = new ArrayList<>();
    for (SolveFolder folder : state.solves()) {
      try {
        Brief ending = folder.ending();
        stored.add(
            new QueuedSolve(
                folder,
                ending == null ? queued(folder, folder.request()) : ending,
                dispatcher::onCancel));
      } catch (IOException | RuntimeException e) {
        LOG.warn(
            "{} cannot be read, and is left as it is: {}", folder.path(), AtomicFiles.describe(e));
      }
    }
    stored.sort(Comparator.comparing(solve -> solve.brief().submitted()));
    stored.forEach(solve -> solves.put(solve.folder.id(), solve));
    stored.removeIf(QueuedSolve::hasEnded);
    if (!stored.isEmpty()) LOG.info("Going on with {}", Figures.count(stored.size(), "solve"));
    dispatcher.add(stored, false);
  }

  private static Brief queued(SolveFolder folder, StoredRequest request) {
    return new Brief(
        folder.id(),
        request.instance(),
        Brief.QUEUED,
        Instant.parse(request.submitted()),
        null,
        Brief.NOTHING);
  }

  @Override
  public synchronized List<WatchedSolve> solves() {
    return List.copyOf(solves.values());
  }

  @Override
  public synchronized Optional<WatchedSolve> find(String id) {
    return Optional.ofNullable(solves.get(id));
  }

  @Override
  public List<MachineState> machines() {
    return premises.machines().states();
  }

  @Override
  public Optional<Counter> counter() {
    return Optional.of(this);
  }

  @Override
  public Path uploads() {
    if (dispatcher.size() >= mostQueued)
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS_429,
          "The queue is full, with "
              + Figures.count(mostQueued, "solve")
              + ". Wait for some to end, or cancel them.");
    return state.scratch;
  }

  @Override
  public String submit(Submission submission, @Nullable String key)
      throws IOException, InterruptedException {
    byte[] seed =
        Objects.requireNonNullElseGet(key, () -> UUID.randomUUID().toString()).getBytes(UTF_8);
    String id = UUID.nameUUIDFromBytes(seed).toString().replace("-", "").substring(0, 2 * ID_BYTES);
    SolveFolder draft = state.draft();
    try {
      StoredRequest request = checked(draft.receive(submission), draft);
      draft.save(request);
      accept(draft, request, id);
      return id;
    } finally {
      StateFolder.remove(draft.path());
    }
  }

  private StoredRequest checked(StoredRequest request, SolveFolder draft)
      throws InterruptedException {
    readers.acquire();
    try {
      return request.named(
          dispatcher.read(() -> request.open(draft.path(), premises.plugins()).solve().name()));
    } finally {
      readers.release();
    }
  }

  private synchronized void accept(SolveFolder draft, StoredRequest request, String id)
      throws IOException {
    if (solves.containsKey(id)) return;
    SolveFolder folder = state.accept(draft, id);
    QueuedSolve solve = new QueuedSolve(folder, queued(folder, request), dispatcher::onCancel);
    solves.put(id, solve);
    LOG.info("Solve {} is accepted", id);
    dispatcher.add(List.of(solve), true);
  }

  @Override
  public synchronized void delete(String id) throws IOException {
    QueuedSolve solve = solves.get(id);
    if (solve == null) return;
    if (!solve.hasEnded())
      throw new Refusal(
          HttpStatus.CONFLICT_409, "Solve " + id + " has not ended. Cancel it first.");
    state.delete(solve.folder);
    solves.remove(id);
  }
}
