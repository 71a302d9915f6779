package org.repairplanner.cli;

import java.util.ArrayList;
import java.util.List;
import org.repairplanner.fact.Evidence;
import org.repairplanner.planner.InvalidSystemException;
import org.repairplanner.planner.RepairSystem;
import org.repairplanner.reader.SystemFile;
import picocli.CommandLine.Option;

/** What is known in this breakdown. */
final class EvidenceOptions {
  static final List<String> NAMES = List.of("--ok", "--broken", "--no-spare");

  @Option(
      names = "--ok",
      order = GroupedHelp.EVIDENCE,
      paramLabel = "ID",
      description =
          "It works, in all its copies: it was checked, or has just been replaced. May be repeated.")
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
      description = "It cannot be replaced, wherever it is used. May be repeated.")
  List<String> withoutSpare = new ArrayList<>();

  /** The file's system as it stands in this breakdown. */
  RepairSystem applyTo(SystemFile file, RepairPlan program) {
    RepairSystem system = file.system();
    List<Evidence> known = new ArrayList<>();
    for (String id : working) {
      known.add(Evidence.ok(inOnePlace("--ok", id, system, program)));
    }
    for (String id : broken) {
      known.add(Evidence.broken(inOnePlace("--broken", id, system, program)));
    }
    for (String id : withoutSpare) {
      places("--no-spare", id, system).forEach(place -> known.add(Evidence.noSpare(place)));
    }
    try {
      return system.given(known);
    } catch (InvalidSystemException impossible) {
      throw file.errorAt(impossible.index(), String.valueOf(impossible.getMessage()));
    }
  }

  private static String inOnePlace(
      String option, String id, RepairSystem system, RepairPlan program) {
    List<String> places = places(option, id, system);
    if (places.size() > 1) {
      program.note(
          option
              + " "
              + id
              + " is about the first of its "
              + places.size()
              + " places; the next is '"
              + places.get(1)
              + "'");
    }
    return id;
  }

  /** The reader gives a part number's later rows the ids {@code PN#2}, {@code PN#3} and so on. */
  private static List<String> places(String option, String id, RepairSystem system) {
    if (system.find(id).isEmpty()) {
      throw new IllegalArgumentException(
          option
              + " '"
              + id
              + "': no component has that id; the nearest: "
              + NearestComponents.to(id, system));
    }
    List<String> places = new ArrayList<>(List.of(id));
    while (system.find(id + "#" + (places.size() + 1)).isPresent()) {
      places.add(id + "#" + (places.size() + 1));
    }
    return places;
  }
}
