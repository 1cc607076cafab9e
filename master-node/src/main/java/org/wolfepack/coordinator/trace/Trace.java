package org.wolfepack.coordinator.trace;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.TaskTimes;

/** Where the coordinator records every task. Times are seconds from the start of the search. */
public interface Trace {
  Trace NONE = new Trace() {};

  /**
   * A task from its order to its answer, by the coordinator's clock.
   *
   * @param effort null if the worker never answered
   */
  record Span(
      String kind,
      long task,
      int worker,
      double start,
      double end,
      String outcome,
      @Nullable TaskTimes effort,
      int answerBytes) {}

  static String outcome(Answer answer) {
    if (answer instanceof Answer.Failed) return "failed";
    return answer instanceof Answer.Abandoned ? "abandoned" : "done";
  }

  default void worker(int id, String name, int threads) {}

  default void task(Span span, Map<String, Number> details) {}

  default void end(SearchTime time) {}
}
