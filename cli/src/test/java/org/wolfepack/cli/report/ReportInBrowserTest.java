package org.wolfepack.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Chromium;

/** Runs when the property {@code wolfepack.chromium} names the browser's program. */
@EnabledIfSystemProperty(named = "wolfepack.chromium", matches = ".+")
class ReportInBrowserTest {
  private static Chromium browser;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  static void start() throws Exception {
    browser = new Chromium();
    browser.connect();
  }

  @AfterAll
  static void stop() {
    if (browser != null) browser.close();
  }

  private Path open(String html) throws Exception {
    Path page = Files.writeString(folder.resolve("report.html"), html);
    browser.open(page.toUri());
    return page;
  }

  private static String texts(String selector) throws Exception {
    return browser.evaluate(
        "[...document.querySelectorAll('" + selector + "')].map(e => e.textContent).join('|')");
  }

  @Test
  void theReportShowsNamesAsTextWithNoErrorAndNoRequest() throws Exception {
    Path page = open(SampleReport.optimal());
    assertThat(texts("#routes bdi")).isEqualTo(String.join("|", SampleReport.NAMES.subList(1, 4)));
    assertThat(texts(".labels text")).contains("<script>");
    assertThat(texts("#workers td:first-child")).isEqualTo("local|<b>far</b>");
    assertThat(texts("#phases td:first-child")).isEqualTo("pricing");
    assertThat(browser.evaluate("document.querySelectorAll('script, img').length")).isEqualTo("0");
    String drawn =
        "[...document.querySelectorAll('.tour, path.upper, path.lower, .busy')]"
            + ".filter(e => e.getBBox().height > 10).length";
    assertThat(browser.evaluate(drawn)).as("two routes, two bounds, two workers").isEqualTo("6");
    assertThat(browser.complaints).isEmpty();
    assertThat(browser.requests).containsExactly(page.toUri().toString());
  }

  @Test
  void zoomingEnlargesTheMapAboutItsMiddleButNotItsMarks() throws Exception {
    open(SampleReport.optimal());
    String sizes =
        "[...document.querySelectorAll('.sheet, .depot')].map(e => Math.round(e.getBoundingClientRect().width)).join()";
    String[] before = browser.evaluate(sizes).split(",", -1);
    browser.evaluate("zoom4.click(); new Promise(done => setTimeout(done, 200))");
    String[] after = browser.evaluate(sizes).split(",", -1);
    assertThat(Double.parseDouble(after[0]) / Double.parseDouble(before[0])).isBetween(3.8, 4.1);
    assertThat(Double.parseDouble(after[1]) / Double.parseDouble(before[1])).isBetween(0.8, 1.2);
    assertThat(
            browser.evaluate(
                "(w => Math.round(w.scrollLeft / w.clientWidth * 2))(document.querySelector('.window'))"))
        .isEqualTo("3");
  }

  @Test
  void theBrowserWouldNoticeAnErrorOrARequest() throws Exception {
    open("<img src=missing.png><svg><path d=\"M NaN\"/></svg>");
    assertThat(browser.requests).anyMatch(url -> url.endsWith("missing.png"));
    assertThat(browser.complaints).anyMatch(text -> text.contains("NaN"));
  }
}
