package org.wolfepack.coordinator.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.coordinator.store.OpenNode;
import org.wolfepack.coordinator.store.OpenNodes;
import org.wolfepack.coordinator.store.SearchState;
import org.wolfepack.coordinator.trace.Chronicle;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.SearchListener;
import org.wolfepack.search.Cutoff;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/**
 * The proof so far: every wanted solution is the incumbent or lies in a node that is open or
 * claimed. A claimed node leaves only when its children are in, so that holds at every step.
 */
public final class SearchTree implements AutoCloseable {
  /** A node that was taken from the queue and is not yet solved. */
  public static final class Claim {
    private OpenNode node;
    private double bound;

    /** Changes with each snapshot, so that a checkpoint knows what it has already written. */
    private long savedAs;

    private Claim(OpenNode node) {
      this.node = node;
      bound = node.bound();
      savedAs = node.id();
    }

    public OpenNode node() {
      return node;
    }
  }

  /** More than these cannot be told apart on a page. */
  private static final int OUTLINED_NODES = 1000;

  private final TreeOutline outline = new TreeOutline(OUTLINED_NODES);
  private final Incumbent incumbent;
  private final SearchListener listener;
  private final OpenNodes open;
  private final Set<Claim> claims = new LinkedHashSet<>();
  private long nextId = OpenNode.ROOT + 1;
  private long lastSnapshot = OpenNode.NO_PARENT;
  private @Nullable ProofJournal journal;
  private Chronicle chronicle = Chronicle.none();
  private long solved;
  private boolean restored;
  private double rootBound;
  private double leastDiscarded = Double.POSITIVE_INFINITY;

  public SearchTree(SolveRequest request, OpenNodes open) {
    SearchProblem problem = request.problem();
    listener = request.plugins().listener();
    incumbent =
        new Incumbent(
            problem.costs(),
            request.method().admission(problem),
            request.upperBound(),
            solution -> {});
    rootBound = problem.costs().least();
    this.open = open;
  }

  /** Before the search starts. */
  public void recordIn(ProofJournal steps) {
    journal = steps;
  }

  /** Before it has any node. */
  public void tell(Chronicle files) {
    chronicle = files;
    chronicle.beginTree();
  }

  public void record(ProofRecord step) {
    if (journal != null) journal.add(step);
  }

  /** For any thread: a checkpoint may name only regions whose steps are on disk. */
  void syncProof() throws IOException {
    if (journal != null) journal.sync();
  }

  public Cutoff cutoff() {
    return incumbent.cutoff();
  }

  public void plant(Subproblem root) {
    raiseRootBound(root.bound());
    add(new OpenNode(OpenNode.ROOT, OpenNode.NO_PARENT, root.bound(), root));
  }

  /** Takes over a saved search, and returns whether there was one. */
  public boolean restore(CheckpointFile file, Supplier<Subproblem> root) {
    SearchState state =
        file.read(
            (node, bound) ->
                add(
                    new OpenNode(
                        node.depth() == 0 ? OpenNode.ROOT : nextId++,
                        OpenNode.NO_PARENT,
                        bound,
                        node)));
    if (state == null) return false;
    restored = true;
    if (state.restarted()) {
      if (journal != null) journal.clear();
      open.dropWhile(bound -> true);
      chronicle.nodes().prune(bound -> true);
      chronicle.beginTree();
      add(new OpenNode(OpenNode.ROOT, OpenNode.NO_PARENT, state.rootBound(), root.get()));
    }
    solved = state.nodes();
    rootBound = state.rootBound();
    leastDiscarded = state.leastDiscarded();
    Selection best = state.best();
    if (best != null) offer(best.columns());
    return true;
  }

  public boolean isRestored() {
    return restored;
  }

  /** On the caller's thread, while the search stands still. */
  public void save(CheckpointFile file) throws IOException {
    try (OpenNodes.Frozen nodes = freeze()) {
      syncProof();
      file.write(state(), nodes);
    }
  }

  /** Keeps a solution if it verifies and is the best so far. */
  public boolean offer(List<Column> candidate) {
    if (!incumbent.offer(candidate)) return false;
    Selection best = Objects.requireNonNull(incumbent.best());
    listener.onSolution(best.columns(), best.cost());
    open.dropWhile(incumbent::prunes);
    chronicle.nodes().prune(incumbent::prunes);
    return true;
  }

  public boolean hasOpen() {
    return open.size() > 0;
  }

  public Claim claim() {
    Claim claim = new Claim(open.take());
    claims.add(claim);
    mark(claim.node.id(), claim.bound, OutlinedNode.Fate.RUNNING);
    return claim;
  }

