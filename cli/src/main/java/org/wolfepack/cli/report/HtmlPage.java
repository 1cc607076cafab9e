package org.wolfepack.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.wolfepack.cli.plot.Markup;

/** The frame of a report. It has no script and loads nothing, so it can be mailed or archived. */
public final class HtmlPage {
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  private HtmlPage() {}

  /** A page that is ready for its first heading. */
  public static Markup begin(String title) {
    Markup page = new Markup();
    page.trusted("<!DOCTYPE html>\n").open("html").set("lang", "en").open("head");
    page.empty("meta").set("charset", "utf-8");
    page.empty("meta").set("http-equiv", "Content-Security-Policy").set("content", POLICY);
    page.empty("meta")
        .set("name", "viewport")
        .set("content", "width=device-width, initial-scale=1");
    page.element("title", title + " · Wolfepack");
    try (InputStream style =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      page.open("style").trusted(new String(style.readAllBytes(), UTF_8)).close().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page.open("body").open("main");
  }
}
