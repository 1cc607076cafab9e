package org.wolfepack.tree;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.wolfepack.master.LastMaster;
import org.wolfepack.master.Relaxation;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.NodeOutcome;

/** What a problem does at each step of the {@link NodeLoop}, for one node. */
public record NodeSteps(
    Proving proof,
    Converging pricing,
    SideWork sideWork,
    Primal primal,
    Reducing reductions,
    Separating cutting,
    Splitting branching) {
  /** How far column generation has to go. */
  public enum Accuracy {
    /** Far enough to separate cuts. It proves a bound only if one could prune or reduce. */
    ROUGH,
    /** Until a bound is proved, to within a small share of the gap. */
    BOUNDED,
    /** Until no column has a negative reduced cost. */
    FULL
  }

  /** What is proved of the node. */
  public interface Proving {
    NodeBound nodeBound();

    /** The outcome of a node whose bound has closed it. */
    default NodeOutcome closed() {
      return NodeOutcome.closed(nodeBound().value());
    }
  }

  /** Column generation. It tells the node's bound whatever it proves. */
  public interface Converging {
    Relaxation converge(Accuracy accuracy, BooleanSupplier interrupts);

    LastMaster lastMaster();
  }

  /** What goes on beside the node, such as jobs that it does not wait for. */
  public interface SideWork {
    /** Runs before each solve of the master. */
    void takeTurn();

    /** Whether it has found something that makes the present column generation needless. */
    default boolean hasNews() {
      return false;
    }

    /** Applies what it has found, and returns whether that changed how the node is priced. */
    default boolean applyNews() {
      return false;
    }

    /** The nodes that take this one's place, if a rival search of it has clearly won. */
    default Optional<NodeOutcome> takeOver() {
      return Optional.empty();
    }
  }

  /** Searches for solutions, which go to the incumbent. */
  public interface Primal {
    void searchFrom(Relaxation solved);

    /** The last chance to close the node with a better solution. */
    void searchBeforeBranching(Relaxation solved);
  }

  /** Discards what no wanted solution has. Only a proved bound may do that. */
  public interface Reducing {
    Reducing NONE = (solved, lastChance) -> false;

    /**
     * Returns whether the master has to be solved again. The {@code lastChance} is just before a
     * branch.
     */
    boolean reduce(Relaxation solved, boolean lastChance);
  }

  /** Rounds of cuts. */
  public interface Separating {
    /** Adds a round; false if there is none that pays. */
    boolean cut(Relaxation solved);

    /**
     * The node is about to branch, so dear cuts should stop, unless a reduction makes them cheap
     * again.
     */
    default void finish() {}
  }

  /** Makes the node's children. */
  public interface Splitting {
    /** The outcome, if the node has to be split before any other step can help. */
    default Optional<NodeOutcome> splitAtOnce(Relaxation solved) {
      return Optional.empty();
    }

    /** Whether to branch without waiting for a better bound. */
    boolean isEarly(Relaxation solved);

    /** It may find that no child is needed. */
    NodeOutcome split(Relaxation solved);
  }
}
