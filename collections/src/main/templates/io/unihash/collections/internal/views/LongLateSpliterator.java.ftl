<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitives as T>
<@types.class name="${T.name}LateSpliterator">
package io.unihash.collections.internal.views;

import ${T.pkg}.${T.name}Collection;
import ${T.pkg}.${T.name}Spliterator;
import ${T.pkg}.${T.name}Spliterators;
import ${T.lambdas}.${T.name}Consumer;
import org.jspecify.annotations.Nullable;

/** Binds to its collection on first use, as the spliterators of {@code java.util} do. */
public final class ${T.name}LateSpliterator implements ${T.name}Spliterator {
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

  @Override
  public @Nullable ${T.name}Spliterator trySplit() {
    return bound().trySplit();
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
