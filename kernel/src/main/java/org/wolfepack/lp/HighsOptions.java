package org.wolfepack.lp;

import java.util.Map;

/** Every HiGHS option that is not left at its default. */
final class HighsOptions {

  static final Map<String, ?> SIMPLEX =
      Map.ofEntries(
          Map.entry("output_flag", false),
          // HiGHS keeps a scheduler per calling thread; with one thread it starts none of its own.
          Map.entry("threads", 1),
          Map.entry("presolve", "off"),
          Map.entry("solver", "simplex"),
          // 0 off, 2 equilibration. Coefficients are small whole numbers already.
          Map.entry("simplex_scale_strategy", 0),
          // -1 choose, 0 Dantzig, 1 Devex, 2 steepest edge, whose weights a new basis must rebuild.
          Map.entry("simplex_dual_edge_weight_strategy", 1),
          Map.entry("simplex_primal_edge_weight_strategy", -1),
          // 0 switches a perturbation off.
          Map.entry("dual_simplex_cost_perturbation_multiplier", 1.0),
          Map.entry("primal_simplex_bound_perturbation_multiplier", 1.0));

  /** For the last attempt after numerical trouble; {@link #SIMPLEX} must undo each of these. */
  static final Map<String, ?> CAREFUL =
      Map.of("simplex_scale_strategy", 2, "simplex_dual_edge_weight_strategy", 2);

  static final Map<String, ?> INTEGER =
      Map.ofEntries(
          Map.entry("solver", "choose"),
          Map.entry("simplex_iteration_limit", Integer.MAX_VALUE),
          Map.entry("mip_rel_gap", 0.0),
          Map.entry("mip_abs_gap", 0.0),
          // These cannot be interrupted, and a search under a cutoff gains little from them.
          Map.entry("mip_detect_symmetry", false),
          Map.entry("mip_heuristic_run_rins", false),
          Map.entry("mip_heuristic_run_rens", false),
          Map.entry("mip_heuristic_run_root_reduced_cost", false),
          Map.entry("mip_heuristic_run_feasibility_jump", false));

  private HighsOptions() {}
}
