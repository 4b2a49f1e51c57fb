package org.harbinger.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print a script that completes commands and options in bash and zsh.",
    footer = {"", "Example:", "  source <(harbinger completion)"})
final class CompletionCommand extends BaseCommand {
  CompletionCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int execute() {
    output.write(
        terminal,
        out ->
            out.write(AutoComplete.bash("harbinger", Main.commandLine(Main.COMMANDS, terminal))));
    return 0;
  }
}
