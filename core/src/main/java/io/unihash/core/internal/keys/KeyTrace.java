package io.unihash.core.internal.keys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the reading of one key's {@link Content}, and notes the parts that are opaque. */
public final class KeyTrace {
  /** Why a part is opaque. */
  public enum Cause {
    /** Its class has an {@code equals} of its own, and is not {@code Hashable}. */
    UNKNOWN_CLASS,
    /** It is a record with such a method, or whose class file or fields cannot be read. */
    UNREADABLE_RECORD,
    /** It is a collection whose equality is not that of its interface. */
    UNSPECIFIED_COLLECTION,
    /** It lies past the limit on depth. */
    TOO_DEEP
  }

  private final List<String> path = new ArrayList<>();
  private final Map<String, Cause> opaqueParts = new LinkedHashMap<>();
  private final Set<Object> identityParts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final long fingerprint;
  private boolean hasTimestamp;

  /** Reads a key that the equality admits. */
  KeyTrace(Object key, KeyEquality equality, ContentHash function) {
    path.add(nameOf(key));
    fingerprint = function.fingerprint(key, equality, this);
  }

  /** Returns the fingerprint of the key's content. */
  long fingerprint() {
    return fingerprint;
  }

  /** Returns the path and class of each opaque part whose hash code an outsider might choose. */
  Map<String, Cause> opaqueParts() {
    return opaqueParts;
  }

  /** Returns the parts that equal only themselves, which by chance can share a hash code. */
  Set<Object> identityParts() {
    return identityParts;
  }

  boolean hasTimestamp() {
    return hasTimestamp;
  }

  void metTimestamp() {
    hasTimestamp = true;
  }

  void stepTo(String step) {
    path.add(step.equals("[]") ? step : "." + step);
  }

  void stepBack() {
    path.remove(path.size() - 1);
  }

  void metOpaque(Object part, int hashCode, boolean isAtDepthLimit) {
    if (hashCode == System.identityHashCode(part)) {
      identityParts.add(part);
    } else {
      String name = String.join("", path) + ": " + part.getClass().getTypeName();
      opaqueParts.putIfAbsent(name, isAtDepthLimit ? Cause.TOO_DEEP : causeOf(part));
    }
  }

  private static Cause causeOf(Object part) {
    if (part instanceof Record) {
      return Cause.UNREADABLE_RECORD;
    }
    return interfaceOf(part) == null ? Cause.UNKNOWN_CLASS : Cause.UNSPECIFIED_COLLECTION;
  }

  /** Names a key as its user would: {@code List}, and not the class that {@code List.of} took. */
  private static String nameOf(Object key) {
    Class<?> type = SpecifiedEquality.isOfJdk(key.getClass()) ? interfaceOf(key) : null;
    String name = (type == null ? key.getClass() : type).getSimpleName();
    return name.isEmpty() ? key.getClass().getName() : name;
  }

  private static @Nullable Class<?> interfaceOf(Object part) {
    return Stream.of(List.class, Set.class, Map.class, Map.Entry.class)
        .filter(type -> type.isInstance(part))
        .findFirst()
        .orElse(null);
  }
}
