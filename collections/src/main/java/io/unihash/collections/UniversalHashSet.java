package io.unihash.collections;

import io.unihash.collections.internal.table.StreamHeader;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for {@link java.util.HashSet} that draws its hash function at random, and draws
 * again when elements collide too often.
 *
 * <p>It permits null, iterates in insertion order, fails fast and is not synchronized. Its costs
 * and its handling of equal hash codes are those of {@link UniversalHashMap}.
 *
 * @param <E> the type of elements
 */
public class UniversalHashSet<E extends @Nullable Object> extends AbstractSet<E>
    implements Set<E>, Cloneable, Serializable {
  private static final long serialVersionUID = 1;

  /** Serves the calls that find nothing in a set without a table. It never changes. */
  private static final BareTable<?> NO_TABLE = new BareTable<>(TableOptions.DEFAULT);

  // Both may be null, as when a framework calls no constructor. A copy of the fields of a set that
  // has not been written to shares nothing with it.
  private transient @Nullable TableOptions options;
  private transient @Nullable BareTable<E> opened;

  /** Creates an empty set. It allocates its arrays when the first entry arrives. */
  public UniversalHashSet() {
    this(TableOptions.DEFAULT);
  }

  /**
   * Creates an empty set that holds {@code expectedSize} entries without growing.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public UniversalHashSet(int expectedSize) {
    this(TableOptions.DEFAULT.withExpectedSize(expectedSize));
  }

  /**
   * Creates an empty set that holds {@code expectedSize} entries without growing, with at most
   * {@code loadFactor} entries a bucket on average. A load factor below 1/16 or above 1 acts as
   * that limit.
   *
   * @throws IllegalArgumentException if the size is negative or the load factor is not positive
   */
  public UniversalHashSet(int expectedSize, float loadFactor) {
    this(TableOptions.DEFAULT.withExpectedSize(expectedSize).withLoadFactor(loadFactor));
  }

  /**
   * Creates a set of a collection's elements, in its order, and with the default options. Like
   * {@code HashSet}, it adds them through {@link #addAll}, and so through {@link #add}.
   *
   * @throws NullPointerException if {@code source} is null
   */
  public UniversalHashSet(Collection<? extends E> source) {
    this(source.size());
    addAll(source);
  }

  UniversalHashSet(Builder<E> builder) {
    this(builder.options.checked());
  }

  private UniversalHashSet(TableOptions options) {
    this.options = options;
  }

  /** Returns a builder, for a set with a seed, a key hasher or a hash family. */
  public static <E extends @Nullable Object> Builder<E> builder() {
    return new Builder<>();
  }

  /** Returns how the elements are spread now, in time linear in the elements and buckets. */
  public ChainStats stats() {
    return new ChainStats(table().bucketSizes(), table().redraws());
  }

  @Override
  public int size() {
    return table().size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return table().find(element) >= 0;
  }

  @Override
  public boolean add(E element) {
    return open().add(element);
  }

  @Override
  public boolean addAll(Collection<? extends E> source) {
    open().requireAccepted(source);
    return super.addAll(source);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    BareTable<E> table = table();
    return table.removeIfFound(table.find(element));
  }

  @Override
  public boolean removeAll(Collection<?> other) {
    return HasherRemoval.removeAll(table(), this, other, super::removeAll);
  }

  @Override
  public boolean retainAll(Collection<?> other) {
    return HasherRemoval.retainAll(table(), table()::find, other, super::retainAll);
  }

  @Override
  public void clear() {
    if (opened != null) {
      opened.clear();
    }
  }

  @Override
  public Iterator<E> iterator() {
    if (opened != null) {
      return new KeyIterator<>(opened);
    }
    return new KeyIterator<>(table()) {
      @Override
      public E next() {
        table().checkUnchanged(0);
        return super.next();
      }
    };
  }

  @Override
  public Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, SetView.CHARACTERISTICS);
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    Objects.requireNonNull(action, "action");
    BareTable<E> table = table();
    table.forEachPosition(position -> action.accept(table.keyAt(position)));
  }

  /**
   * Returns a shallow copy with the same order and options and a function of its own, in time
   * linear in the elements.
   */
  @Override
  @SuppressWarnings("unchecked") // Object.clone returns an instance of this class.
  public Object clone() {
    UniversalHashSet<E> copy;
    try {
      copy = (UniversalHashSet<E>) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
    BareTable<E> table = table();
    copy.options = options().withExpectedSize(table.size());
    copy.opened = null;
    table.forEachPosition(position -> copy.open().add(table.keyAt(position)));
    return copy;
  }

  /** Returns the table, for a call that adds nothing. */
  @SuppressWarnings("unchecked") // It has no elements.
  final BareTable<E> table() {
    return opened == null ? (BareTable<E>) NO_TABLE : opened;
  }

  /** Returns the table, for a call that may add to it. */
  final BareTable<E> open() {
    if (opened == null) {
      opened = new BareTable<>(options());
    }
    return opened;
  }

  private TableOptions options() {
    return options == null ? TableOptions.DEFAULT : options;
  }

  /**
   * Writes the options and elements, but neither the function nor the seed.
   *
   * @serialData the load factor ({@code float}), the key hasher or null, the family or null, the
   *     size ({@code int}), then the elements in order
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    StreamHeader.write(options(), table().size(), out);
    for (Iterator<E> elements = new KeyIterator<>(table()); elements.hasNext(); ) {
      out.writeObject(elements.next());
    }
  }

  @SuppressWarnings("unchecked") // As in any collection, the stream is taken to hold E.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(
        in,
        () -> {
          options = StreamHeader.readOptions(in);
          Streams.readEntries(in, () -> open().add((E) in.readObject()));
        });
  }

  /**
   * Collects the options of a set. Every method takes constant time, and a builder may build any
   * number of sets.
   *
   * @param <E> the type of elements
   */
  public static final class Builder<E extends @Nullable Object> {
    private TableOptions options = TableOptions.DEFAULT;

    private Builder() {}

    /**
     * Sets how many entries the set should hold without growing, and returns this builder.
     *
     * @throws IllegalArgumentException if the size is negative
     */
    public Builder<E> expectedSize(int expectedSize) {
      options = options.withExpectedSize(expectedSize);
      return this;
    }

    /**
     * Sets the most entries a bucket on average, 0.75 by default, and returns this builder.
     *
     * @throws IllegalArgumentException if the load factor is not positive
     */
    public Builder<E> loadFactor(float loadFactor) {
      options = options.withLoadFactor(loadFactor);
      return this;
    }

    /**
     * Derives every draw from a seed, and returns this builder. The statistics then repeat whenever
     * the calls and the keys' hash codes do, but whoever knows the seed can choose bad keys.
     */
    public Builder<E> seed(long seed) {
      options = options.withSeed(seed);
      return this;
    }

    /**
     * Lets a hasher decide which keys are equal, and returns this builder.
     *
     * <p>The set's {@code equals} and {@code hashCode} keep their usual definitions, which rest on
     * the keys' own methods. So, like a sorted set with a comparator, it may break the general
     * contract when it is compared with another set.
     *
     * <p>Beside a {@linkplain #family family}, the hasher only compares. If it is your own, or from
     * {@code of} or {@code ofRecord}, keys that it takes to be equal are lost unless the family
     * gives them equal hashes.
     *
     * @throws NullPointerException if the hasher is null
     */
    public Builder<E> keyHasher(KeyHasher<? super E> keyHasher) {
      options = options.withKeyHasher(keyHasher);
      return this;
    }

    /**
     * Draws every function from a family, in place of the default hashing, and returns this
     * builder. The family must give equal keys equal hashes. Null bypasses it. A key that it does
     * not accept is absent on a query and an {@code IllegalArgumentException} on insertion.
     *
     * <p>Under a built-in {@linkplain #keyHasher hasher} that ignores case, the family is given the
     * key in lower case. Under any other it is given the key itself, and must agree with that
     * hasher on which keys are equal, or some are lost.
     *
     * @throws NullPointerException if the family is null
     */
    public Builder<E> family(HashFamily<? super E> family) {
      options = options.withFamily(family);
      return this;
    }

    /**
     * Returns a new, empty set.
     *
     * @throws IllegalArgumentException if the family has no range that suits the expected size
     */
    public UniversalHashSet<E> build() {
      return new UniversalHashSet<>(this);
    }
  }
}
