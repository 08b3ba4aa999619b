package io.unihash.perfect.internal.codec;

import io.unihash.perfect.internal.codec.Shape.Component;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link Shape} back from a codec's name, for a program that lacks the classes. It only
 * decodes: a record as a map from its components' names, and an enum as its name.
 */
public final class ShapeParser {
  private static final Pattern TOKEN = Pattern.compile("[(),:<>]|[^(),:<>]+");

  private final Deque<String> tokens = new ArrayDeque<>();

  private ShapeParser() {}

  /** Returns the shape of a record, if the name of at most 255 bytes holds one. */
  public static Optional<Shape> parse(String name) {
    ShapeParser parser = new ShapeParser();
    TOKEN.matcher(name).results().map(MatchResult::group).forEach(parser.tokens::add);
    try {
      parser.expect("record");
      return Optional.of(parser.record()).filter(shape -> shape.name().equals(name));
    } catch (NoSuchElementException somethingElse) {
      return Optional.empty();
    }
  }

  private Shape record() {
    expect("(");
    List<Component> components = new ArrayList<>();
    while (!tokens.element().equals(")")) {
      if (!components.isEmpty()) {
        expect(",");
      }
      String name = tokens.remove();
      expect(":");
      components.add(new Component(name, part(), record -> ((Map<?, ?>) record).get(name)));
    }
    expect(")");
    return Shape.ofRecord(
        components,
        parts -> {
          Map<String, @Nullable Object> record = new LinkedHashMap<>();
          for (int index = 0; index < parts.length; index++) {
            record.put(components.get(index).name(), parts[index]);
          }
          return record;
        });
  }

  private Shape part() {
    String type = tokens.remove();
    if (type.equals("record")) {
      Shape record = record();
      return record.orNull(record.name());
    } else if (type.equals("list")) {
      expect("<");
      Shape element = part();
      expect(">");
      return Shape.ofList(element);
    } else if (type.equals("enum")) {
      return Shape.ofEnum(name -> name);
    }
    return Shape.LEAVES.values().stream()
        .filter(leaf -> leaf.name().equals(type))
        .findFirst()
        .orElseThrow();
  }

  private void expect(String token) {
    if (!tokens.remove().equals(token)) {
      throw new NoSuchElementException(token);
    }
  }
}
