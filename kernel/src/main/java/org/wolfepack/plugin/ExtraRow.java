package org.wolfepack.plugin;

/** A cut, or a decision that is a row of the master. The pricer is given its dual. */
public non-sealed interface ExtraRow extends Decision {
  Row sides();

  double coefficient(Column column);
}
