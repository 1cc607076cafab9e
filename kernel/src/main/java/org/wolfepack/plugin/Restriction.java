package org.wolfepack.plugin;

/** A decision that rules columns out. The master drops them, and the pricer must not make them. */
public non-sealed interface Restriction extends Decision {
  boolean allows(Column column);
}
