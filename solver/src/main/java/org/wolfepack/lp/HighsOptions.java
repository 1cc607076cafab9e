package org.wolfepack.lp;

import java.util.List;

/** Every HiGHS option that is not left at its default, as "name=value". */
final class HighsOptions {
  /** HiGHS keeps a scheduler per calling thread; with one thread it starts none of its own. */
  static final List<String> COMMON = List.of("output_flag=false", "threads=1", "presolve=off");

  static final List<String> SIMPLEX =
      List.of(
          "solver=simplex",
          // 0 off, 2 equilibration. Coefficients are small whole numbers already.
          "simplex_scale_strategy=0",
          // -1 choose, 0 Dantzig, 1 Devex, 2 steepest edge, whose weights a new basis must rebuild.
          "simplex_dual_edge_weight_strategy=1",
          "simplex_primal_edge_weight_strategy=-1",
          // 0 switches a perturbation off.
          "dual_simplex_cost_perturbation_multiplier=1",
          "primal_simplex_bound_perturbation_multiplier=1");

  /** For the last attempt after numerical trouble; {@link #SIMPLEX} must undo each of these. */
  static final List<String> CAREFUL =
      List.of("simplex_scale_strategy=2", "simplex_dual_edge_weight_strategy=2");

  static final List<String> INTEGER =
      List.of(
          "mip_rel_gap=0",
          "mip_abs_gap=0",
          // These cannot be interrupted, and a search under a cutoff gains little from them.
          "mip_detect_symmetry=false",
          "mip_heuristic_run_rins=false",
          "mip_heuristic_run_rens=false",
          "mip_heuristic_run_root_reduced_cost=false",
          "mip_heuristic_run_feasibility_jump=false");

  private HighsOptions() {}
}
