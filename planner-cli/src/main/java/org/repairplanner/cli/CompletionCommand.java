package org.repairplanner.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = {
      "Prints a script that completes commands and options in bash or zsh.",
      "To use it: source <(repair-plan completion)"
    })
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() {
    for (CommandLine command : spec.root().subcommands().values()) {
      CommandSpec own = command.getCommandSpec();
      for (OptionSpec option : List.copyOf(own.options())) {
        if (option.type().isEnum()) {
          own.remove(option).addOption(GroupedHelp.withChoices(option));
        }
      }
    }
    PrintWriter out = spec.commandLine().getOut();
    out.print(AutoComplete.bash(RepairPlan.NAME, spec.root().commandLine()));
    out.flush();
    return 0;
  }
}
