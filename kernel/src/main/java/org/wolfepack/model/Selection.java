package org.wolfepack.model;

import java.util.List;
import org.wolfepack.plugin.Column;

/** The columns of a solution, each as often as it is used, and their verified cost. */
public record Selection(List<Column> columns, double cost) {}
