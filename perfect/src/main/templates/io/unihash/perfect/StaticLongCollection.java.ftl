<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitives as T>
<@types.class name="Static${T.name}Collection">
package io.unihash.perfect;

import ${T.pkg}.${T.name}Collection;
import ${T.pkg}.${T.name}Iterator;
import ${T.pkg}.${T.name}Spliterator;
import ${T.pkg}.${T.name}Spliterators;
import java.util.NoSuchElementException;
import java.util.Objects;
import ${T.lambdas}.${T.name}Consumer;
import ${T.lambdas}.${T.name}Predicate;
import org.jspecify.annotations.Nullable;

/** A static collection of ${T.type}s: a set, or a view of a map. */
@SuppressWarnings("deprecation") // fastutil deprecates the boxed methods that this inherits.
abstract class Static${T.name}Collection extends StaticCollection<${T.boxed}>
    implements ${T.name}Collection {
  abstract ${T.type} ${T.type}At(int position);

  @Override
  final ${T.boxed} elementAt(int position) {
    return ${T.type}At(position);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return element instanceof ${T.boxed} boxed && contains(boxed.${T.type}Value());
  }

  @Override
  public boolean containsAll(${T.name}Collection elements) {
    for (${T.name}Iterator iterator = elements.iterator(); iterator.hasNext(); ) {
      if (!contains(iterator.next${T.suffix}())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public ${T.name}Iterator iterator() {
    return new ${T.name}Iterator() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < size();
      }

      @Override
      public ${T.type} next${T.suffix}() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return ${T.type}At(position++);
      }
    };
  }

  @Override
  public ${T.name}Spliterator spliterator() {
    return new Range(0, size());
  }

  @Override
  public void forEach(${T.name}Consumer action) {
    Objects.requireNonNull(action);
    for (int position = 0; position < size(); position++) {
      action.accept(${T.type}At(position));
    }
  }

  @Override
  public ${T.type}[] to${T.name}Array() {
    return toArray(new ${T.type}[size()]);
  }

  @Override
  public ${T.type}[] toArray(${T.type} @Nullable [] array) {
    ${T.type}[] result = array == null || array.length < size() ? new ${T.type}[size()] : array;
    for (int position = 0; position < size(); position++) {
      result[position] = ${T.type}At(position);
    }
    return result;
  }
<#list [
  "add(${T.type} element)",
  "rem(${T.type} element)",
  "addAll(${T.name}Collection elements)",
  "removeAll(${T.name}Collection elements)",
  "retainAll(${T.name}Collection elements)",
  "removeIf(${T.name}Predicate filter)"
] as mutator>

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean ${mutator} {
    throw immutable();
  }
</#list>

  private final class Range extends ${T.name}Spliterators.EarlyBindingSizeIndexBasedSpliterator {
    Range(int position, int end) {
      super(position, end);
    }

    @Override
    protected ${T.type} get(int position) {
      return ${T.type}At(position);
    }

    @Override
    protected ${T.name}Spliterator makeForSplit(int position, int end) {
      return new Range(position, end);
    }

    @Override
    public int characteristics() {
      return Static${T.name}Collection.this.characteristics();
    }
  }
}
</@types.class>
</#list>
