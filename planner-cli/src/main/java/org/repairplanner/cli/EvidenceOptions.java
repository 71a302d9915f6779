package org.repairplanner.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.repairplanner.fact.Evidence;
import org.repairplanner.planner.Component;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.InputException;
import org.repairplanner.reader.SystemFile;
import picocli.CommandLine.Option;

/** What is known in this breakdown. */
final class EvidenceOptions {
  static final List<String> NAMES =
      List.of(
          "--ok",
          "--broken",
          "--no-spare",
          "--stock",
          "--just-failed",
          "--symptoms",
          "--symptom",
          "--no-symptom",
          "--confirm-above");

  private static final Pattern SOME_COPIES = Pattern.compile("(?s)(.+):(\\d+)");

  /** Each is a piece of evidence of its own. */
  private static final int MAX_CLEARED = 1_000_000;

  @Option(
      names = "--ok",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "ID[:N]",
      description =
          "It works, in all its copies or in N of them: it was checked, or has just been replaced. May be repeated.")
  List<String> working = new ArrayList<>();

  @Option(
      names = "--broken",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "ID",
      description = "One copy of it is broken, as an alarm may say. May be repeated.")
  List<String> broken = new ArrayList<>();

  @Option(
      names = "--no-spare",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "ID",
      description = "It has no spare. A part number covers all its places. May be repeated.")
  List<String> withoutSpare = new ArrayList<>();

  @Option(
      names = "--symptom",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "NAME",
      description = "A symptom from --symptoms that is seen. May be repeated.")
  List<String> seen = new ArrayList<>();

  @Option(
      names = "--no-symptom",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "NAME",
      description = "One that is known to be absent. May be repeated.")
  List<String> absent = new ArrayList<>();

  @Option(
      names = "--confirm-above",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "COST",
      description = "Replace nothing dearer than this until an inspection has found it broken.")
  @Nullable Double confirmAbove;

  /** The file's system under this breakdown's rules, before any evidence. */
  RepairSystem ruled(SystemFile file) {
    if (confirmAbove != null && !(confirmAbove >= 0)) {
      throw new IllegalArgumentException("--confirm-above takes a cost of 0 or more");
    }
    return confirmAbove == null ? file.system() : file.system().confirmingAbove(confirmAbove);
  }

  /**
   * The file's system as it stands in this breakdown.
   *
   * @param strict whether a warning is an error
   * @throws InvalidSystemException if the evidence cannot be true
   */
  RepairSystem applyTo(SystemFile file, RepairPlan program, boolean strict) {
    List<Evidence> known = new ArrayList<>();
    add(known, "--symptom", seen, name -> List.of(Evidence.symptom(file.symptomNamed(name))));
    add(
        known,
        "--no-symptom",
        absent,
        name -> List.of(Evidence.noSymptom(file.symptomNamed(name))));
    add(known, "--ok", working, text -> working(text, file, program));
    add(
        known,
        "--broken",
        broken,
        text -> List.of(Evidence.broken(onePlace(text, file, program).id())));
    add(known, "--no-spare", withoutSpare, text -> each(file.placesOf(text), Evidence::noSpare));
    known.addAll(file.missingSpares());
    RepairSystem system = ruled(file).given(known);
    warnOfUnpaidRetests(system, file, program, strict);
    return system;
  }

  private static void add(
      List<Evidence> known,
      String option,
      List<String> texts,
      Function<String, List<Evidence>> meaning) {
    try {
      texts.forEach(text -> known.addAll(meaning.apply(text)));
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(option + " " + refusal.getMessage(), refusal);
    }
  }

  /** An id is one place, a part number all of its places, and either with a count some copies. */
  private static List<Evidence> working(String text, SystemFile file, RepairPlan program) {
    Matcher some = SOME_COPIES.matcher(text);
    if (file.system().find(text).isPresent()) {
      Component place = onePlace(text, file, program);
      if (copiesInAll(place) > 1) {
        program.note("--ok " + text + " is about all its copies; --ok " + text + ":1 is about one");
      }
      return List.of(Evidence.ok(text));
    }
    if (!some.matches()) {
      return each(file.placesOf(text), Evidence::ok);
    }
    Component place = onePlace(some.group(1), file, program);
    double count = Double.parseDouble(some.group(2));
    if (count == copiesInAll(place)) {
      return List.of(Evidence.ok(place.id()));
    }
    int most = Math.min(place.quantity(), MAX_CLEARED);
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "'" + text + "': the count is of its copies in one assembly, from 1 to " + most);
    }
    return Collections.nCopies((int) count, Evidence.oneOk(place.id()));
  }

  private static Component onePlace(String text, SystemFile file, RepairPlan program) {
    List<Component> places = file.placesOf(text);
    if (places.size() > 1 && file.system().find(text).isEmpty()) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "': that part is in "
              + places.size()
              + " places; name one by its id, such as '"
              + places.get(0)
              + "' or '"
              + places.get(1)
              + "'");
    }
    if (places.size() > 1) {
      program.note(
          "'"
              + text
              + "' is the first of its "
              + places.size()
              + " places, and the evidence is about that one; the next is '"
              + places.get(1)
              + "'");
    }
    return file.system().find(text).orElse(places.get(0));
  }

  private static List<Evidence> each(List<Component> places, Function<String, Evidence> kind) {
    return places.stream().map(Component::id).map(kind).toList();
  }

  private static double copiesInAll(Component component) {
    double copies = 1;
    for (Optional<Component> at = Optional.of(component); at.isPresent(); at = at.get().parent()) {
      copies *= at.get().quantity();
    }
    return copies;
  }

  /** An assembly that only had a cost to replace is left with none, as a file would be warned. */
  private static void warnOfUnpaidRetests(
      RepairSystem system, SystemFile file, RepairPlan program, boolean strict) {
    system.evidence().stream()
        .filter(piece -> piece.kind() == Evidence.Kind.NO_SPARE)
        .flatMap(piece -> system.find(piece.id()).stream())
        .filter(each -> each.retestCost() > 0 && each.parent().isPresent())
        .filter(each -> each.replaceCost().isEmpty() && each.inspectCost().isEmpty())
        .forEach(
            assembly -> {
              InputException warning =
                  file.errorAt(
                      assembly.index(),
                      "'"
                          + assembly
                          + "' has no spare and cannot be inspected, so it is looked through, and its retest cost is not paid; give it an inspect_cost or a wait_cost");
              if (strict) {
                throw warning;
              }
              program.warn(String.valueOf(warning.getMessage()));
            });
  }
}
