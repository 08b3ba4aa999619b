package io.unihash.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Refuses a long option that was typed with one dash. The parser would take {@code -header} for
 * {@code -h} and more, and {@code -output.fks} for {@code -o utput.fks}.
 */
final class SingleDashes {
  private static final Pattern WORD = Pattern.compile("-([a-z][a-z-]{2,}+).*", Pattern.DOTALL);

  private SingleDashes() {}

  static void refuse(CommandLine commands, String... arguments) {
    CommandLine command = commands;
    for (int index = 0; index < arguments.length && !arguments[index].equals("--"); index++) {
      String argument = arguments[index];
      OptionSpec option = command.getCommandSpec().optionsMap().get(argument);
      if (option != null) {
        index += option.arity().min();
      } else if (command.getSubcommands().containsKey(argument)) {
        command = command.getSubcommands().get(argument);
      } else {
        refuse(command, argument);
      }
    }
  }

  private static void refuse(CommandLine command, String argument) {
    Matcher word = WORD.matcher(argument);
    String typed = word.matches() ? "--" + word.group(1) : null;
    for (String name : command.getCommandSpec().optionsMap().keySet()) {
      if (typed != null
          && name.startsWith("--")
          && (name.startsWith(typed) || typed.startsWith(name))) {
        throw new ParameterException(
            command,
            "there is no option " + argument + "; did you mean " + name + ", with two dashes");
      }
    }
    if (argument.matches("(?s)-[hV].*") && !argument.matches("-[hV]+")) {
      throw new ParameterException(
          command,
          "there is no option "
              + argument
              + "; did you mean --help? Put -- before a key or a name that begins with a dash");
    }
  }
}
