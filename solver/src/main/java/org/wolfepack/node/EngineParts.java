package org.wolfepack.node;

import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.Statistics;
import org.wolfepack.tree.DiveBudget;
import org.wolfepack.tree.PseudoCosts;

/** What all the nodes that one process solves have in common. Each part is thread-safe. */
record EngineParts(
    RouteIncumbent incumbent,
    Statistics statistics,
    PrimalHeuristics heuristics,
    BeamHeuristic beam,
    DiveBudget dives,
    PseudoCosts pseudoCosts,
    DurationSeparator durations,
    CustomerClusters clusters,
    EdgeRace race,
    ProofLog log) {}
