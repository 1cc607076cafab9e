package org.wolfepack.lp;

import static org.wolfepack.lp.HighsOption.flag;
import static org.wolfepack.lp.HighsOption.real;
import static org.wolfepack.lp.HighsOption.whole;
import static org.wolfepack.lp.HighsOption.word;

import java.util.List;

/** Every HiGHS option that is not left at its default. */
final class HighsOptions {
  /** HiGHS keeps a scheduler per calling thread; with one thread it starts none of its own. */
  static final List<HighsOption> COMMON =
      List.of(flag("output_flag", false), whole("threads", 1), word("presolve", "off"));

  static final List<HighsOption> SIMPLEX =
      List.of(
          word("solver", "simplex"),
          // 0 off, 2 equilibration. Coefficients are small whole numbers already.
          whole("simplex_scale_strategy", 0),
          // -1 choose, 0 Dantzig, 1 Devex, 2 steepest edge, whose weights a new basis must rebuild.
          whole("simplex_dual_edge_weight_strategy", 1),
          whole("simplex_primal_edge_weight_strategy", -1),
          // 0 switches a perturbation off.
          real("dual_simplex_cost_perturbation_multiplier", 1),
          real("primal_simplex_bound_perturbation_multiplier", 1));

  /** For the last attempt after numerical trouble; {@link #SIMPLEX} must undo each of these. */
  static final List<HighsOption> CAREFUL =
      List.of(whole("simplex_scale_strategy", 2), whole("simplex_dual_edge_weight_strategy", 2));

  static final List<HighsOption> INTEGER =
      List.of(
          real("mip_rel_gap", 0),
          real("mip_abs_gap", 0),
          // These cannot be interrupted, and a search under a cutoff gains little from them.
          flag("mip_detect_symmetry", false),
          flag("mip_heuristic_run_rins", false),
          flag("mip_heuristic_run_rens", false),
          flag("mip_heuristic_run_root_reduced_cost", false),
          flag("mip_heuristic_run_feasibility_jump", false));

  private HighsOptions() {}
}
