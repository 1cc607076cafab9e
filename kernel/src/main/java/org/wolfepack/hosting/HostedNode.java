package org.wolfepack.hosting;

import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.search.Subproblem;

/**
 * An open node of a plug-in's problem.
 *
 * @param decisions from the root down. Those that are rows are in the master too.
 */
record HostedNode(double bound, MasterState master, List<Decision> decisions)
    implements Subproblem {
  @Override
  public int depth() {
    return decisions.size();
  }

  @Override
  public long bytes() {
    return master.bytes() + 8L * decisions.size();
  }

  @Override
  public List<String> limits(SearchProblem problem) {
    return ((HostedProblem) problem)
        .ask("decision", () -> decisions.stream().map(Object::toString).toList());
  }

  List<Restriction> restrictions() {
    return decisions.stream()
        .filter(Restriction.class::isInstance)
        .map(Restriction.class::cast)
        .toList();
  }

  HostedNode child(HostedProblem problem, Decision decision) {
    Constraint row = HostedSplit.row(problem, decision);
    return new HostedNode(
        bound,
        decision instanceof ExtraRow ? master.with(row) : master,
        Stream.concat(decisions.stream(), Stream.of(decision)).toList());
  }
}
