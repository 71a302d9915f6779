package org.repairplanner.writer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.print.PrintOptions;
import org.repairplanner.dependent.FaultModel;
import org.repairplanner.dependent.FlatSystem;
import org.repairplanner.fact.Evidence;
import org.repairplanner.guide.Cause;
import org.repairplanner.guide.Outcome;
import org.repairplanner.guide.Repair;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.Plan;
import org.repairplanner.planner.Planner;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.SystemReader;
import org.repairplanner.testing.Samples;

/** The HTML guide, in a browser the size of a phone. */
@Tag("browser")
class GuideTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final int WIDTH = 390;
  private static final int HEIGHT = 844;

  /**
   * A technician who reads the screen and answers truly. Takes the complaint, and the id, name and
   * copy of the broken part and of all above it. Returns what was spent, or what went wrong.
   */
  private static final String TECHNICIAN =
      """
      const [complaint, path, height] = arguments;
      const text = (id) => document.getElementById(id).textContent;
      const press = (label) => [...document.querySelectorAll("button")].find((b) => b.textContent === label).click();
      const isOtherCopy = (line, [id, name, copy]) =>
        (line.includes(`[${id}], number `) && !line.includes(`[${id}], number ${copy} of`)) || line.includes(`${name} ${3 - copy} ›`);
      const names = (line) => path.some(([id]) => line.includes(`[${id}]`)) && !path.some((level) => isOtherCopy(line, level));
      press("Start again");
      press(complaint);
      for (let fixed = false; !text("instruction").startsWith("Done"); ) {
        const line = text("instruction");
        if (line.startsWith("No suspect")) return line;
        if (document.getElementById("answers").getBoundingClientRect().bottom > height) return `off the screen: ${line}`;
        if (line.startsWith("Inspect")) press(names(line) ? "It is broken" : "It is fine");
        else press((fixed ||= names(line)) ? "It works" : "It is still broken");
      }
      return text("spent");
      """;

  @TempDir Path folder;

  private void open(PlanReport report) throws IOException {
    BROWSER.open(folder, Written.as(PlanFormat.HTML, report), WIDTH, HEIGHT);
  }

  private void open(Planner planner, RepairSystem system) throws IOException {
    open(PlanReport.of(planner.plan(system)).withComplaints(planner, system));
  }

  private void open(RepairSystem system) throws IOException {
    open(Planner.create(), system);
  }

  private static RepairSystem compressor() {
    return new SystemReader()
        .symptoms(Written.EXAMPLES.resolve("compressor-symptoms.csv"))
        .read(Written.EXAMPLES.resolve("compressor.csv"))
        .system();
  }

  private static String text(String id) {
    return BROWSER.text(id);
  }

  private static String press(String label) {
    BROWSER.driver.findElement(By.xpath("//button[starts-with(text(), '" + label + "')]")).click();
    return text("instruction");
  }

  private static double number(String text) {
    assertThat(text).startsWith("Spent so far: ");
    return Double.parseDouble(text.replaceAll("[^\\d.]", ""));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itReachesEveryPartOfTheCompressorAtTheCostThatThePlanPredicts(boolean shortcuts)
      throws IOException {
    RepairSystem system = compressor();
    Planner planner = Planner.create().withDeduction(shortcuts).withReachInside(shortcuts);
    open(planner, system);
    // Each complaint is walked under one of the two planners.
    List<String> complaints = system.symptomTable().symptoms();
    for (int i = shortcuts ? 1 : 0; i < complaints.size(); i += 2) {
      String complaint = complaints.get(i);
      assertTheMeanIsThePlans(
          complaint, planner.plan(system.given(List.of(Evidence.symptom(complaint)))));
    }
    assertTheMeanIsThePlans("Something else, or not known", planner.plan(system));
  }

  /** One for each copy in the machine. No assembly of the compressor has more than two. */
  private static List<List<Object>> pathsTo(Component component) {
    List<List<Object>> paths = new ArrayList<>();
    for (List<Object> above :
        component.parent().map(GuideTest::pathsTo).orElse(List.of(List.of()))) {
      for (int copy = 1; copy <= component.quantity(); copy++) {
        List<Object> level = List.of(component.id(), component.name(), copy);
        paths.add(Stream.concat(above.stream(), Stream.of(level)).toList());
      }
    }
    return paths;
  }

  private static void assertTheMeanIsThePlans(String complaint, Plan plan) {
    List<Object> faults = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    for (Component part : plan.system().components()) {
      if (!part.isAssembly() && part.failureProbability() > 0) {
        for (List<Object> path : pathsTo(part)) {
          faults.add(List.of(complaint, path, HEIGHT));
          chances.add(part.failureProbability());
        }
      }
    }
    List<?> spent =
        (List<?>)
            BROWSER.driver.executeScript(
                "return arguments[0].map((fault) => (function () {" + TECHNICIAN + "})(...fault))",
                faults);
    double mean = 0;
    for (int i = 0; i < chances.size(); i++) {
      mean += chances.get(i) * number(spent.get(i).toString());
    }
    assertThat(mean).as(complaint).isCloseTo(plan.expectedCostGivenFault(), within(0.005));
  }

  @Test
  void itAsksForTheComplaintWithLargeButtonsOnTheFirstScreen() throws IOException {
    open(compressor());
    assertThat(text("instruction")).isEqualTo("What is the complaint?");
    assertThat(
            BROWSER.driver.findElements(By.cssSelector("#answers button")).stream()
                .map(WebElement::getRect))
        .hasSize(10)
        .allMatch(
            box -> box.height >= 56 && box.y + box.height <= HEIGHT && box.x + box.width <= WIDTH);
    assertThat(press("High temperature")).isEqualTo("Inspect Cooling [COOL] (24.00).");
    assertThat(
            (Long)
                BROWSER.driver.executeScript(
                    "return performance.getEntriesByType('resource').length"))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCausesAreThoseThatTheLibraryGivesAfterTheSameFindings(boolean justFailed)
      throws IOException {
    RepairSystem turbine =
        new SystemReader()
            .justFailed(justFailed)
            .read(Written.EXAMPLES.resolve("turbine.csv"))
            .system();
    open(turbine);
    Repair repair = Repair.start(Planner.create().plan(turbine));
    for (Outcome outcome : List.of(Outcome.WORKS, Outcome.BROKEN, Outcome.WORKS)) {
      press(outcome == Outcome.WORKS ? "It is fine" : "It is broken");
      repair = repair.after(outcome);
      Cause likeliest = repair.likeliestCauses(1).get(0);
      String shown = text("causes").lines().findFirst().orElseThrow();
      assertThat(shown).endsWith("[" + likeliest.part().id() + "]");
      assertThat(Double.parseDouble(shown.replaceFirst("%.*", "")))
          .isCloseTo(100 * likeliest.chance(), within(0.05));
    }
  }

  @Test
  void itShowsNoCausesForDependentFaults() throws IOException {
    RepairSystem lamp =
        Written.system("id,replace_cost,failure_probability\nbulb,2,0.7\ncord,9,0.3\n");
    FlatSystem flat = FlatSystem.of(List.of(2.0, 9.0), FaultModel.singleFault(List.of(0.7, 0.3)));
    open(PlanReport.of(flat.plan(), flat, lamp));
    assertThat(text("instruction")).startsWith("Replace ");
    assertThat(text("causes-section")).isEmpty();
  }

  @Test
  void aStepCanBePutOffAndTakenUpAgainAndBackUndoesThat() throws IOException {
    open(compressor());
    String first = press("High temperature");
    assertThat(text("unproven")).isEmpty();
    assertThat(press("Put it off")).startsWith("Inspect Oil circuit");
    assertThat(text("unproven")).contains("no longer proven optimal");
    assertThat(text("causes")).startsWith("32.5% Cooler prefilter mat");
    press("It is fine");
    assertThat(press("Come back to Cooling")).isEqualTo(first);
    press("Back");
    press("Back");
    assertThat(press("Back")).isEqualTo(first);
    assertThat(text("unproven")).isEmpty();
  }

  @Test
  void aLastSuspectIsNotDeducedWhileAnotherIsPutOff() throws IOException {
    open(
        Planner.create().withDeduction(true),
        Written.system(
            "id,replace_cost,inspect_cost,repair_cost,failure_probability\na,90,1,9,0.1\nb,90,8,9,0.1\n"));
    assertThat(press("It is fine")).isEqualTo("Repair b (9.00).");
    press("Back");
    assertThat(press("Put it off")).isEqualTo("Inspect b (8.00).");
  }

  @Test
  void whenNoSuspectIsLeftThereIsAWayOn() throws IOException {
    open(
        Written.system(
                "id,parent,replace_cost,inspect_cost,failure_probability,open_cost\nm,,,,,\nbox,m,900,1,,20\npin,box,80,2,0.2,\ncam,box,80,3,0.1,\nlid,m,50,9,0.01,\n")
            .confirmingAbove(0));
    assertThat(press("It is broken")).isEqualTo("Open box (20.00).");
    press("It is open");
    press("It is fine");
    assertThat(press("It is fine")).isEqualTo("No suspect is left in box.");
    assertThat(press("Check pin again")).isEqualTo("Inspect pin (2.00).");
    assertThat(press("It is fine")).isEqualTo("No suspect is left in box.");
    assertThat(text("answers").lines())
        .containsExactly(
            "Check cam again",
            "Check box again",
            "Go on with the rest of m",
            "Replace box whole (900.00)");
    assertThat(press("Go on with the rest")).isEqualTo("Inspect lid (9.00).");
    press("Back");
    press("Replace box whole");
    assertThat(press("It works")).startsWith("Done");
    assertThat(text("spent")).isEqualTo("Spent so far: 928.00");
  }

  @Test
  void aComplaintThatLeadsNowhereGivesWayToWhatItHasNotCleared() throws IOException {
    open(compressor().confirmingAbove(0));
    assertThat(press("Panel is dark")).contains("[ELEC]");
    press("It is fine");
    assertThat(press("It is fine")).startsWith("No suspect is left");
    String instruction = press("Search the rest of the machine");
    for (; instruction.startsWith("Inspect"); instruction = press("It is fine")) {
      assertThat(instruction).doesNotContain("[ELEC]", "[CTRL]");
    }
    assertThat(text("log").lines().filter(line -> line.endsWith(")"))).hasSize(11);
  }

  @Test
  void thePlaceAndTheLogOutliveAReloadAndTheKeyboardIsEnough()
      throws IOException, InterruptedException {
    open(compressor());
    press("High temperature");
    BROWSER.driver.switchTo().activeElement().sendKeys(Keys.TAB, Keys.ENTER);
    String place = text("instruction");
    String address = BROWSER.driver.getCurrentUrl();
    BROWSER.driver.navigate().refresh();
    assertThat(text("instruction")).isEqualTo(place).contains("[OILS]");
    press("Start again");
    BROWSER.driver.get("about:blank");
    BROWSER.driver.get(address);
    assertThat(press("Back")).isEqualTo(place);

    Path saved = folder.resolve("repair-log.txt");
    BROWSER.driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    press("Save the log");
    for (int tries = 0; tries < 200 && !(Files.exists(saved) && Files.size(saved) > 0); tries++) {
      Thread.sleep(50);
    }
    assertThat(saved)
        .content()
        .endsWith(
            "1. Complaint: High temperature\n2. Inspected Cooling [COOL]: fine (24.00)\nSpent: 24.00\n");
  }

  @Test
  void itPrintsEveryStepOfEveryPlanAndEachReferenceLeadsSomewhere() throws IOException {
    Path table = Files.writeString(folder.resolve("s.csv"), "symptom,id\n<b>Hot</b>,n1\n");
    StringBuilder system =
        new StringBuilder("id,parent,replace_cost,inspect_cost,failure_probability\nn0,,,,\n");
    for (int node = 1; node <= 50 + 2500; node++) {
      system.append(
          "n" + node + ",n" + (node - 1) / 50 + (node <= 50 ? ",,5,\n" : ",90,2,0.001\n"));
    }
    open(
        new SystemReader()
            .symptoms(table)
            .read(Files.writeString(folder.resolve("system.csv"), system))
            .system());
    assertThat(text("answers")).startsWith("<b>Hot</b>");
    assertThat(BROWSER.driver.print(new PrintOptions()).getContent()).isNotEmpty();
    assertThat(
            BROWSER.driver.executeScript(
                "return document.querySelectorAll('#chart tr[id]').length"))
        .isEqualTo(2550L + 51);
    assertThat(
            BROWSER.driver.executeScript(
                "return [...document.querySelectorAll('#chart a')].every((a) => document.getElementById(a.hash.slice(1))) && !document.querySelector('#chart h2 b')"))
        .isEqualTo(true);
  }

  @Test
  void markupInNamesIsShownAsTextInATreeThatFolds() throws IOException {
    open(Written.system(Samples.AWKWARD));
    assertThat(text("title")).isEqualTo("Repair plan for </script><h1>Top & \"bottom\" [top]");
    assertThat(text("tree"))
        .contains("Inspect <img src=x onerror=alert(1)>\\ [=1+1]")
        .doesNotContain("@bolt");
    press("Expand all");
    assertThat(text("tree")).contains("Replace -2 +3 [@bolt], 1 of 2 (1,200.50)");
    assertThat(BROWSER.driver.findElements(By.cssSelector("img, h1")))
        .extracting(WebElement::getTagName)
        .containsExactly("h1");
    press("Collapse all");
    assertThat(text("tree")).doesNotContain("Inspect");
  }

  @Test
  void theWalkThroughFollowsWhatIsFoundAndAddsUpTheCost() throws IOException {
    open(Written.system(Samples.AWKWARD));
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
    open(Written.system(Samples.BOX));
    assertThat(text("tree")).contains("top is broken. Each test of it: 100.00");
    assertThat(press("It is broken")).isEqualTo("Replace pin (2.00).");
    assertThat(text("question")).startsWith("Test box (7.00).");
    press("It works");
    assertThat(press("It works")).startsWith("Done");
    assertThat(text("spent")).isEqualTo("Spent so far: 118.00");
  }

  @Test
  void theWalkThroughStartsAtWhatIsKnown() throws IOException {
    open(Written.system(Samples.AWKWARD).given(List.of(Evidence.broken("@bolt"))));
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
        Planner.create().withDeduction(true),
        Written.system(
            "id,parent,replace_cost,inspect_cost,failure_probability\nm,,,,\nbox,m,90,9,\npin,box,2,,0.1\n"));
    assertThat(text("where")).isEqualTo("m › box");
    assertThat(text("instruction")).isEqualTo("Replace pin (2.00).");
  }

  @Test
  void theWalkThroughNumbersTheCopiesOnTheWayToADeepPart() throws IOException {
    open(Planner.create().withReachInside(true), Written.system(Samples.SKID));
    assertThat(text("tree"))
        .contains(
            "Replace Pump set › Motor › Bearing [B], 4 of 4 (10.00 each). Chance: 28.5% each");
    assertThat(text("instruction"))
        .isEqualTo("Replace Pump set 1 › Motor › Bearing [B], number 1 of 2 (10.00).");
    assertThat(text("causes")).contains("Bearing [B]");
    press("It is still broken");
    assertThat(press("It is still broken"))
        .startsWith("Replace Pump set 2 › Motor › Bearing [B], number 1 of 2");
  }
}
