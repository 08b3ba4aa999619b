package io.unihash.collections;

import java.util.Collection;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.LinkedHashSet}, with the costs and guarantees of {@link
 * UniversalHashSet}. It adds the methods for the two ends.
 *
 * <p>They are those of Java 21's {@code SequencedSet}, on any version of Java. This class does not
 * implement that interface, and has no {@code reversed()}. The inherited {@link #builder()} makes
 * the argument of a constructor; its {@code build()} gives no linked set.
 *
 * @param <E> the type of elements
 */
public class UniversalLinkedHashSet<E extends @Nullable Object> extends UniversalHashSet<E> {
  private static final long serialVersionUID = 1;

  /** Creates an empty set. */
  public UniversalLinkedHashSet() {}

  /**
   * Creates an empty set that holds {@code expectedSize} elements without growing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public UniversalLinkedHashSet(int expectedSize) {
    super(expectedSize);
  }

  /**
   * Creates an empty set, as {@link UniversalHashSet#UniversalHashSet(int, float)} does.
   *
   * @throws IllegalArgumentException if the size is negative or the load factor is not positive
   */
  public UniversalLinkedHashSet(int expectedSize, float loadFactor) {
    super(expectedSize, loadFactor);
  }

  /**
   * Creates a set of a collection's elements, in its order, in linear time.
   *
   * @throws NullPointerException if {@code source} is null
   */
  public UniversalLinkedHashSet(Collection<? extends E> source) {
    super(source);
  }

  /**
   * Creates an empty set with a builder's options.
   *
   * @throws NullPointerException if {@code options} is null
   * @throws IllegalArgumentException if the family has no range that suits the expected size
   */
  public UniversalLinkedHashSet(Builder<E> options) {
    super(options);
  }

  /**
   * Returns the first element, in constant time.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E getFirst() {
    return elementAt(table().oldest());
  }

  /**
   * Returns the last element, in constant time.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E getLast() {
    return elementAt(table().newest());
  }

  /**
   * Removes and returns the first element, in expected amortised constant time.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E removeFirst() {
    return take(table().oldest());
  }

  /**
   * Removes and returns the last element, in expected amortised constant time.
   *
   * @throws NoSuchElementException if the set is empty
   */
  public E removeLast() {
    return take(table().newest());
  }

  /** Adds an element if it is absent, at the cost of {@code add}, and makes it the first. */
  public void addFirst(E element) {
    BareTable<E> table = open();
    int position = table.find(element);
    if (position < 0) {
      table.allowMoves();
      position = table.claim(element);
    }
    table.moveToEnd(position, false);
  }

  /** Adds an element if it is absent, at the cost of {@code add}, and makes it the last. */
  public void addLast(E element) {
    BareTable<E> table = open();
    table.moveToEnd(table.claim(element), true);
  }

  private E elementAt(int position) {
    if (table().size() == 0) {
      throw new NoSuchElementException("The set is empty");
    }
    return table().keyAt(position);
  }

  private E take(int position) {
    E element = elementAt(position);
    table().removeAt(position);
    return element;
  }
}
