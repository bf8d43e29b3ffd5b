package org.crossmul.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.Analysis;
import org.crossmul.reports.report.RunReport;
import org.crossmul.reports.results.Results;
import org.crossmul.reports.results.Timing;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The pages in headless Chromium, opened as files. */
@Tag("slow")
class BrowserTest {
  private static final String REPORT = "report.html";
  private static final String DASHBOARD = "index.html";

  @TempDir static Path site;
  private static ChromeDriver browser;

  @BeforeAll
  static void writePages() throws IOException {
    RunBuilder run = new RunBuilder().commit(1).passes("slow", "fast", "idle").fails("bad");
    run.times("slow", 8, 9e-4)
        .times("slow", 16, 2)
        .times("fast", 8, 1e-6)
        .times("fast", 16, 0.0123456);
    Results results =
        run.lacks("idle", SampleRuns.product(16), Timing.Status.SKIPPED, SampleRuns.HOSTILE)
            .build();
    Files.writeString(
        site.resolve(REPORT), new RunReport(new Analysis(results)).page(Map.of()).toHtml());
    Reports.addToHistory(results, site.resolve("history"));
    Reports.writeDashboard(site.resolve("history"), site);
  }

  @BeforeEach
  void resetBrowser() {
    if (browser == null) {
      browser = Browser.start();
    }
    emulate(1200, "light", true);
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {REPORT, DASHBOARD})
  void theSpaceBarSwitchesAnEngineOffEverywhere(String page) {
    open(page);

    find("#switches input[value='0']").sendKeys(Keys.SPACE);

    assertThat(
            script(
                "return [...document.querySelectorAll('[data-engine=\"0\"]')].map(e => getComputedStyle(e).display + e.tagName).join()"))
        .contains("noneTR", "noneg")
        .doesNotContainPattern("(^|,)(?!none)");
    assertThat(find(".series[data-engine='1']").isDisplayed()).isTrue();
  }

  @Test
  void hoveringShowsTheExactValue() {
    open(REPORT);
    WebElement point = find(".chart .series[data-engine='1'] path:last-of-type");
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", point);

    new Actions(browser).moveToElement(point).perform();

    assertThat(find("#tip").getText()).startsWith("fast, n = 16: 12.346 ms");
  }

  @Test
  void theArrowKeysReadAChart() {
    open(REPORT);

    find(".chart > svg").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN);

    assertThat(find("#tip").getText()).startsWith("fast, n = 16");
  }

  @Test
  void tablesSortByValueWithGapsLast() {
    open(REPORT);
    WebElement heading = find("#speed thead th:nth-child(3) button");
    String names =
        "return [...document.querySelector('#speed tbody').rows].map(row => row.cells[0].textContent).join()";

    heading.sendKeys(Keys.ENTER);
    assertThat(script(names)).isEqualTo("fast,slow,idle");
    heading.sendKeys(Keys.ENTER);
    assertThat(script(names)).isEqualTo("slow,fast,idle");
  }

  @Test
  void theThemeFollowsTheSystemAndTheButton() {
    emulate(1200, "dark", true);
    open(REPORT);

    assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(17, 21, 26, 1)");
    find("#theme").click();
    assertThat(find("body").getCssValue("background-color")).isEqualTo("rgba(246, 247, 249, 1)");
  }

  /** A request, or anything else that the page's policy blocks, would be logged. */
  @ParameterizedTest
  @ValueSource(strings = {REPORT, DASHBOARD, "commits.html", "engine-fast.html"})
  void aPageFitsAPhoneAndMakesNoRequest(String page) {
    emulate(360, "light", true);
    open(page);

    assertThat(
            script(
                "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
        .isEqualTo("true");
    assertThat(script("return performance.getEntriesByType('resource').length")).isEqualTo("0");
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void withoutScriptsAllIsReadableAndNoControlIsDead() {
    emulate(1200, "light", false);
    open(REPORT);

    assertThat(find("main").getText()).contains("FAILED", "12.3 ms", "--replay");
    assertThat(find(".chart > svg").isDisplayed()).isTrue();
    assertThat(browser.findElements(By.cssSelector("button, #switches")))
        .noneMatch(WebElement::isDisplayed);
  }

  private static void emulate(int width, String theme, boolean scripts) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !scripts));
  }

  private static void open(String page) {
    browser.get(site.resolve(page).toUri().toString());
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static String script(String source) {
    return String.valueOf(browser.executeScript(source));
  }
}
