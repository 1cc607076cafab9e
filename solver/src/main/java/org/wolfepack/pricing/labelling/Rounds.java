package org.wolfepack.pricing.labelling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wolfepack.parallel.Exchange;

/**
 * The messages of a divided job. In each round every part sends to every other, and a part may send
 * its next round before it reads the last. One that gives up says so in place of a round.
 */
public final class Rounds {
  static final long[] NOTHING = {};
  private static final long[] GAVE_UP = {-1};

  private final Exchange exchange;

  /** What this part has given itself in the rounds that it has not read. */
  private final Queue<long[]> own = new ArrayDeque<>();

  private final BitSet gaveUp = new BitSet();

  Rounds(Exchange exchange) {
    this.exchange = exchange;
  }

  /** No message may be the single value -1. */
  void send(IntFunction<long[]> forPart) {
    // All are made first, so that a lack of memory leaves no part a round ahead of another.
    List<long[]> messages = IntStream.range(0, exchange.parts()).mapToObj(forPart).toList();
    own.add(messages.get(exchange.part()));
    exchange.sendToOthers(messages::get);
  }

  int unread() {
    return own.size();
  }

  /** The earliest round that is unread, by part. Overflows if a part has given up instead. */
  List<long[]> receive() {
    List<long[]> all = new ArrayList<>();
    for (int from = 0; from < exchange.parts(); from++) {
      all.add(from == exchange.part() ? own.remove() : next(from));
      if (gaveUp.get(from)) throw new Overflow();
    }
    return all;
  }

  /** Sends a round and reads it. */
  public List<long[]> swap(IntFunction<long[]> forPart) {
    send(forPart);
    return receive();
  }

  /** Tells the others, each of which then gives up too if it reads another round. */
  void giveUp() {
    exchange.sendToOthers(to -> GAVE_UP);
  }

  /**
   * Once this part has given up: reads on until all have, so that the next round is the first for
   * all.
   */
  void startAfresh() {
    for (int from = 0; from < exchange.parts(); from++) {
      while (from != exchange.part() && !gaveUp.get(from)) next(from);
    }
    gaveUp.clear();
    own.clear();
  }

  private long[] next(int from) {
    long[] message = exchange.receive(from);
    gaveUp.set(from, Arrays.equals(message, GAVE_UP));
    return message;
  }
}
