package org.repairplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The HTML pages in headless Chromium. It and {@code chromedriver} must be on the PATH. */
@Tag("browser")
class BrowserTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    ChromeOptions options =
        new ChromeOptions()
            // Chrome first: on Ubuntu 24.04, AppArmor leaves a plain Chromium no sandbox.
            .setBinary(onPath("google-chrome", "chromium", "chromium-browser"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  private static File onPath(String... names) {
    return Arrays.stream(names)
        .flatMap(
            name ->
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(names[0] + " is not on the PATH"));
  }

  private void open(String system, String option) throws IOException {
    browser.get(
        Files.writeString(
                folder.resolve("plan.html"),
                Run.withInput(system, "plan", "-", "--format=html", option).success())
            .toUri()
            .toString());
  }

  private static String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  private static String press(String label) {
    browser.findElement(By.xpath("//button[text()='" + label + "']")).click();
    return text("instruction");
  }

  private void openAnalysis(String system, int width) throws IOException {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    String page = Run.withInput(system, "analyze", "-", "--format=html").success();
    browser.get(Files.writeString(folder.resolve("analysis.html"), page).toUri().toString());
  }

  private static List<Rectangle> boxes(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getRect)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {340, 1200})
  void anAnalysisDrawsItsChartsToScaleWithinTheWindow(int width) throws IOException {
    openAnalysis(Files.readString(Run.EXAMPLES.resolve("turbine.csv")), width);
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(width);
    assertThat(boxes("#tornado .figures span, #assemblies > * > summary .figures span"))
        .hasSize(26)
        .allMatch(figure -> figure.height < 30);

    // From 4,141.39 down to 3,792.20 and up to 5,165.39.
    assertThat(text("tornado"))
        .containsSubsequence("[power-converter.unit]", "3,792.20", "5,165.39");
    List<Rectangle> bars = boxes("#tornado .row:first-of-type rect");
    assertThat(bars.get(0).x + bars.get(0).width).isCloseTo(bars.get(1).x, within(2));
    assertThat((double) bars.get(1).width / bars.get(0).width).isCloseTo(2.93, within(0.2));
    assertThat(text("regret")).containsSubsequence("[electrical-system.minor]", "100.24");
    assertThat(boxes("#spread rect")).hasSize(31).anyMatch(bar -> bar.height > 150);

    assertThat(text("assemblies")).contains("1,367.87").doesNotContain("544.58");
    browser.findElement(By.cssSelector("#assemblies details details summary")).click();
    assertThat(text("assemblies")).containsSubsequence("[power-converter.unit]", "544.58");
  }

  @Test
  void anAnalysisShowsMarkupInNamesAsText() throws IOException {
    openAnalysis(FormatsTest.AWKWARD, 1200);
    assertThat(browser.getTitle()).endsWith("</script><h1>Top & \"bottom\" [top]");
    assertThat(text("tornado")).contains("<img src=x onerror=alert(1)>");
    assertThat(text("assemblies")).contains("<img src=x onerror=alert(1)>");
    assertThat(browser.findElements(By.cssSelector("img, h1, script, [src], [href]")))
        .extracting(WebElement::getTagName)
        .containsExactly("h1");
  }

  @Test
  void markupInNamesIsShownAsTextInATreeThatFolds() throws IOException {
    open(FormatsTest.AWKWARD, "--threads=1");
    assertThat(text("title")).isEqualTo("Repair plan for </script><h1>Top & \"bottom\" [top]");
    assertThat(text("tree"))
        .contains("Inspect <img src=x onerror=alert(1)>\\ [=1+1]")
        .doesNotContain("@bolt");
    press("Expand all");
    assertThat(text("tree")).contains("Replace -2 +3 [@bolt], 1 of 2 (1,200.50)");
    assertThat(browser.findElements(By.cssSelector("img, h1")))
        .extracting(WebElement::getTagName)
        .containsExactly("h1");
    press("Collapse all");
    assertThat(text("tree")).doesNotContain("Inspect");
  }

  @Test
  void theWalkThroughFollowsWhatIsFoundAndAddsUpTheCost() throws IOException {
    open(FormatsTest.AWKWARD, "--threads=1");
    assertThat(text("instruction")).startsWith("Inspect <img");
    assertThat(press("It is broken")).isEqualTo("Inspect -2 +3 [@bolt], number 1 of 2 (100.00).");
    assertThat(press("It is fine")).isEqualTo("Replace -2 +3 [@bolt], number 2 of 2 (1,200.50).");
    assertThat(press("It is still broken")).startsWith("No suspect is left");
    assertThat(press("Back")).contains("number 2 of 2");
    assertThat(press("It works")).endsWith("is fixed.");
    assertThat(press("It is still broken")).contains("[seal] (7,000.00)");
    assertThat(press("It works")).isEqualTo("Done: the machine works.");
    assertThat(text("spent")).isEqualTo("Spent so far: 8,310.50");
    assertThat(press("Start again")).startsWith("Inspect <img");
  }

  @Test
  void everyTestIsAddedToWhatIsSpent() throws IOException {
    open(RetestCommandTest.BOX, "--threads=1");
    assertThat(text("tree")).contains("top is broken. Each test of it: 100.00");
    assertThat(press("It is broken")).isEqualTo("Replace pin (2.00).");
    assertThat(text("question")).startsWith("Test box (7.00).");
    press("It works");
    assertThat(press("It works")).startsWith("Done");
    assertThat(text("spent")).isEqualTo("Spent so far: 118.00");
  }

  @Test
  void theWalkThroughStartsAtWhatIsKnown() throws IOException {
    open(FormatsTest.AWKWARD, "--broken=@bolt");
    assertThat(text("summary"))
        .startsWith("Next: replace -2 +3 [@bolt]")
        .contains("Assumed broken: -2 +3");
    assertThat(text("tree")).contains("[=1+1] is known to be broken, so troubleshoot it");
    assertThat(text("instruction")).isEqualTo("Replace -2 +3 [@bolt] (1,200.50).");
    assertThat(press("It is still broken")).contains("[@bolt (others)]");
  }

  @Test
  void aDeducedStepGoesStraightToTheRepair() throws IOException {
    open(
        "id,parent,replace_cost,inspect_cost,failure_probability\nm,,,,\nbox,m,90,9,\npin,box,2,,0.1\n",
        "--deduce");
    assertThat(text("where")).isEqualTo("m › box");
    assertThat(text("instruction")).isEqualTo("Replace pin (2.00).");
  }

  @Test
  void theWalkThroughNumbersTheCopiesOnTheWayToADeepPart() throws IOException {
    open(ReachInsideCommandTest.SKID, "--reach-inside");
    assertThat(text("tree"))
        .contains(
            "Replace Pump set › Motor › Bearing [B], 4 of 4 (10.00 each). Chance: 28.5% each");
    assertThat(text("instruction"))
        .isEqualTo("Replace Pump set 1 › Motor › Bearing [B], number 1 of 2 (10.00).");
    assertThat(text("chance")).endsWith("28.5%");
    press("It is still broken");
    assertThat(press("It is still broken"))
        .startsWith("Replace Pump set 2 › Motor › Bearing [B], number 1 of 2");
  }
}
