package org.wolfepack.branching;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.wolfepack.formulation.BranchRow;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.formulation.FixedCount;
import org.wolfepack.formulation.FlowBound;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.formulation.PenaltyCount;
import org.wolfepack.formulation.TypeBound;
import org.wolfepack.formulation.VisitBound;
import org.wolfepack.master.Constraint;

/** Something that is a whole number in every solution, and so can be branched on. */
public sealed interface Quantity {
  /** The row that keeps it between two limits. */
  Constraint between(double lower, double upper);

  /** The number of routes, of an instance with so many customers. */
  record Routes(int customers) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new EntryBound(IntStream.rangeClosed(1, customers).toArray(), lower, upper);
    }
  }

  /** How often an arc is driven or, with symmetric costs, an edge. */
  record Arc(int from, int to) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new EdgeBound(from, to, lower, upper);
    }
  }

  /** How often routes enter a set of customers. */
  record Entries(BitSet customers) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new EntryBound(customers.stream().toArray(), lower, upper);
    }
  }

  /** The legs that join two sets of vertices. */
  record Flow(BitSet one, BitSet other) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new FlowBound(one.stream().toArray(), other.stream().toArray(), lower, upper);
    }
  }

  /** The legs whose travel costs at least {@code threshold}. */
  record Legs(double threshold) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new LegCount(threshold, lower, upper);
    }
  }

  /** The routes of the vehicle types that have one fixed cost. */
  record Paying(BitSet types, double fixedCost) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new FixedCount(types, fixedCost, lower, upper);
    }
  }

  /** The customers who are served, of an instance with so many. */
  record Stops(int customers) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return VisitBound.onStops(customers, lower, upper);
    }
  }

  /** The customers with one penalty who are served. */
  record Spared(double penalty) implements Quantity {
    @Override
    public BranchRow between(double lower, double upper) {
      return new PenaltyCount(penalty, lower, upper);
    }
  }

  /** The routes of some vehicle types, or with a customer as {@code vertex}, their visits to it. */
  record Served(BitSet types, int vertex) implements Quantity {
    @Override
    public Constraint between(double lower, double upper) {
      return new TypeBound(types, vertex, lower, upper);
    }
  }
}
