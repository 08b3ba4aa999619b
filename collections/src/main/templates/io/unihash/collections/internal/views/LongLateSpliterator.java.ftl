<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitives as T>
<@types.class name="${T.name}LateSpliterator">
package io.unihash.collections.internal.views;

import ${T.pkg}.${T.name}ArrayList;
import ${T.pkg}.${T.name}Collection;
import ${T.pkg}.${T.name}Spliterator;
import ${T.pkg}.${T.name}Spliterators;
import ${T.lambdas}.${T.name}Consumer;
import org.jspecify.annotations.Nullable;

/** Binds to its collection on first use, as the spliterators of {@code java.util} do. */
public final class ${T.name}LateSpliterator implements ${T.name}Spliterator {
  /** Bounds the memory that one split takes. */
  private static final int LARGEST_PART = 1 << 20;

  private final ${T.name}Collection source;
  private final int characteristics;
  private @Nullable ${T.name}Spliterator bound;

  /** Creates a spliterator that has not yet looked at its collection. */
  public ${T.name}LateSpliterator(${T.name}Collection source, int characteristics) {
    this.source = source;
    this.characteristics = characteristics | SIZED | SUBSIZED | NONNULL;
  }

  private ${T.name}Spliterator bound() {
    if (bound == null) {
      bound = ${T.name}Spliterators.asSpliterator(source.iterator(), source.size(), characteristics);
    }
    return bound;
  }

  @Override
  public boolean tryAdvance(${T.name}Consumer action) {
    return bound().tryAdvance(action);
  }

  @Override
  public void forEachRemaining(${T.name}Consumer action) {
    bound().forEachRemaining(action);
  }

  /** Copies half of what is left. fastutil's own way leaves half of a small collection in one part. */
  @Override
  public @Nullable ${T.name}Spliterator trySplit() {
    ${T.type}[] half = new ${T.type}[(int) Math.min(estimateSize() / 2, LARGEST_PART)];
    ${T.name}ArrayList part = ${T.name}ArrayList.wrap(half, 0);
    ${T.name}Consumer adder = part::add;
    for (int left = half.length; left > 0; left--) {
      tryAdvance(adder);
    }
    return half.length == 0 ? null : ${T.name}Spliterators.wrap(half, 0, half.length, characteristics);
  }

  @Override
  public long estimateSize() {
    return bound().estimateSize();
  }

  @Override
  public int characteristics() {
    return characteristics;
  }
}
</@types.class>
</#list>
