package org.wolfepack.io.time;

import org.wolfepack.io.text.Token;

/** When a site or a vehicle is available. */
public class OpenHours {
  public double ready;
  public double due = Double.POSITIVE_INFINITY;

  /** Refuses hours that end before they start, blaming the cells that gave them. */
  public void requireOrder(Token opens, Token closes, String what) {
    if (ready <= due) return;
    String hint =
        Stamp.isClock(closes)
            ? " Write a time in the afternoon like 17:00, and one on the next day like 25:30."
            : "";
    throw closes.refuse(
        "%s ends at %s, before it starts at %s.%s", what, closes.text(), opens.text(), hint);
  }
}
