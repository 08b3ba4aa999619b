package io.unihash.bench.libraries;

import io.unihash.cli.demo.UnicodeNames;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The jobs' input: a record for each of the first Unicode characters, in several formats. */
public final class Documents {
  private static final List<String> NAMES = UnicodeNames.all();

  private Documents() {}

  /** Returns the words of each character's name. */
  public static List<List<String>> phrases() {
    return NAMES.stream().map(name -> List.of(name.split(" ", -1))).toList();
  }

  /** Returns a table with a header and eight columns. */
  public static String csv(int records) {
    return "code,name,category,script,direction,upper,lower,mirrored\n"
        + lines(records, "\n", code -> record("%s,%s,%s,%s,%s,%s,%s,%s", code));
  }

  /** Returns an array of objects, each with another inside. It is valid YAML too. */
  public static String json(int records) {
    String form =
        """
        {"code": %s, "name": "%s", "category": %s, "script": "%s", "direction": %s, \
        "case": {"upper": %s, "lower": %s}, "mirrored": %s}\
        """;
    return "[" + lines(records, ",\n", code -> record(form, code)) + "]";
  }

  private static String lines(int records, String separator, IntFunction<String> line) {
    return IntStream.range(0, records).mapToObj(line).collect(Collectors.joining(separator));
  }

  private static String record(String form, int code) {
    return form.formatted(
        code,
        NAMES.get(code),
        Character.getType(code),
        Character.UnicodeScript.of(code),
        Character.getDirectionality(code),
        Character.toUpperCase(code),
        Character.toLowerCase(code),
        Character.isMirrored(code));
  }
}
