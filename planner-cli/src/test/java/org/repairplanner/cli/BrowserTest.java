package org.repairplanner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The HTML plan in headless Chromium. It and {@code chromedriver} must be on the PATH. */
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
