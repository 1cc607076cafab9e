package org.wolfepack.cli.report;

import java.util.List;
import org.wolfepack.cli.plot.Markup;

/** An HTML table being written. A heading that starts with # is over a column of numbers. */
public final class Table {
  private final Markup page;
  private final List<String> headings;
  private int column;

  public Table(Markup page, String id, String... headings) {
    this.page = page;
    this.headings = List.of(headings);
    page.open("div").as("scroll").open("table").set("id", id).open("thead").open("tr");
    for (String heading : headings) page.element("th", heading.replace("#", "")).as(kind(heading));
    page.close().close().open("tbody");
  }

  public void cells(String... texts) {
    for (String text : texts) cell(() -> page.text(text));
  }

  /** The next cell, whose content the caller writes to the page. */
  public void cell(Runnable content) {
    if (column == 0) page.open("tr");
    page.open("td").as(kind(headings.get(column)));
    content.run();
    page.close();
    column = (column + 1) % headings.size();
    if (column == 0) page.close();
  }

  public void close() {
    page.close().close().close();
  }

  private static String kind(String heading) {
    return heading.startsWith("#") ? "number" : "words";
  }
}
