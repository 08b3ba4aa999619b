package io.unihash.core;

/**
 * A class that shows its content to the tables, so that keys with one hash code cost them no more
 * than other keys. It needs no option, and works as a key and as a part of one.
 *
 * <pre>{@code
 * final class Order implements Hashable {
 *   public void feed(KeySink sink) {
 *     sink.putLong(number).putObject(shop).putObject(tags);
 *   }
 *   // equals and hashCode as before
 * }
 * }</pre>
 *
 * <p>Equality stays the class's own, and a table still begins with {@code hashCode()}. It calls
 * {@link #feed} only for keys that share a hash code, so a mistake there can stay hidden for long.
 * Test the class with {@link KeyAnalysis}.
 */
public interface Hashable {
  /**
   * Puts into the sink the fields that {@code equals} compares, and no others.
   *
   * <p>Objects that are equal must all be {@code Hashable} and feed the same fields in the same
   * order, or a table may not find them. Unequal objects that feed the same are told apart by a
   * scan. Threads that read one table may call this at once. If it throws, the exception reaches
   * the table's caller and the entries are as they were.
   */
  void feed(KeySink sink);
}
