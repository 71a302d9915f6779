package org.repairplanner.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's options under what the user is doing. An option names its group by its {@code
 * order}. Unlike picocli's argument groups, that costs nothing unless help is asked for.
 */
final class GroupedHelp implements CommandLine.IHelpFactory {
  static final int COMMAND = 0;
  static final int RESULT = 1;
  static final int EVIDENCE = 2;
  static final int KIND_OF_PLAN = 3;
  static final int MISSING_DATA = 4;
  static final int READING = 5;
  static final int ROWS = 6;
  static final int DEPENDENT_FAULTS = 7;
  static final int SEARCH = 8;

  /** Stands in a description for the values of the option's type. */
  static final String CHOICES = "${COMPLETION-CANDIDATES}";

  /** By group. */
  private static final List<String> HEADINGS =
      List.of(
          "Options",
          "To choose the output",
          "To say what is already known",
          "To allow a cheaper kind of plan",
          "To supply costs and failure data",
          "To say how the file is read",
          "To choose the rows",
          "To plan a flat system whose faults are not independent",
          "To tune the search");

  /** The option with its choices as users type them, where picocli would give capitals. */
  static OptionSpec withChoices(OptionSpec option) {
    Object[] constants = option.type().getEnumConstants();
    return constants == null
        ? option
        : option.toBuilder()
            .completionCandidates(
                Arrays.stream(constants).map(c -> c.toString().toLowerCase(Locale.ROOT)).toList())
            .build();
  }

  @Override
  public Help create(CommandSpec command, Help.ColorScheme colours) {
    command
        .usageMessage()
        .abbreviateSynopsis(command.options().stream().noneMatch(OptionSpec::required))
        .commandListHeading("%nCommands:%n")
        .sortOptions(false)
        .longOptionsMaxWidth(24);
    return new Help(command, colours) {
      @Override
      public String optionList() {
        // Options without a group, such as --help, come last.
        Map<Integer, List<OptionSpec>> groups = new TreeMap<>(Integer::compareUnsigned);
        for (OptionSpec option : command.options()) {
          if (!option.hidden()) {
            groups
                .computeIfAbsent(option.order(), key -> new ArrayList<>())
                .add(withChoices(option));
          }
        }
        StringBuilder text = new StringBuilder();
        groups.forEach(
            (group, options) ->
                text.append(createHeading("%n%s:%n", group < 0 ? "Help" : HEADINGS.get(group)))
                    .append(optionListExcludingGroups(options)));
        return text.toString();
      }
    };
  }
}