  public void raise(Claim claim, double bound) {
    if (bound > claim.bound) claim.bound = bound;
    mark(claim.node.id(), claim.bound, OutlinedNode.Fate.RUNNING);
    if (claim.node.id() == OpenNode.ROOT) raiseRootBound(bound);
  }

  /** Replaces a claimed node by a later state of it, from which a new try would start. */
  public void advance(Claim claim, Subproblem snapshot) {
    raise(claim, snapshot.bound());
    claim.node = new OpenNode(claim.node.id(), claim.node.parent(), claim.bound, snapshot);
    claim.savedAs = --lastSnapshot;
  }

  /**
   * Takes the outcome of a claimed node, and then those of any nodes that were solved below it,
   * depth first. Returns the node of each.
   */
  public List<OpenNode> resolve(Claim claim, List<NodeOutcome> outcomes) {
    raise(claim, outcomes.get(0).bound());
    List<OpenNode> left =
        new ArrayList<>(
            List.of(
                new OpenNode(
                    claim.node.id(), claim.node.parent(), claim.bound, claim.node.subproblem())));
    List<OpenNode> done = new ArrayList<>();
    for (NodeOutcome outcome : outcomes) {
      done.add(left.get(0));
      left.addAll(0, branch(left.remove(0), outcome));
    }
    left.forEach(this::keepOpen);
    claims.remove(claim);
    return done;
  }

  /** Returns the children, which are not yet open. */
  private List<OpenNode> branch(OpenNode node, NodeOutcome outcome) {
    double bound = outcome.bound() > node.bound() ? outcome.bound() : node.bound();
    if (outcome.master() != null) chronicle.rootSolved(outcome.master());
    List<OpenNode> children = new ArrayList<>();
    for (Subproblem part : outcome.children()) {
      OpenNode child =
          new OpenNode(nextId++, node.id(), part.bound() > bound ? part.bound() : bound, part);
      announce(child, node.subproblem());
      children.add(child);
    }
    solved++;
    mark(
        node.id(),
        bound,
        children.isEmpty() ? OutlinedNode.Fate.CLOSED : OutlinedNode.Fate.BRANCHED);
    listener.onNode(node.subproblem().depth(), bound, children.size());
    return children;
  }

  /** Drops a claim that needs no more solving, and returns whether it did. */
  public boolean dropIfPruned(Claim claim) {
    if (!incumbent.prunes(claim.bound)) return false;
    mark(claim.node.id(), claim.bound, OutlinedNode.Fate.PRUNED);
    return claims.remove(claim);
  }

  public List<OutlinedNode> outline() {
    return outline.nodes(incumbent::prunes);
  }

  public long solved() {
    return solved;
  }

  public long unsolved() {
    return open.size() + claims.size();
  }

  public @Nullable Selection best() {
    return incumbent.best();
  }

  /** The best that is a solution of the instance, and not only of a relaxation. */
  public @Nullable Selection answer() {
    return incumbent.answer();
  }

  /** Infinite if there is no solution. */
  public double cost() {
    Selection best = incumbent.best();
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  /** Nothing more is known of the solutions that were not looked for. */
  public double boundOfUnwanted() {
    return Math.min(leastDiscarded, incumbent.boundOfUnwanted());
  }

  public double rootBound() {
    return rootBound;
  }

  /** The least cost of a wanted solution other than the incumbent; infinite if there is none. */
  public double boundOfRest() {
    double least = open.leastBound();
    for (Claim claim : claims) least = Math.min(least, claim.bound);
    return incumbent.prunes(least) ? Double.POSITIVE_INFINITY : cutoff().roundUp(least);
  }

  SearchState state() {
    return new SearchState(solved, rootBound, leastDiscarded, incumbent.best(), false);
  }

  OpenNodes.Frozen freeze() {
    return open.freeze(
        claims.stream()
            .map(
                claim ->
                    new OpenNode(
                        claim.savedAs, claim.node.parent(), claim.bound, claim.node.subproblem()))
            .toList());
  }

  @Override
  public void close() {
    open.close();
  }

  private void add(OpenNode node) {
    announce(node, null);
    keepOpen(node);
  }

  private void announce(OpenNode node, @Nullable Subproblem parent) {
    outline.add(node);
    chronicle.nodes().add(node, parent);
  }

  private void keepOpen(OpenNode node) {
    if (incumbent.prunes(node.bound())) mark(node.id(), node.bound(), OutlinedNode.Fate.PRUNED);
    else open.add(node);
  }

  private void mark(long id, double bound, OutlinedNode.Fate fate) {
    outline.mark(id, bound, fate);
    chronicle.nodes().mark(id, bound, fate);
  }

  private void raiseRootBound(double bound) {
    if (Double.isFinite(bound)) rootBound = Math.max(rootBound, bound);
  }
}
