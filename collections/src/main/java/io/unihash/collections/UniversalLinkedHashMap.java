package io.unihash.collections;

import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.LinkedHashMap}, with the costs and guarantees of {@link
 * UniversalHashMap}. It adds access order, eviction, and the methods for the two ends.
 *
 * <pre>{@code
 * Map<String, Page> recent = new UniversalLinkedHashMap<>(16, 0.75f, true) {
 *   protected boolean removeEldestEntry(Map.Entry<String, Page> eldest) {
 *     return size() > 10_000;
 *   }
 * };
 * }</pre>
 *
 * <p>In access order an entry becomes the last when it is used, as in the JDK's class: by {@code
 * get}, {@code getOrDefault}, {@code put}, {@code putAll}, {@code putIfAbsent}, by a {@code
 * replace} that replaces, and by {@code merge} and the {@code compute} methods if they return a
 * value. That is a structural change, so even threads that only call {@code get} need a lock. No
 * call on a view is an access.
 *
 * <p>The methods for the ends are those of Java 21's {@code SequencedMap}, on any version of Java.
 * This class does not implement that interface, and has no {@code reversed()}. The inherited {@link
 * #builder()} makes the argument of a constructor; its {@code build()} gives no linked map.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
public class UniversalLinkedHashMap<K extends @Nullable Object, V extends @Nullable Object>
    extends UniversalHashMap<K, V> {
  private static final long serialVersionUID = 1;

  private enum End {
    FIRST,
    LAST
  }

  /**
   * Whether an entry becomes the last when it is used.
   *
   * @serial
   */
  private final boolean accessOrder;

  /** Where {@code put} leaves its entry while {@link #putFirst} or {@link #putLast} calls it. */
  private transient @Nullable End wanted;

  /** Creates an empty map in insertion order. */
  public UniversalLinkedHashMap() {
    accessOrder = false;
  }

  /**
   * Creates an empty map in insertion order that holds {@code expectedSize} entries without
   * growing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public UniversalLinkedHashMap(int expectedSize) {
    super(expectedSize);
    accessOrder = false;
  }

  /**
   * Creates an empty map in insertion order, as {@link UniversalHashMap#UniversalHashMap(int,
   * float)} does.
   *
   * @throws IllegalArgumentException if the size is negative or the load factor is not positive
   */
  public UniversalLinkedHashMap(int expectedSize, float loadFactor) {
    this(expectedSize, loadFactor, false);
  }

  /**
   * Creates an empty map in access order, or else in insertion order.
   *
   * @throws IllegalArgumentException if the size is negative or the load factor is not positive
   */
  public UniversalLinkedHashMap(int expectedSize, float loadFactor, boolean accessOrder) {
    super(expectedSize, loadFactor);
    this.accessOrder = accessOrder;
  }

  /**
   * Creates a map in insertion order with the entries of another, in linear time. It evicts none.
   *
   * @throws NullPointerException if {@code source} is null
   */
  public UniversalLinkedHashMap(Map<? extends K, ? extends V> source) {
    super(source);
    accessOrder = false;
  }

  /**
   * Creates an empty map with a builder's options, in access order or else in insertion order.
   *
   * @throws NullPointerException if {@code options} is null
   * @throws IllegalArgumentException if the family has no range that suits the expected size
   */
  public UniversalLinkedHashMap(Builder<K, V> options, boolean accessOrder) {
    super(options);
    this.accessOrder = accessOrder;
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return use(find(key), null);
  }

  @Override
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V defaultValue) {
    return use(find(key), defaultValue);
  }

  /**
   * Returns an unmodifiable copy of the first entry, or null if there is none, in constant time.
   */
  public Map.@Nullable Entry<K, V> firstEntry() {
    return copyOf(oldest());
  }

  /** Returns an unmodifiable copy of the last entry, or null if there is none, in constant time. */
  public Map.@Nullable Entry<K, V> lastEntry() {
    return copyOf(newest());
  }

  /**
   * Removes the first entry in expected amortised constant time, and returns an unmodifiable copy
   * of it, or null if there is none.
   */
  public Map.@Nullable Entry<K, V> pollFirstEntry() {
    return poll(oldest());
  }

  /**
   * Removes the last entry in expected amortised constant time, and returns an unmodifiable copy of
   * it, or null if there is none.
   */
  public Map.@Nullable Entry<K, V> pollLastEntry() {
    return poll(newest());
  }

  /**
   * Calls {@code put}, at the same cost, and leaves the entry first even if the key was present. A
   * new entry is then the one that {@link #removeEldestEntry} is asked about.
   *
   * @return the value before, or null if the key was absent
   */
  public @Nullable V putFirst(K key, V value) {
    return putAt(End.FIRST, key, value);
  }

  /**
   * Calls {@code put}, at the same cost, and leaves the entry last even if the key was present.
   *
   * @return the value before, or null if the key was absent
   */
  public @Nullable V putLast(K key, V value) {
    return putAt(End.LAST, key, value);
  }

  /**
   * Returns whether to remove the first entry. It is asked after each new key, from whichever
   * method, except in a constructor, a {@code clone} or deserialization. An override may change the
   * map itself, and should then return false. This one returns false.
   *
   * @param eldest the first entry, which is the new one if there is no other. Once evicted it keeps
   *     its value, and has nothing more to do with the map.
   */
  protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
    return false;
  }

  @Override
  final boolean mayEvict() {
    return getClass() != UniversalLinkedHashMap.class;
  }

  @Override
  final void accessed(int position) {
    if (accessOrder || wanted != null) {
      moveToEnd(position, wanted != End.FIRST);
    }
  }

  @Override
  final void inserted(int position) {
    if (wanted != null || mayEvict()) {
      moveAndEvict(position);
    }
  }

  private void moveAndEvict(int position) {
    K key = keyAt(position);
    try {
      if (wanted == End.FIRST) {
        moveToEnd(position, false);
      }
      LiveEntry<K, V> eldest = new LiveEntry<>(this, oldest());
      if (removeEldestEntry(eldest)) {
        eldest.evict();
      } else {
        eldest.detachIfRemoved();
      }
    } catch (OutOfMemoryError failure) {
      // Like any other call, one that runs out of memory leaves the entries as they were.
      removeIfFound(findAgain(key, position));
      throw failure;
    }
  }

  private @Nullable V use(int position, @Nullable V ifAbsent) {
    if (position < 0) {
      return ifAbsent;
    }
    if (accessOrder) {
      moveToEnd(position, true);
    }
    return valueAt(position);
  }

  private @Nullable V putAt(End end, K key, V value) {
    wanted = end;
    try {
      return put(key, value);
    } finally {
      wanted = null;
    }
  }

  private Map.@Nullable Entry<K, V> copyOf(int position) {
    return count() == 0 ? null : new SimpleImmutableEntry<>(keyAt(position), valueAt(position));
  }

  private Map.@Nullable Entry<K, V> poll(int position) {
    Map.Entry<K, V> entry = copyOf(position);
    if (entry != null) {
      removeAt(position);
    }
    return entry;
  }
}
