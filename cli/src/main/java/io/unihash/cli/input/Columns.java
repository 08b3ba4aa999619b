package io.unihash.cli.input;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns, or the fields of JSON, that hold the key and the value. */
final class Columns {
  /** The places of the key and the value, from 0. */
  record Choice(int key, int value) {}

  private final String file;
  private final Request request;
  private final Notes notes;

  Columns(String file, Request request, Notes notes) {
    this.notes = notes;
    this.file = file;
    this.request = request;
  }

  private static boolean isNumber(String column) {
    return column.matches("[0-9]{1,9}");
  }

  /** Returns the columns that are asked for by name. */
  List<String> names() {
    return Stream.of(request.key(), request.value())
        .filter(column -> column != null && !isNumber(column))
        .toList();
  }

  boolean hasHeader() {
    return request.header() || !names().isEmpty();
  }

  /** Returns how many of the named columns a row has. A title with one cell has none. */
  long matches(List<String> row) {
    return row.stream().filter(cell -> !cell.isBlank()).count() < 2
        ? 0
        : names().stream().filter(name -> !placesOf(name, row).isEmpty()).count();
  }

  /** An exact match wins over one in another case, or with spaces around it. */
  private static List<Integer> placesOf(String name, List<String> row) {
    List<Integer> alike =
        IntStream.range(0, row.size())
            .filter(place -> loose(row.get(place)).equalsIgnoreCase(loose(name)))
            .boxed()
            .toList();
    List<Integer> exact = alike.stream().filter(place -> row.get(place).equals(name)).toList();
    if (!alike.isEmpty()) {
      return exact.isEmpty() ? alike : exact;
    }
    // Behind a space, a cell's quotes are part of it.
    return IntStream.range(0, row.size())
        .filter(place -> loose(row.get(place)).equalsIgnoreCase('"' + loose(name) + '"'))
        .boxed()
        .toList();
  }

  /** Also evens out no-break spaces, and accents that are written apart from their letter. */
  private static String loose(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
  }

  /**
   * Chooses from the header, or from the first row if there is none. Where the value is the whole
   * row, its place is the key's.
   *
   * @param isHeader whether the row holds names
   * @param remedy what else may help if that fails, after a space; or nothing
   */
  Choice choose(long line, List<String> row, boolean isHeader, String remedy) {
    int key = place(request.key(), line, row, isHeader, remedy);
    int value =
        request.wholeRow() ? Math.max(key, 0) : place(request.value(), line, row, isHeader, remedy);
    // A column that is not asked for is the first that the other has not taken.
    if (key < 0) {
      key = value == 0 && !request.wholeRow() ? 1 : 0;
    }
    if (value < 0) {
      value = key == 0 ? 1 : 0;
    }
    if (Math.max(key, value) >= row.size()) {
      throw Failure.at(
          file,
          line,
          "there is only one column, but a key and a value take two. Name the separator with --delimiter, or pass --key 1 --value 1."
              + remedy);
    }
    return new Choice(key, value);
  }

  /** Returns the place of one column, or -1 for null. */
  int place(@Nullable String column, long line, List<String> row, boolean isHeader, String remedy) {
    if (column == null) {
      return -1;
    }
    int number = isNumber(column) ? Integer.parseInt(column) : 0;
    // A number that is no column's may be a name, such as a year.
    List<Integer> places = isHeader ? placesOf(column, row) : List.of();
    if (number >= 1 && number <= row.size()) {
      if (!places.isEmpty() && !places.contains(number - 1)) {
        notes.remark(
            line,
            "%s is taken as a position. The column with that name has the position %s."
                .formatted(column, places.get(0) + 1));
      }
      return number - 1;
    }
    if (places.size() > 1) {
      throw Failure.at(
          file,
          line,
          "several columns are called "
              + Failure.quote(column)
              + ". Choose one by its number, with --header.");
    }
    if (places.isEmpty()) {
      String choices =
          isNumber(column)
              ? "Columns are numbered from 1 to " + row.size() + "."
              : "Choose from "
                  + row.stream().limit(20).map(Failure::quote).collect(Collectors.joining(", "))
                  + (row.size() > 20 ? " and more." : ".");
      throw Failure.at(
          file, line, "there is no column " + Failure.quote(column) + ". " + choices + remedy);
    }
    return places.get(0);
  }
}
