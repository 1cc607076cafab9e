package org.wolfepack.cli.experiment;

import org.wolfepack.problem.Figures;

/**
 * A variant on a number of machines: one of the things that an experiment compares.
 *
 * @param variant its name, which may be empty
 * @param machines 0 if their number was left open
 */
public record Setup(String variant, String options, int machines) {
  String label() {
    if (machines == 0) return variantLabel();
    return (variant.isEmpty() ? "" : variant + ", ") + Figures.count(machines, "machine");
  }

  String variantLabel() {
    return variant.isEmpty() ? "all runs" : variant;
  }
}
