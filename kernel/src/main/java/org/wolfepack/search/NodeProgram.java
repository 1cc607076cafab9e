package org.wolfepack.search;

import java.io.IOException;
import java.io.Writer;
import org.wolfepack.model.SearchProblem;

/** A linear program that a node has solved, as a record that can cross the wire. */
public interface NodeProgram {
  /**
   * Writes it in free MPS, after any comments of the caller's.
   *
   * @param constant is added to its objective
   */
  void writeMps(SearchProblem problem, double constant, Writer out) throws IOException;
}
