package org.wolfepack.coordinator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Ending;
import org.wolfepack.coordinator.request.SolveResult.Status;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.coordinator.request.WorkerTime;
import org.wolfepack.coordinator.scheduling.JobScheduler;
import org.wolfepack.coordinator.scheduling.Ledger;
import org.wolfepack.coordinator.scheduling.NodeScheduler;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.search.Statistics;

/**
 * Puts a coordinator's books together into what its users see. It is for the coordinator's thread.
 */
record ResultBooks(
    SolveRequest request,
    SearchTree tree,
    Roster roster,
    Ledger ledger,
    NodeScheduler nodes,
    JobScheduler jobs,
    Statistics statistics,
    BoundHistory history,
    boolean resumed) {
  /** Of a search that goes on, and has run for so many seconds. */
  SolveView soFar(SolveProgress now, double searched) {
    return new SolveView(
        result(now, searched, false, Ending.NOT_YET, null), tasks(), tree.outline());
  }

  SolveView atEnd(SolveProgress last, double searched, Ending ending, @Nullable String failure) {
    // A failure may be the very sign that a bound is wrong, so it never yields a proof.
    boolean proved = failure == null && tree.boundOfRest() == Double.POSITIVE_INFINITY;
    return new SolveView(result(last, searched, proved, ending, failure), Map.of(), tree.outline());
  }

  private Map<String, List<String>> tasks() {
    Map<String, List<String>> tasks = new HashMap<>();
    for (Member member : roster.present())
      tasks.put(member.name, new ArrayList<>(Collections.nCopies(member.nodes, "node")));
    jobs.forEachPart(
        (member, kind) -> tasks.computeIfAbsent(member.name, name -> new ArrayList<>()).add(kind));
    return tasks;
  }

  private SolveResult result(
      SolveProgress last,
      double searched,
      boolean proved,
      Ending ending,
      @Nullable String failure) {
    boolean relaxed = proved && !Objects.equals(tree.best(), tree.answer());
    List<Member> everyone = roster.everyone();
    WorkerTime time = everyone.stream().map(Member::time).reduce(WorkerTime.NONE, WorkerTime::plus);
    double messageSeconds = everyone.stream().mapToDouble(Member::messageSeconds).sum();
    return new SolveResult(
        relaxed ? Status.RELAXATION : status(proved),
        proved ? Ending.PROOF : ending,
        failure,
        relaxed ? null : tree.answer(),
        last.lowerBound(),
        Math.min(tree.rootBound(), tree.boundOfUnwanted()),
        tree.solved(),
        last.seconds(),
        new SearchTime(searched, null),
        resumed,
        everyone.stream().map(member -> member.summary(searched)).toList(),
        statistics,
        history.points(),
        relaxed ? tree.best() : null,
        time,
        ledger.close(time, messageSeconds, last.lowerBound()),
        nodes.criticalPath(),
        List.of());
  }

  private Status status(boolean proved) {
    if (tree.answer() != null) return proved ? Status.OPTIMAL : Status.FEASIBLE;
    if (!proved) return Status.UNKNOWN;
    return request.upperBound() < Double.POSITIVE_INFINITY ? Status.ABOVE_BOUND : Status.INFEASIBLE;
  }
}
