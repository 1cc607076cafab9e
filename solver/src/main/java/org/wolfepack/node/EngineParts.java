package org.wolfepack.node;

import org.wolfepack.branching.PseudoCosts;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Statistics;

/** What all the nodes that one process solves have in common. Each part is thread-safe. */
record EngineParts(
    Incumbent incumbent,
    Statistics statistics,
    PrimalHeuristics heuristics,
    BeamHeuristic beam,
    DiveBudget dives,
    PseudoCosts pseudoCosts,
    DurationSeparator durations,
    CustomerClusters clusters,
    EdgeRace race,
    ProofLog log) {}
