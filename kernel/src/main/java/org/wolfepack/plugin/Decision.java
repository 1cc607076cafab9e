package org.wolfepack.plugin;

import java.io.Serializable;

/** One side of a {@link Branch}. It is a record, as {@link Model} explains. */
public sealed interface Decision extends Serializable permits Restriction, ExtraRow {}
