package org.wolfepack.io.plan;

import org.wolfepack.problem.Notation;

/** A time of day, which a workbook and a CSV file show in their own ways. */
record TimeOfDay(double time, Notation notation) {}
