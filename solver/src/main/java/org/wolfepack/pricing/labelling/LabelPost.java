package org.wolfepack.pricing.labelling;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.parallel.Clock;

/**
 * Passes new labels between the parts of a job. Each vertex's list is added to by its owner alone.
 */
public final class LabelPost {
  private static final double NANOS_PER_WORD = 1;

  /** A list in a message starts with its number of labels and of vertices, and its least load. */
  private static final int LIST_HEADER = 3;

  /** A vertex's labels come after the vertex and their number, and the number before them. */
  private static final int VERTEX_HEADER = 2;

  /** What one round had of one list, over all parts. */
  public record Passed(long count, long lightest) {}

  private final LockStep lockStep;
  private final List<Labels[]> lists;

  /** By list and vertex, how many of its labels have been sent or received. */
  private final int[][] passed;

  /** For lists of labels by vertex, which are the same in every part just now. */
  public LabelPost(LockStep lockStep, List<Labels[]> lists) {
    this.lockStep = lockStep;
    this.lists = lists;
    passed =
        lists.stream()
            .map(list -> Arrays.stream(list).mapToInt(labels -> labels.size).toArray())
            .toArray(int[][]::new);
  }

  /** Sends the labels that this part has made since it last did. */
  public void send() {
    int length = 0;
    for (int list = 0; list < passed.length; list++) {
      length += LIST_HEADER;
      for (int vertex = 0; vertex < passed[list].length; vertex++) {
        Labels labels = lists.get(list)[vertex];
        if (labels.size > passed[list][vertex])
          length += VERTEX_HEADER + (labels.size - passed[list][vertex]) * labels.stride;
      }
    }
    LongBuffer message = LongBuffer.allocate(length);
    for (int list = 0; list < passed.length; list++) write(lists.get(list), passed[list], message);
    lockStep.rounds().send(part -> message.array());
  }

  private static void write(Labels[] byVertex, int[] known, LongBuffer message) {
    int header = message.position();
    message.position(header + LIST_HEADER);
    long count = 0;
    long vertices = 0;
    long lightest = Long.MAX_VALUE;
    for (int vertex = 0; vertex < known.length; vertex++) {
      Labels labels = byVertex[vertex];
      int fresh = labels.size - known[vertex];
      if (fresh == 0) continue;
      message.put(Labels.link(vertex, fresh)).put(known[vertex]);
      message.put(labels.data, known[vertex] * labels.stride, fresh * labels.stride);
      for (; known[vertex] < labels.size; known[vertex]++)
        lightest = Math.min(lightest, labels.data[known[vertex] * labels.stride + Labels.LOAD]);
      count += fresh;
      vertices++;
    }
    message.put(header, count).put(header + 1, vertices).put(header + 2, lightest);
  }

  /**
   * Appends the other parts' labels of the earliest unread round. Every part returns the same, by
   * list.
   */
  public Passed[] receive() {
    Passed[] round = new Passed[passed.length];
    Arrays.fill(round, new Passed(0, Long.MAX_VALUE));
    List<long[]> all = lockStep.rounds().receive();
    for (int part = 0; part < all.size(); part++) {
      long[] given = all.get(part);
      for (int list = 0, at = 0; list < round.length; list++) {
        round[list] =
            new Passed(
                round[list].count + given[at], Math.min(round[list].lightest, given[at + 2]));
        long vertices = given[at + 1];
        for (at += LIST_HEADER; vertices > 0; vertices--) {
          if (part != lockStep.part()) append(given, at, list);
          at += VERTEX_HEADER + (int) given[at] * lists.get(list)[0].stride;
        }
      }
    }
    return round;
  }

  private void append(long[] given, int at, int list) {
    int vertex = Labels.vertex(given[at]);
    int count = (int) given[at];
    Labels labels = lists.get(list)[vertex];
    // Labels name their parents by position, so every part must have the same lists.
    if (labels.size != given[at + 1])
      throw new IllegalStateException("the parts of a labelling differ");
    labels.append(given, at + VERTEX_HEADER, count);
    passed[list][vertex] = labels.size;
    Clock.count(NANOS_PER_WORD * count * labels.stride);
  }
}
